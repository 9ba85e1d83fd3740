import { alice, bob, ROOT } from '../../../../..'
import { NO_BYTES, textOf, utf8 } from '../../../../../core'
import { names } from '../../../../support'
import { type FrequencyV2, newFrequencyV2 } from '../../../../support/frequency-v2'
import { failure } from '../../../../support/funds'
import { passMotion } from '../../../../support/intents'
import { type MsaKey, newMsa, newProvider } from '../../../../support/msa'
import { byCouncil } from '../../../../support/origins'
import { profile } from './support'

/** The CIDs that IPFS gives these files as raw blocks. */
const HELLO = 'bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e'
const EMPTY = 'bafkreihdwdcefgh4dqkjv67uzcmw7ojee6xedzdetojuzjevtenxquvyku'
const IMAGE = utf8('hello world')
const OTHER = `f01551203aabbcc`

let chain: FrequencyV2
let provider: MsaKey
let user: MsaKey
beforeEach(async () => {
  chain = await newFrequencyV2()
  provider = newProvider(chain)
  user = newMsa(chain, bob)
})

/** Each call takes what it needs from these. */
const callOf = (name: string, payload = profile(), more = {}) =>
  chain.tx.Msa[name]({
    providerKey: provider.id,
    providerName: payload.defaultName,
    applicationIndex: 0,
    payload,
    ...more,
  })
const asRoot = (name: string, payload?, more?) => chain.dispatch(ROOT, callOf(name, payload, more))
const as = ({ id }, name: string, payload?, more?) => chain.dispatch(id, callOf(name, payload, more))
const upload = (cid = HELLO, logoBytes = IMAGE, { id } = provider) =>
  chain.dispatch(id, chain.tx.Msa.uploadLogo({ logoCid: utf8(cid), logoBytes }))
const logos = () =>
  Object.fromEntries(chain.query.Msa.ApprovedLogos.entries().map(([[cid], image]) => [textOf(cid), textOf(image)]))
const entryOf = ({ msaId }) => chain.query.Msa.ProviderToRegistryEntryV2(msaId)
const applicationAt = (index: number) => chain.query.Msa.ProviderToApplicationRegistry(provider.msaId, index)
const full = profile({ names: { 'en-US': 'Harbor', de: 'Hafen' }, logo: HELLO, logos: { de: OTHER, fr: '' } })

describe('a provider', () => {
  const forUser = () => ({ providerKey: user.id })

  test('that registers itself has only a name, of up to 256 bytes', () => {
    expect(failure(as(user, 'createProvider', profile({ name: 'x'.repeat(257) })))).toBe(
      'Msa.ExceedsMaxProviderNameSize',
    )
    const named = profile({ name: 'x'.repeat(256) })
    expect(names(as(user, 'createProvider', named))).toEqual(['Msa.ProviderCreated'])
    expect([entryOf(user), chain.query.Msa.ProviderToRegistryEntry(user.msaId)]).toEqual([named, undefined])
  })

  test('is made by one vote of the council, with its logos approved', () => {
    const { proposed, receipt } = passMotion(chain, user, callOf('proposeToBeProviderV2', full))
    expect(proposed.threshold).toBe(1)
    expect(receipt.event('Msa.ProviderCreated')).toEqual({ providerId: user.msaId })
    expect([entryOf(user), logos()]).toEqual([full, { [HELLO]: '', [OTHER]: '' }])
    expect(failure(asRoot('createProviderViaGovernanceV2', full, forUser()))).toBe('Msa.DuplicateProviderRegistryEntry')
  })

  test('by the deprecated calls has its name checked before the origin', () => {
    const long = profile({ name: 'x'.repeat(257) })
    expect(asRoot('proposeToBeProvider', long).error).toBe('Msa.ExceedsMaxProviderNameSize')
    expect(as(alice, 'createProviderViaGovernance', long).error).toBe('Msa.ExceedsMaxProviderNameSize')
    const { proposalHash } = as(user, 'proposeToBeProvider').event('Council.Proposed')
    expect(chain.query.Council.ProposalOf(proposalHash)).toEqual({
      pallet: 'Msa',
      name: 'createProviderViaGovernanceV2',
      args: { ...forUser(), payload: profile() },
    })
    expect(asRoot('createProviderViaGovernance', profile(), forUser()).error).toBeUndefined()
    expect(entryOf(user)).toEqual(profile())
  })

  test('is updated by the council, which drops its old logos', () => {
    asRoot('updateProviderViaGovernance', full)
    const next = profile({ name: 'Port', logo: EMPTY })
    const { receipt } = passMotion(chain, provider, callOf('proposeToUpdateProvider', next))
    expect(receipt.event('Msa.ProviderUpdated')).toEqual({ providerId: provider.msaId })
    expect([entryOf(provider), logos()]).toEqual([next, { [EMPTY]: '' }])
  })

  test('comes from an update of an MSA that was none', () => {
    expect(names(asRoot('updateProviderViaGovernance', full, forUser()))).toEqual(['Msa.ProviderUpdated'])
    expect(entryOf(user)).toEqual(full)
  })
})

describe('an application', () => {
  const created = (receipt) => receipt.event('Msa.ApplicationCreated')

  test('gets its provider’s next index, by any of the three ways', () => {
    const providerId = provider.msaId
    expect(created(as(provider, 'createApplication', full))).toEqual({ providerId, applicationId: 0 })
    expect(created(asRoot('createApplicationViaGovernance'))).toEqual({ providerId, applicationId: 1 })
    expect(created(passMotion(chain, provider, callOf('proposeToAddApplication')).receipt)).toEqual({
      providerId,
      applicationId: 2,
    })
    expect([applicationAt(0), logos()]).toEqual([full, { [HELLO]: '', [OTHER]: '' }])
    expect(created(as(newProvider(chain, 'Second'), 'createApplication')).applicationId).toBe(0)
  })

  test('never takes an index twice, even after the last', () => {
    as(provider, 'createApplication')
    chain.edit(({ storage }) => storage.Msa.NextApplicationIndex.set(provider.msaId, 65_535))
    expect(created(as(provider, 'createApplication')).applicationId).toBe(65_535)
    expect(failure(as(provider, 'createApplication'))).toBe('Msa.DuplicateApplicationRegistryEntry')
  })

  test('is updated by the council, which drops its old logos', () => {
    as(provider, 'createApplication', full)
    const next = profile({ logos: { de: OTHER } })
    const { receipt } = passMotion(chain, provider, callOf('proposeToUpdateApplication', next))
    expect(receipt.event('Msa.ApplicationContextUpdated')).toEqual({ providerId: provider.msaId, applicationId: 0 })
    expect([applicationAt(0), logos()]).toEqual([next, { [OTHER]: '' }])
  })

  test('must exist to be updated, which a proposal checks before the profile and an update after it', () => {
    const bad = profile({ logo: 'nonsense' })
    expect(failure(as(provider, 'proposeToUpdateApplication', bad))).toBe('Msa.ApplicationNotFound')
    expect(failure(asRoot('updateApplicationViaGovernance', bad))).toBe('Msa.InvalidCid')
    expect(failure(asRoot('updateApplicationViaGovernance'))).toBe('Msa.ApplicationNotFound')
  })
})

describe('the calls that take a profile', () => {
  const BY_GOVERNANCE = [
    'createProviderViaGovernanceV2',
    'updateProviderViaGovernance',
    'createApplicationViaGovernance',
    'updateApplicationViaGovernance',
  ]
  const BY_PROVIDERS = [
    'proposeToUpdateProvider',
    'proposeToAddApplication',
    'proposeToUpdateApplication',
    'createApplication',
  ]

  test.each([...BY_GOVERNANCE, 'createProviderViaGovernance'])(
    '%s needs root or a vote of the council, and a key with an MSA',
    (name) => {
      const errorFrom = (origin) => chain.dispatch(origin, callOf(name, profile(), { providerKey: alice.id })).error
      expect([provider.id, byCouncil(0, 3), byCouncil(1, 3), ROOT].map(errorFrom)).toEqual([
        'BadOrigin',
        'BadOrigin',
        'Msa.NoKeyExists',
        'Msa.NoKeyExists',
      ])
    },
  )

  test('need a provider, but for those that make one', () => {
    for (const name of [...BY_PROVIDERS, 'proposeToBeProviderV2'])
      expect(failure(as(alice, name))).toBe('Msa.NoKeyExists')
    for (const name of BY_PROVIDERS) expect(failure(as(user, name))).toBe('Msa.ProviderNotRegistered')
    for (const name of BY_GOVERNANCE.slice(2))
      expect(failure(asRoot(name, profile(), { providerKey: user.id }))).toBe('Msa.ProviderNotRegistered')
  })

  test('check it, but for three proposals', () => {
    as(provider, 'createApplication')
    const bad = profile({ logo: 'nonsense' })
    for (const name of BY_GOVERNANCE) expect(failure(asRoot(name, bad))).toBe('Msa.InvalidCid')
    const errors = ['proposeToBeProviderV2', ...BY_PROVIDERS].map((name) => as(provider, name, bad).error)
    expect(errors).toEqual([undefined, undefined, undefined, 'Msa.InvalidCid', 'Msa.InvalidCid'])
  })

  test.each([
    [{ logo: 'QmYzm8KGxRHr7nGn5g5Z9Zv9r8nN5WNn7Ajya6x7RxmAB1' }, 'Msa.UnsupportedCidVersion'],
    [{ logo: 'f01551303aabbcc' }, undefined],
    [{ logos: { de: 'nonsense' } }, 'Msa.InvalidCid'],
    [{ logos: { d: 'nonsense' } }, 'Msa.InvalidBCP47LanguageCode'],
    [{ logos: { z: '', de: 'nonsense' } }, 'Msa.InvalidCid'],
    [{ names: { a: 'x' }, logos: { de: 'nonsense' } }, 'Msa.InvalidCid'],
    [{ names: { 'zh-Hant': 'x', '419': '' } }, undefined],
    ...['', 'e', '-en', 'en-', 'en--US', 'en-U', 'en_US', 'en\n', '\xff\xfe'].map((code) => [
      { names: { [code]: 'x' } },
      'Msa.InvalidBCP47LanguageCode',
    ]),
  ])('judge %j', (text, error) => expect(as(provider, 'createApplication', profile(text as object)).error).toBe(error))

  test.each([
    [{ name: 'x'.repeat(257) }, 'limit of 256'],
    [{ logo: 'b'.repeat(65) }, 'limit of 64'],
    [{ names: { 'en-US-xyz': '' } }, 'limit of 8'],
    [{ names: Object.fromEntries([...'abcdefghijk'].map((letter) => [`a${letter}`, ''])) }, 'limit of 10'],
    [{ names: { 日本: '' } }, 'expected a language code'],
  ])('do not encode past a bound %#', (text, message) =>
    expect(() => as(provider, 'createApplication', profile(text))).toThrow(message),
  )
})

describe('a logo', () => {
  beforeEach(() =>
    as(
      provider,
      'createApplication',
      profile({ logo: HELLO, logos: { de: HELLO, fr: EMPTY }, names: { de: 'Hafen' } }),
    ),
  )

  test('is uploaded by any provider, once it is approved and if it is the CID’s file', () => {
    expect(failure(upload(HELLO, IMAGE, alice))).toBe('Msa.NoKeyExists')
    expect(failure(upload(HELLO, IMAGE, user))).toBe('Msa.ProviderNotRegistered')
    expect(failure(upload(HELLO.toUpperCase()))).toBe('Msa.LogoCidNotApproved')
    expect(failure(upload(EMPTY))).toBe('Msa.InvalidLogoBytes')
    const second = newProvider(chain, 'Second')
    expect(upload(HELLO, IMAGE, second).event('Msa.ApplicationContextUpdated')).toEqual({
      providerId: second.msaId,
      applicationId: undefined,
    })
    expect(logos()).toEqual({ [HELLO]: 'hello world', [EMPTY]: '' })
    expect(() => upload(HELLO, new Uint8Array(131_073))).toThrow('limit of 131072')
  })

  test('is emptied when another profile names it, and dropped for all when that is replaced', () => {
    upload()
    asRoot('updateProviderViaGovernance', profile({ logo: HELLO }))
    expect(logos()[HELLO]).toBe('')
    asRoot('updateProviderViaGovernance')
    expect(logos()).toEqual({ [EMPTY]: '' })
  })

  test('is served with the names, by language', () => {
    upload()
    const providerId = provider.msaId
    const context = (applicationId?: number, locale?: string) =>
      chain.apis.MsaRuntimeApi.getProviderApplicationContext({
        providerId,
        applicationId,
        locale: locale === undefined ? undefined : utf8(locale),
      })
    const plain = { providerId, applicationId: 0, defaultName: utf8('Harbour'), defaultLogo_250_100PngBytes: IMAGE }
    for (const locale of [undefined, 'es', 'DE', 'much-too-long']) expect(context(0, locale)).toEqual(plain)
    expect(context(0, 'de')).toEqual({ ...plain, localizedName: utf8('Hafen'), localizedLogo_250_100PngBytes: IMAGE })
    expect(context(0, 'fr')).toEqual({ ...plain, localizedLogo_250_100PngBytes: NO_BYTES })
    expect(context()).toEqual({ providerId, defaultName: utf8('Provider') })
    expect(context(1)).toBeUndefined()
  })
})
