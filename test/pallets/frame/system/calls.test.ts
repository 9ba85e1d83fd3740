import { blake2AsHex } from '@polkadot/util-crypto'
import { alice, bob, NONE, ROOT } from '../../../..'
import { toHex, utf8 } from '../../../../core'
import { type Frequency, names } from '../../../support'
import { RELEASES } from '../support'

describe.each(RELEASES)('release $release', ({ release, newChain, runtime }) => {
  let chain: Frequency
  beforeEach(async () => void (chain = await newChain()))

  const stored = (key: string) => chain.rpc('state_getStorage', key)
  const logs = () => chain.query.System.Digest().logs.map(({ type }) => type)

  describe('remarks', () => {
    test('a plain one takes any origin, and emits nothing', () => {
      for (const origin of [alice.id, ROOT, NONE]) {
        const receipt = chain.dispatch(origin, chain.tx.System.remark({ remark: utf8('hello') }))
        expect([receipt.error, receipt.events]).toEqual([undefined, []])
      }
    })

    test('one with an event names its sender and its hash', () => {
      const call = chain.tx.System.remarkWithEvent({ remark: utf8('hello') })
      expect(chain.submit(bob, call).event('System.Remarked')).toEqual({ sender: bob.id, hash: blake2AsHex('hello') })
      expect(chain.dispatch(ROOT, call).error).toBe('BadOrigin')
    })
  })

  describe('raw storage', () => {
    const write = (...keys) =>
      chain.dispatch(ROOT, chain.tx.System.setStorage({ items: keys.map((key) => [key, utf8('a')]) }))

    test('root writes and removes keys', async () => {
      write('0x0101', '0x0102')
      chain.dispatch(ROOT, chain.tx.System.killStorage({ keys: ['0x0101', '0x0199'] }))
      expect([await stored('0x0101'), await stored('0x0102')]).toEqual([null, '0x61'])
    })

    test('a prefix loses no more keys than it was told, from the first on', async () => {
      write('0xabcd03', '0xabcd01', '0xabcd02', '0xabce')
      chain.dispatch(ROOT, chain.tx.System.killPrefix({ prefix: '0xabcd', subkeys: 2 }))
      expect(await Promise.all(['0xabcd01', '0xabcd02', '0xabcd03', '0xabce'].map(stored))).toEqual([
        null,
        null,
        '0x61',
        '0x61',
      ])
    })

    test('keys that the same block wrote go too, and do not count', async () => {
      write('0xabcd02', '0xabcd03')
      chain.send(alice, chain.tx.Sudo.sudo({ call: chain.tx.System.setStorage({ items: [['0xabcd01', utf8('a')]] }) }))
      chain.submit(alice, chain.tx.Sudo.sudo({ call: chain.tx.System.killPrefix({ prefix: '0xabcd', subkeys: 1 }) }))
      expect(await Promise.all(['0xabcd01', '0xabcd02', '0xabcd03'].map(stored))).toEqual([null, null, '0x61'])
    })

    test.each(['0x', '0x3a'] as const)('the prefix %s, which covers child tries, removes nothing', async (prefix) => {
      write('0x3a00')
      expect(chain.dispatch(ROOT, chain.tx.System.killPrefix({ prefix, subkeys: 1000 })).error).toBeUndefined()
      expect(await stored('0x3a00')).toBe('0x61')
    })

    test('the heap’s size is stored, and the header says so', async () => {
      chain.dispatch(ROOT, chain.tx.System.setHeapPages({ pages: 258n }))
      expect(await stored(toHex(utf8(':heappages')))).toBe('0x0201000000000000')
      expect(logs()).toContain('RuntimeEnvironmentUpdated')
    })
  })

  describe('new code', () => {
    const { settings } = runtime
    const { specVersion } = settings.version
    const codeWith = (version) =>
      chain.codeOf({ ...runtime, settings: { ...settings, version: { ...settings.version, ...version } } })
    const later = () => codeWith({ specVersion: specVersion + 1 })
    const earlier = () => codeWith({ specVersion: specVersion - 1 })
    const runningVersion = () => chain.at(chain.head.number).constants.System.Version.specVersion
    const apply = (code) => chain.submit(bob, chain.tx.System.applyAuthorizedUpgrade({ code }))

    test('a later version replaces the runtime', () => {
      expect(names(chain.dispatch(ROOT, chain.tx.System.setCode({ code: later() })))).toEqual(['System.CodeUpdated'])
      expect(logs()).toContain('RuntimeEnvironmentUpdated')
      expect(runningVersion()).toBe(specVersion + 1)
    })

    test.each([
      ['SpecVersionNeedsToIncrease', () => codeWith({})],
      ['InvalidSpecName', () => codeWith({ specName: 'other', specVersion: specVersion + 1 })],
      ['FailedToExtractRuntimeVersion', () => utf8('not Wasm')],
    ])('it is refused with %s', (error, code) => {
      expect(chain.dispatch(ROOT, chain.tx.System.setCode({ code: code() })).error).toBe(`System.${error}`)
    })

    test('without checks, an earlier version does too', () => {
      chain.dispatch(ROOT, chain.tx.System.setCodeWithoutChecks({ code: earlier() }))
      expect(runningVersion()).toBe(specVersion - 1)
    })

    test('anybody installs the code that root authorized, for free', () => {
      const codeHash = blake2AsHex(later())
      expect(apply(later()).error).toBe('System.NothingAuthorized')
      const authorized = chain.dispatch(ROOT, chain.tx.System.authorizeUpgrade({ codeHash }))
      expect(authorized.event('System.UpgradeAuthorized')).toEqual({ codeHash, checkVersion: true })
      expect(apply(earlier()).error).toBe('System.Unauthorized')
      expect(apply(later()).event('TransactionPayment.TransactionFeePaid').actualFee).toBe(0n)
      expect(chain.query.System.AuthorizedUpgrade()).toBeUndefined()
      expect(runningVersion()).toBe(specVersion + 1)
    })

    test('authorized code must be a later version, unless root waived that', () => {
      const codeHash = blake2AsHex(earlier())
      chain.dispatch(ROOT, chain.tx.System.authorizeUpgrade({ codeHash }))
      const refused = apply(earlier())
      const { error } = release === '1.13' ? refused : refused.event('System.RejectedInvalidAuthorizedUpgrade')
      expect(error).toBe('System.SpecVersionNeedsToIncrease')
      chain.dispatch(ROOT, chain.tx.System.authorizeUpgradeWithoutChecks({ codeHash }))
      expect(apply(earlier()).error).toBeUndefined()
      expect(runningVersion()).toBe(specVersion - 1)
    })
  })

  test.each([
    ['setHeapPages', { pages: 1n }],
    ['setCode', { code: utf8('') }],
    ['setCodeWithoutChecks', { code: utf8('') }],
    ['setStorage', { items: [] }],
    ['killStorage', { keys: [] }],
    ['killPrefix', { prefix: '0xff', subkeys: 1 }],
    ['authorizeUpgrade', { codeHash: alice.id }],
    ['authorizeUpgradeWithoutChecks', { codeHash: alice.id }],
  ])('%s is operational, and for root only', (name, args) => {
    const failure = chain.submit(alice, chain.tx.System[name](args)).event('System.ExtrinsicFailed')
    expect(failure).toMatchObject({ dispatchError: 'BadOrigin', dispatchInfo: { class: 'Operational' } })
  })
})
