import { alice, bob, ROOT } from '../../../../..'
import { textOf, utf8 } from '../../../../../core'
import { type FrequencyV2, newFrequencyV2 } from '../../../../support/frequency-v2'
import { failure } from '../../../../support/funds'
import { newIntent, UNKNOWN_ID } from '../../../../support/intents'

let chain: FrequencyV2
beforeEach(async () => void (chain = await newFrequencyV2()))

const intent = (name: string, more = {}) =>
  chain.dispatch(
    bob.id,
    chain.tx.Schemas.createIntent({ intentName: utf8(name), payloadLocation: 'OnChain', settings: [], ...more }),
  )
const group = (name: string, intentIds: number[] = []) =>
  chain.dispatch(bob.id, chain.tx.Schemas.createIntentGroup({ intentGroupName: utf8(name), intentIds }))
const regroup = (intentGroupId: number, intentIds: number[]) =>
  chain.dispatch(alice.id, chain.tx.Schemas.updateIntentGroup({ intentGroupId, intentIds }))
const entityOf = (namespace: string, descriptor: string) =>
  chain.query.Schemas.NameToMappedEntityIds(utf8(namespace), utf8(descriptor))

describe('an intent', () => {
  test('gets the next id, and its name in canonical form', () => {
    const settings = ['SignatureRequired', 'AppendOnly']
    const receipt = intent(' Harbour9.Buoy-2\n', { payloadLocation: 'Itemized', settings })
    expect(receipt.event('Schemas.IntentCreated')).toEqual({
      key: bob.id,
      intentId: 16_001,
      intentName: utf8('harbour9.buoy-2'),
    })
    expect(chain.query.Schemas.IntentInfos(16_001)).toEqual({ payloadLocation: 'Itemized', settings: 3 })
    expect(entityOf('harbour9', 'buoy-2')).toEqual({ type: 'Intent', value: 16_001 })
    expect(newIntent(chain)).toBe(16_002)
  })

  test.each([
    ['AppendOnly', ['Itemized']],
    ['SignatureRequired', ['Itemized', 'Paginated']],
  ])('can be %s only if it is %s', (setting, allowed) => {
    for (const payloadLocation of ['OnChain', 'IPFS', 'Itemized', 'Paginated']) {
      const { error } = intent(`abc.${payloadLocation}`, { payloadLocation, settings: [setting] })
      expect(error).toBe(allowed.includes(payloadLocation) ? undefined : 'Schemas.InvalidSetting')
    }
  })

  test('has its settings checked before its name', () => {
    expect(failure(intent('', { settings: ['AppendOnly'] }))).toBe('Schemas.InvalidSetting')
  })

  test('needs an account to create it', () => {
    const call = chain.tx.Schemas.createIntent({ intentName: utf8('abc.d'), payloadLocation: 'IPFS', settings: [] })
    expect(chain.dispatch(ROOT, call).error).toBe('BadOrigin')
  })

  test('cannot be created once the ids are used up', () => {
    chain.edit(({ storage }) => storage.Schemas.CurrentIntentIdentifierMaximum.set(65_534))
    expect(newIntent(chain)).toBe(65_535)
    expect(failure(intent('abc.d'))).toBe('Schemas.IntentCountOverflow')
  })
})

describe('a name', () => {
  test.each([
    ['ñòò.ò', 'NameEncoding'],
    ['asb@d.hgd', 'NameCharacters'],
    ['abc.d_e', 'NameCharacters'],
    ['', 'NameStructure'],
    ['asbd', 'NameStructure'],
    ['abc.d.e', 'NameStructure'],
    ['1asbd.hgd', 'NameStructure'],
    ['asbd.1hgd', 'NameStructure'],
    ['-abc.d', 'NameStructure'],
    ['abc-.d', 'NameStructure'],
    ['abc.-d', 'NameStructure'],
    ['abc.d-', 'NameStructure'],
    ['1a.b', 'NamespaceLength'],
    [`${'a'.repeat(31)}.`, 'NamespaceLength'],
    ['abc.', 'DescriptorLength'],
  ])('%j breaks the rule of its %s', (name, rule) => {
    expect([failure(intent(name)), failure(group(name))]).toEqual(Array(2).fill(`Schemas.InvalidSchema${rule}`))
  })

  test('belongs to one intent or group, whatever its case', () => {
    expect([intent('abc.one').error, group('abc.two').error]).toEqual([undefined, undefined])
    for (const name of ['ABC.one', 'abc.Two', 'dsnp.profile'])
      expect([failure(intent(name)), failure(group(name))]).toEqual(Array(2).fill('Schemas.NameAlreadyExists'))
  })
})

describe('a group', () => {
  test('counts its ids apart from the intents’, and keeps its list as it is given', () => {
    const intentId = newIntent(chain)
    const { intentGroupName, ...created } = group('Abc.All', [intentId, 3, 3]).event('Schemas.IntentGroupCreated')
    expect([textOf(intentGroupName), created]).toEqual(['abc.all', { key: bob.id, intentGroupId: 16_001 }])
    expect(chain.query.Schemas.IntentGroups(16_001)).toEqual({ intentIds: [intentId, 3, 3] })
    expect(entityOf('abc', 'all')).toEqual({ type: 'IntentGroup', value: 16_001 })
  })

  test('takes any id up to the latest, also one that no intent has', () => {
    expect(group('abc.d', [0, 16_000]).error).toBeUndefined()
    expect(failure(group('abc.e', [1, 16_001]))).toBe('Schemas.InvalidIntentId')
    expect(failure(group('abc.d', [16_001]))).toBe('Schemas.NameAlreadyExists')
  })

  test('is replaced whole, by anybody', () => {
    group('abc.d', [1, 2])
    expect(regroup(16_001, [3]).event('Schemas.IntentGroupUpdated')).toEqual({ key: alice.id, intentGroupId: 16_001 })
    expect(chain.query.Schemas.IntentGroups(16_001)).toEqual({ intentIds: [3] })
    expect(failure(regroup(16_001, [UNKNOWN_ID]))).toBe('Schemas.InvalidIntentId')
    expect(failure(regroup(1, [UNKNOWN_ID]))).toBe('Schemas.InvalidIntentGroupId')
  })

  test('holds ten intents, and a call with more does not encode', () => {
    expect(group('abc.d', Array(10).fill(1)).error).toBeUndefined()
    expect(() => group('abc.e', Array(11).fill(1))).toThrow('over the limit of 10')
  })

  test('cannot be created once the ids are used up', () => {
    chain.edit(({ storage }) => storage.Schemas.CurrentIntentGroupIdentifierMaximum.set(65_535))
    expect(failure(group('abc.d'))).toBe('Schemas.IntentGroupCountOverflow')
  })
})
