import { blake2AsHex } from '@polkadot/util-crypto'
import { alice, NONE, ROOT } from '../../../..'
import { Call, weight } from '../../../../core'
import { isRoot, signerOf } from '../../../../runtime'
import { fungible, generalIndex, HERE, latest, location, PARENT } from '../../../../runtime/xcm'
import {
  ABSTRACT,
  ALICE,
  AT_ALICE,
  AT_BOB,
  BOB,
  CLEAR_ORIGIN,
  CLOSED,
  DELIVERY_PRICE,
  depositTo,
  execution,
  type Fixture,
  HUB,
  names,
  op,
  RELEASES,
} from './support'

describe.each(RELEASES)('release $release', ({ newXcm, incomplete }) => {
  let t: Fixture
  beforeEach(async () => void (t = await newXcm()))

  const TEN = [fungible(HERE, 10n)]

  describe('send', () => {
    const send = (caller, dest = HUB, message: unknown = latest([CLEAR_ORIGIN])) =>
      t.run(caller, 'send', { dest: latest(dest), message })

    test('an account pays for the delivery, and its message descends to it', () => {
      const { events } = send(ALICE)
      expect(events).toMatchObject([
        ['FeesPaid', { paying: AT_ALICE, fees: [fungible(HERE, DELIVERY_PRICE)] }],
        ['Sent', { origin: AT_ALICE, destination: HUB, message: [CLEAR_ORIGIN] }],
      ])
      expect(t.chain.query.Probe.Mailbox()[0][1].slice(-32)).toEqual(
        Uint8Array.from(Buffer.from(events[1][1].messageId.slice(2), 'hex')),
      )
      expect(t.sent()).toEqual([[HUB, 'V5', [op('DescendOrigin', AT_ALICE.interior), CLEAR_ORIGIN]]])
      expect(t.balance(ALICE)).toBe(1000n - DELIVERY_PRICE)
    })

    test('root speaks as the chain, for free', () => {
      expect(names(send(ROOT).events)).toEqual(['Sent'])
      expect(t.sent()).toEqual([[HUB, 'V5', [CLEAR_ORIGIN]]])
    })

    test.each([
      ['BadOrigin', () => send(NONE)],
      ['FeesNotMet', () => send(BOB)],
      ['Unreachable', () => send(ALICE, AT_BOB)],
      ['SendFailure', () => send(ALICE, CLOSED)],
      ['SendFailure', () => send(ALICE, HUB, latest(Array(99).fill(CLEAR_ORIGIN)))],
      ['BadVersion', () => send(ALICE, HUB, op('V3', [op('BurnAsset', [ABSTRACT])]))],
    ])('it fails with %s, and nothing is sent or paid', (error, attempt) => {
      expect(attempt().error).toBe(error)
      expect([t.sent(), t.balance(ALICE)]).toEqual([[], 1000n])
    })

    test('an origin outside the chain cannot send', async () => {
      t = await newXcm({ sendOrigin: () => PARENT })
      expect(send(ALICE).error).toBe('InvalidOrigin')
    })

    test('another pallet sends as the chain, or as something in it', () => {
      t.use((xcm) => [xcm.send(PARENT, []), xcm.send(HUB, [], AT_ALICE.interior)])
      expect(t.sent()).toEqual([
        [PARENT, 'V5', []],
        [HUB, 'V5', [op('DescendOrigin', AT_ALICE.interior)]],
      ])
      expect(t.balance(ALICE)).toBe(1000n - DELIVERY_PRICE)
    })
  })

  describe('execute', () => {
    test('a message runs as the caller', () => {
      expect(t.run(ALICE, 'execute', execution(op('WithdrawAsset', TEN), depositTo(AT_BOB))).events).toEqual([
        ['Attempted', { outcome: op('Complete', { used: weight(20) }) }],
      ])
      expect([t.balance(ALICE), t.balance(BOB)]).toEqual([990n, 10n])
    })

    test('a message that fails is taken back whole', () => {
      const message = execution(op('WithdrawAsset', TEN), depositTo(AT_BOB), op('Trap', 1n))
      expect(t.run(ALICE, 'execute', message)).toEqual({ error: incomplete, events: [] })
      expect([t.balance(ALICE), t.balance(BOB)]).toEqual([1000n, 0n])
    })

    test('it is charged for the weight that it used, whether it fails or not', () => {
      function charged(args) {
        const { events } = t.chain.submit(alice, t.chain.tx.PolkadotXcm.execute(args))
        return (events.at(-1)!.data as { dispatchInfo }).dispatchInfo.weight.refTime
      }
      const base = charged(execution())
      expect(charged(execution(CLEAR_ORIGIN, CLEAR_ORIGIN)) - base).toBe(20n)
      expect(charged(execution(op('Trap', 1n), CLEAR_ORIGIN, CLEAR_ORIGIN)) - base).toBe(10n)
      expect(charged({ ...execution(CLEAR_ORIGIN), maxWeight: weight(9) }) - base).toBe(0n)
    })

    test('it is refused over its limit, from no origin, in no version, or by the filter', async () => {
      const message = execution(CLEAR_ORIGIN)
      expect(t.run(ALICE, 'execute', { ...message, maxWeight: weight(9) }).error).toEqual(incomplete)
      expect(t.run(ALICE, 'execute', { ...message, maxWeight: weight(10) }).error).toBeUndefined()
      expect(t.run(NONE, 'execute', message).error).toBe('BadOrigin')
      expect(t.run(ALICE, 'execute', { ...message, message: op('V3', [op('BurnAsset', [ABSTRACT])]) }).error).toBe(
        'BadVersion',
      )
      t = await newXcm({ mayExecute: (_, { length }) => length === 0 })
      expect([message, execution()].map((args) => t.run(ALICE, 'execute', args).error)).toEqual(['Filtered', undefined])
    })
  })

  test('a Transact of the kind Xcm carries its location, and no other origin passes for one', () => {
    const greet = t.chain.tx.Probe.greet()
    const transact = op('Transact', { originKind: 'Xcm', call: t.chain.encode(Call, greet) })
    expect(t.receive(HUB, transact).events).toMatchObject([['Heard', { from: HUB }]])
    expect(t.chain.dispatch(ROOT, greet).error).toBe('BadOrigin')
    expect(t.chain.dispatch({ pallet: 'PolkadotXcm', value: op('Response', HUB) }, greet).error).toBe('BadOrigin')
  })

  test('the executor reports an instruction that fails, a message that leaves and one that cannot', () => {
    const report = (destination) => op('ReportError', { destination, queryId: 1n, maxWeight: weight(0) })
    const paying = [op('SetFeesMode', { jitWithdraw: true })]
    expect(t.receive(AT_ALICE, ...paying, report(HUB), report(CLOSED)).events).toMatchObject([
      ['Sent', { origin: AT_ALICE, destination: HUB, message: [] }],
      ['SendFailed', { origin: AT_ALICE, destination: CLOSED, error: 'Transport' }],
      ['ProcessXcmError', { origin: AT_ALICE, error: op('Transport') }],
    ])
  })

  test('suspension stops every message until it ends', () => {
    t.run(ROOT, 'forceSuspension', { suspended: true })
    expect(t.receive(PARENT, CLEAR_ORIGIN).error).toBe('Barrier')
    t.run(ROOT, 'forceSuspension', { suspended: false })
    expect(t.receive(PARENT, CLEAR_ORIGIN).error).toBeUndefined()
  })

  test.each([
    ['forceXcmVersion', { location: HUB, version: 3 }],
    ['forceDefaultXcmVersion', { maybeXcmVersion: 3 }],
    ['forceSubscribeVersionNotify', { location: latest(HUB) }],
    ['forceUnsubscribeVersionNotify', { location: latest(HUB) }],
    ['forceSuspension', { suspended: true }],
  ] as const)('%s is for the admin', async (name, args) => {
    expect(t.run(ALICE, name, args).error).toBe('BadOrigin')
    t = await newXcm({ adminOrigin: (origin) => !isRoot(origin) && signerOf(origin) === BOB })
    expect(t.run(ROOT, name, args).error).toBe('BadOrigin')
    expect(t.run(BOB, name, args).error).not.toBe('BadOrigin')
  })

  describe('traps', () => {
    // The origin, then the version of the assets and their list.
    const hashIn = (version: string) => blake2AsHex(`0x00010100${ALICE.slice(2)}${version}0400000028`)
    const trap = () => t.run(ALICE, 'execute', execution(op('WithdrawAsset', TEN)))
    const claim = (caller, assets: unknown = latest(TEN)) =>
      t.run(caller, 'claimAssets', { assets, beneficiary: latest(AT_BOB) })

    test('what is left in holding can be claimed as often as it was trapped', () => {
      const details = { hash: hashIn('05'), origin: AT_ALICE, assets: latest(TEN) }
      expect(trap().events[0]).toEqual(['AssetsTrapped', details])
      trap()
      expect(t.storage.AssetTraps.entries()).toEqual([[[details.hash], 2]])
      expect([claim(ALICE), claim(ALICE)]).toEqual(Array(2).fill({ events: [['AssetsClaimed', details]] }))
      expect(claim(ALICE).error).toEqual(incomplete)
      expect([t.storage.AssetTraps.entries(), t.balance(ALICE), t.balance(BOB)]).toEqual([[], 980n, 20n])
    })

    test('a claim needs the same origin, assets and version', () => {
      trap()
      const claims = [claim(BOB), claim(ALICE, latest([fungible(HERE, 9n)])), claim(ALICE, op('V4', TEN))]
      expect(claims.map(({ error }) => error)).toEqual(Array(3).fill(incomplete))
      expect(claim(ALICE, op('V3', [ABSTRACT])).error).toBe('BadVersion')
      for (const ticket of [PARENT, location(0, generalIndex(2))]) {
        expect(t.receive(AT_ALICE, op('ClaimAsset', { assets: TEN, ticket })).error).toBe('UnknownClaim')
      }
      expect(t.storage.AssetTraps(hashIn('05'))).toBe(1)
    })

    test('what an older runtime trapped is claimed in its version', () => {
      t.chain.edit(({ storage }) => storage.PolkadotXcm.AssetTraps.set(hashIn('04'), 1))
      expect(claim(ALICE, op('V4', TEN)).events).toMatchObject([['AssetsClaimed', { assets: op('V4', TEN) }]])
      expect(t.balance(BOB)).toBe(10n)
    })
  })
})
