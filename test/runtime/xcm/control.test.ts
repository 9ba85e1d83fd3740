import { weight } from '../../../core'
import {
  aliasChildLocation,
  allowUnpaidExecutionFrom,
  anyLocation,
  fixedWeigher,
  globalConsensus,
  HERE,
  location,
  palletInstance,
  parachain,
  PARENT,
  tableWeigher,
  trailingSetTopicAsId,
} from '../../../runtime/xcm'
import {
  ALICE,
  type Bench,
  BOB,
  CLEAR_ORIGIN,
  deposit,
  dot,
  hash,
  ID,
  native,
  newExecutor,
  op,
  POLKADOT,
  SIBLING,
  trap,
  UNLIMITED,
  withdraw,
} from './support'

let xcm: Bench
beforeEach(async () => void (xcm = await newExecutor()))

const onError = (...instructions) => op('SetErrorHandler', instructions)
const atEnd = (...instructions) => op('SetAppendix', instructions)
const expectOrigin = (origin?) => op('ExpectOrigin', origin)
const work = (fails = false) => xcm.transact(xcm.chain.tx.Probe.work({ fails }))
const PALLET = [palletInstance(5)]

describe('the course of a message', () => {
  /** Runs the instructions, in which `mark(n)` shows that it was reached. */
  const mark = (recipient: number) => op('HrmpChannelAccepted', { recipient })
  function course(...message) {
    const marks: number[] = []
    const { failure, used } = xcm.run(ALICE, message, {
      hrmp: { accepted: ({ recipient }) => void marks.push(recipient) },
    })
    return { marks, failure, used }
  }

  test('an empty message is complete', () => {
    expect(xcm.run(ALICE, []).outcome).toEqual({ type: 'Complete', value: { used: weight(0) } })
  })

  test('a failure keeps what came before, and skips the rest without counting it', () => {
    const { outcome } = xcm.run(ALICE, [withdraw(native(50)), deposit(BOB), trap(7), atEnd(trap(8))])
    expect(outcome).toEqual({
      type: 'Incomplete',
      value: { used: weight(30), error: { index: 2, error: { type: 'Trap', value: 7n } } },
    })
    expect(xcm.balances(BOB)[0]).toBe(1050)
  })

  test('after success the appendix runs, and the error handler does not count', () => {
    expect(course(atEnd(mark(3)), onError(mark(2), mark(2)), mark(1))).toEqual({
      marks: [1, 3],
      failure: undefined,
      used: 40,
    })
  })

  test('after a failure the error handler runs and then the appendix, and the error stays', () => {
    expect(course(atEnd(mark(3)), onError(mark(2)), trap(0), mark(1))).toEqual({
      marks: [2, 3],
      failure: [2, 'Trap'],
      used: 50,
    })
  })

  test('an error handler can read the error and clear it', () => {
    const handler = (index, code) =>
      onError(op('ExpectError', [index, op('Trap', code)]), op('ClearError'), op('ExpectError'))
    expect(course(handler(1, 7n), trap(7)).failure).toBeUndefined()
    for (const wrong of [handler(0, 7n), handler(1, 8n)])
      expect(course(wrong, trap(7)).failure).toEqual([0, 'ExpectationFalse'])
  })

  test('an error handler runs once, and its own failure is the one that is reported', () => {
    expect(course(atEnd(mark(3)), onError(mark(2), expectOrigin(), mark(9)), trap(0))).toEqual({
      marks: [2, 3],
      failure: [1, 'ExpectationFalse'],
      used: 60,
    })
  })

  test('the message’s error handler does not cover the appendix, which can set its own', () => {
    expect(course(onError(mark(1)), atEnd(trap(0))).marks).toEqual([])
    expect(course(atEnd(onError(mark(1)), atEnd(mark(2)), trap(0))).marks).toEqual([1, 2])
  })

  test('a register that is set again forgets its instructions and their weight', () => {
    const message = [atEnd(mark(1), mark(1)), atEnd(mark(2)), onError(mark(3)), onError(), trap(0)]
    expect(course(...message)).toEqual({ marks: [2], failure: [4, 'Trap'], used: 60 })
  })

  test('each failure is told with the sender and the topic of the moment', () => {
    const events = { sent: jest.fn(), sendFailed: jest.fn(), instructionFailed: jest.fn() }
    xcm.run(ALICE, [onError(op('ClearTopic'), trap(2)), CLEAR_ORIGIN, op('SetTopic', hash('70')), trap(1)], { events })
    expect(events.instructionFailed.mock.calls).toEqual([
      [ALICE, op('Trap', 1n), hash('70')],
      [ALICE, op('Trap', 2n), ID],
    ])
  })

  test('a message that the barrier refuses does nothing, and an observer hears of it as of any other', () => {
    const observer = jest.fn()
    const message = [withdraw(native(50)), op('SetTopic', hash('70'))]
    const refused = xcm.run(ALICE, message, { barrier: () => undefined, observer })
    expect(refused).toMatchObject({ failure: [0, 'Barrier'], used: 20, trapped: [], id: ID })
    xcm.run(ALICE, message, { barrier: trailingSetTopicAsId(allowUnpaidExecutionFrom(anyLocation)), observer })
    expect(observer.mock.calls).toMatchObject([
      [{ origin: ALICE, message, id: ID, outcome: refused.outcome }],
      [{ origin: ALICE, message, id: hash('70'), outcome: { type: 'Complete' } }],
    ])
  })

  test('a bug in a hook is thrown, not turned into an outcome', () => {
    const hrmp = { accepted: () => void JSON.parse('{') }
    expect(() => xcm.run(ALICE, [mark(1)], { hrmp })).toThrow(SyntaxError)
  })
})

describe('weighing', () => {
  const weigh = (message, limit?, change?) => xcm.use((executor) => executor.weigh(message, limit), change).result
  const refusal = (index, error) => op('Err', { index, error })

  test('counts calls and whatever runs here, but not what is sent on', () => {
    const sending = op('TransferReserveAsset', { assets: [], dest: PARENT, xcm: [trap(0), trap(0)] })
    const message = [onError(work()), atEnd(trap(0)), op('ExecuteWithOrigin', { xcm: [trap(0)] }), sending]
    expect(weigh(message)).toEqual(op('Ok', weight(170)))
  })

  test('stops at the limit, in time or in proof size, before anything runs', () => {
    const message = [withdraw(native(50)), trap(0), trap(0)]
    expect(weigh(message, weight(30))).toEqual(op('Ok', weight(30)))
    expect(weigh(message, weight(99, 1), { weigher: fixedWeigher(weight(1, 1)) })).toEqual(
      refusal(1, op('WeightLimitReached', weight(2, 2))),
    )
    const { result, trapped } = xcm.use((executor) => executor.execute({ origin: ALICE, message, id: ID }, weight(29)))
    expect([result.outcome, trapped]).toEqual([
      op('Error', { index: 2, error: op('WeightLimitReached', weight(30)) }),
      [],
    ])
  })

  test('refuses too many instructions, and a weight that overflows', () => {
    const message = [trap(0), atEnd(trap(0), trap(0))]
    expect(weigh(message, undefined, { weigher: fixedWeigher(weight(1), 4) }).type).toBe('Ok')
    expect(weigh(message, undefined, { weigher: fixedWeigher(weight(1), 3) })).toEqual(
      refusal(1, op('ExceedsStackLimit')),
    )
    expect(weigh(message, undefined, { weigher: fixedWeigher(weight(2n ** 62n)) })).toEqual(refusal(1, op('Overflow')))
  })

  test('refuses a call that is unknown, cut short or followed by more', () => {
    for (const call of [
      [99, 0],
      [3, 0],
      [3, 0, 0, 0],
    ]) {
      const transact = op('Transact', { originKind: 'Native', call: Uint8Array.from(call) })
      expect(weigh([trap(0), transact])).toEqual(refusal(1, op('FailedToDecode')))
    }
  })

  test('refuses a call that is nested more than 8 levels deep', () => {
    const { Utility, Probe } = xcm.chain.tx
    for (const wrap of [
      (call) => Utility.asDerivative({ index: 0, call }),
      (call) => Utility.batch({ calls: [call] }),
    ]) {
      const nested = (levels) => (levels === 0 ? Probe.work({ fails: false }) : wrap(nested(levels - 1)))
      expect([8, 9].map((levels) => weigh([xcm.transact(nested(levels))]).type)).toEqual(['Ok', 'Err'])
    }
  })

  test('by a table takes a weight, a function of the operand, or the default', () => {
    const weigher = tableWeigher(
      { ClearOrigin: weight(1), WithdrawAsset: ({ length }) => weight(20 * length) },
      weight(300),
    )
    expect(weigh([CLEAR_ORIGIN, withdraw(native(1), dot(1)), trap(0)], undefined, { weigher })).toEqual(
      op('Ok', weight(341)),
    )
  })
})

describe('the origin', () => {
  const failureOf = (message, change?) => xcm.run(SIBLING, message, change).failure
  const INSIDE = location(1, parachain(2000), ...PALLET)

  test('can descend up to 8 junctions, and be cleared', () => {
    expect(
      failureOf([op('DescendOrigin', PALLET), expectOrigin(INSIDE), CLEAR_ORIGIN, expectOrigin(), expectOrigin(HERE)]),
    ).toEqual([4, 'ExpectationFalse'])
    expect(failureOf(Array(8).fill(op('DescendOrigin', PALLET)))).toEqual([7, 'LocationFull'])
  })

  test('takes an alias only with the chain’s leave', () => {
    const alias = (target) => [op('AliasOrigin', target), expectOrigin(target)]
    expect(failureOf(alias(INSIDE), { aliaser: aliasChildLocation })).toBeUndefined()
    expect(failureOf(alias(PARENT), { aliaser: aliasChildLocation })).toEqual([0, 'NoPermission'])
    expect(failureOf(alias(INSIDE))).toEqual([0, 'NoPermission'])
  })

  test('becomes another consensus only for a bridge, and never our own', () => {
    const kusama = globalConsensus({ type: 'Kusama' })
    const bridge = { isUniversalAlias: () => true }
    expect(failureOf([op('UniversalOrigin', kusama), expectOrigin(location(2, kusama))], bridge)).toBeUndefined()
    expect(failureOf([op('UniversalOrigin', kusama)])).toEqual([0, 'InvalidLocation'])
    expect(failureOf([op('UniversalOrigin', POLKADOT)], bridge)).toEqual([0, 'InvalidLocation'])
  })

  test('changes for the length of ExecuteWithOrigin, and comes back even after a failure', () => {
    const within = (descendantOrigin, ...xcm) => op('ExecuteWithOrigin', { descendantOrigin, xcm })
    expect(
      failureOf([within(PALLET, expectOrigin(INSIDE)), within(undefined, expectOrigin()), expectOrigin(SIBLING)]),
    ).toBeUndefined()
    expect(failureOf([atEnd(expectOrigin(SIBLING)), within(PALLET, CLEAR_ORIGIN, CLEAR_ORIGIN, trap(0))])).toEqual([
      1,
      'Trap',
    ])
  })

  test('is checked by UnpaidExecution if that names one', () => {
    const unpaid = (checkOrigin?) => op('UnpaidExecution', { weightLimit: UNLIMITED, checkOrigin })
    expect(failureOf([unpaid(), unpaid(SIBLING), unpaid(PARENT)])).toEqual([2, 'BadOrigin'])
  })

  const [assets, asset] = [[native(50)], native(50)]
  test.each([
    op('WithdrawAsset', assets),
    op('ReserveAssetDeposited', assets),
    op('ReceiveTeleportedAsset', assets),
    op('ClaimAsset', { assets, ticket: HERE }),
    op('TransferAsset', { assets, beneficiary: BOB }),
    op('TransferReserveAsset', { assets, dest: PARENT, xcm: [] }),
    op('Transact', { originKind: 'SovereignAccount', call: Uint8Array.of(3, 0, 0) }),
    op('QueryResponse', { queryId: 0n, response: op('Null'), maxWeight: weight(0) }),
    op('DescendOrigin', PALLET),
    op('AliasOrigin', HERE),
    op('UniversalOrigin', globalConsensus({ type: 'Kusama' })),
    op('ExecuteWithOrigin', { descendantOrigin: PALLET, xcm: [] }),
    op('SubscribeVersion', { queryId: 0n, maxResponseWeight: weight(0) }),
    op('UnsubscribeVersion'),
    op('ExportMessage', { network: op('Kusama'), destination: [], xcm: [] }),
    op('LockAsset', { asset, unlocker: PARENT }),
    op('UnlockAsset', { asset, target: BOB }),
    op('NoteUnlockable', { asset, owner: BOB }),
    op('RequestUnlock', { asset, locker: PARENT }),
  ])('is needed for $type', (instruction) => expect(failureOf([CLEAR_ORIGIN, instruction])).toEqual([1, 'BadOrigin']))
})

describe('Transact', () => {
  const expectStatus = (type, value?) => op('ExpectTransactStatus', op(type, value))

  test('makes the call from the converted origin', () => {
    const call = xcm.chain.tx.Balances.transferKeepAlive({ dest: BOB.interior[0].value.id, value: 100n })
    expect(xcm.run(SIBLING, [xcm.transact(call), expectStatus('Success')]).failure).toBeUndefined()
    expect([SIBLING, BOB].map((owner) => xcm.balances(owner)[0])).toEqual([900, 1100])
  })

  test('counts only the weight that the call used', () => {
    expect(xcm.run(ALICE, [work()])).toMatchObject({ used: 50, notes: ['worked'] })
  })

  test('goes on after a call that fails, whose writes are gone and whose error is the status', () => {
    const moduleError = expectStatus('Error', Uint8Array.of(3, 3, 1, 0, 0, 0))
    expect(xcm.run(ALICE, [work(true), moduleError])).toMatchObject({ failure: undefined, used: 60, notes: [] })
    expect(xcm.run(ALICE, [work(true), expectStatus('Success')]).failure).toEqual([1, 'ExpectationFalse'])
    for (const reset of [op('ClearTransactStatus'), work()]) {
      expect(xcm.run(ALICE, [work(true), reset, expectStatus('Success')]).failure).toBeUndefined()
    }
  })

  test('needs a safe call, and an origin of the kind that it asks for', () => {
    const asRoot = xcm.transact(xcm.chain.tx.Probe.work({ fails: false }), 'Superuser')
    expect(xcm.run(ALICE, [asRoot], { isSafeCall: ({ pallet }) => pallet !== 'Probe' }).failure).toEqual([
      0,
      'NoPermission',
    ])
    expect(xcm.run(ALICE, [asRoot]).failure).toEqual([0, 'BadOrigin'])
    expect(xcm.run(ALICE, [work()], { originConverter: undefined }).failure).toEqual([0, 'BadOrigin'])
  })
})

test('instructions run at most 10 deep, also through calls that execute messages', () => {
  const direct = (levels) => (levels === 1 ? [CLEAR_ORIGIN] : [op('ExecuteWithOrigin', { xcm: direct(levels - 1) })])
  expect([10, 11].map((levels) => xcm.run(ALICE, direct(levels)).failure)).toEqual([
    undefined,
    [0, 'ExceedsStackLimit'],
  ])
  const called = (levels) =>
    levels === 1 ? [CLEAR_ORIGIN] : [xcm.transact(xcm.chain.tx.Probe.execute({ message: called(levels - 1) }))]
  expect([10, 11].map((levels) => xcm.run(ALICE, called(levels)).notes[0])).toEqual(['Complete', 'ExceedsStackLimit'])
})
