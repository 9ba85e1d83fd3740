import { blake2AsHex } from '@polkadot/util-crypto'
import { encode, fromHex, toHex, weight } from '../../../core'
import { upwardQueue, WeightMeter } from '../../../runtime/parachains'
import {
  allowUnpaidExecutionFrom,
  anyLocation,
  childId,
  childLocation,
  exponentialPrice,
  firstOf,
  HERE,
  latest,
  PARENT,
  prepareDelivery,
  processXcmMessage,
  queueLocation,
  queueRouter,
  toVersion,
  trailingSetTopicAsId,
  VersionedXcm,
  withUniqueTopic,
} from '../../../runtime/xcm'
import {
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
  SIBLING,
  trap,
  withdraw,
} from './support'

describe('a router over a queue', () => {
  const CHILD = childLocation(0)
  let queued: unknown[]
  beforeEach(() => void (queued = []))

  const router = queueRouter({
    target: childId,
    wrapVersion: (_, message) => toVersion(latest(message), 4),
    price: (_, { length }) => [native(length)],
    enqueue: (para, bytes) => queued.push([para, toHex(bytes)]),
  })

  test('quotes first, and then delivers the message in the destination’s version, under its hash', () => {
    const delivery = prepareDelivery(
      firstOf(() => undefined, router),
      CHILD,
      [CLEAR_ORIGIN],
    )
    expect([delivery.price, queued]).toEqual([[native(1)], []])
    expect([delivery.deliver(), queued]).toEqual([blake2AsHex('0x04040a'), [[0, '0x04040a']]])
  })

  const nested = (levels) => (levels === 0 ? [] : [op('SetAppendix', nested(levels - 1))])

  test.each([
    ['NotApplicable', 'no route', PARENT, []],
    ['DestinationUnsupported', 'an instruction that the destination lacks', CHILD, [op('PayFees', { asset: dot(1) })]],
    ['ExceedsMaxMessageSize', 'too many instructions', CHILD, Array(101).fill(CLEAR_ORIGIN)],
    ['ExceedsMaxMessageSize', 'too deep a message', CHILD, nested(9)],
    ['ExceedsMaxMessageSize', 'assets out of order', CHILD, [withdraw(dot(1), native(1))]],
  ])('refuses with %s for %s', (reason, _, destination, message) => {
    for (const each of [router, withUniqueTopic(router, () => ID)]) {
      expect(() => prepareDelivery(each, destination, message).deliver()).toThrow(expect.objectContaining({ reason }))
    }
    expect(queued).toEqual([])
  })

  test('can end each message in a unique topic, which is then its id', () => {
    const unique = jest.fn(() => ID)
    const ids = [[CLEAR_ORIGIN], [op('SetTopic', hash('70'))]].map((message) =>
      prepareDelivery(withUniqueTopic(router, unique), CHILD, message).deliver(),
    )
    expect(ids).toEqual([ID, hash('70')])
    expect(queued).toEqual([
      [0, `0x04080a2c${'1d'.repeat(32)}`],
      [0, `0x04042c${'70'.repeat(32)}`],
    ])
    expect(unique.mock.calls).toEqual([[fromHex('0x040a')]])
  })
})

test('the price of delivery is the base and the bytes, times the queue’s factor', () => {
  const price = (base, perByte) => exponentialPrice({ asset: HERE, base, perByte }, 15n * 10n ** 17n, [CLEAR_ORIGIN])
  expect([price(100n, 10n), price(0n, 0n)]).toEqual([[native(180)], []])
})

describe('a message from a queue', () => {
  let xcm: Bench
  beforeEach(
    async () =>
      void (xcm = await newExecutor({ barrier: trailingSetTopicAsId(allowUnpaidExecutionFrom(anyLocation)) })),
  )

  const bytesOf = (version, message) => encode(VersionedXcm, op(version, message))
  function process(bytes, limit = 100, change = {}) {
    const meter = new WeightMeter(weight(limit))
    const { result } = xcm.use(
      (executor) => processXcmMessage(() => executor)(bytes, op('Sibling', 2000), meter, ID),
      change,
    )
    return [result, limit - Number(meter.remaining.refTime)]
  }

  test('comes from whoever fills the queue', () => {
    const queues = [upwardQueue(7), op('Sibling', 2000), op('Parent'), op('Here')]
    expect(queues.map(queueLocation)).toEqual([childLocation(7), SIBLING, PARENT, HERE])
  })

  test.each(['V3', 'V4', 'V5'])('runs in %s, and goes by its topic', (version) => {
    const message = [withdraw(native(50)), deposit(BOB), op('SetTopic', hash('70'))]
    expect(process(bytesOf(version, message), 30)).toEqual([{ success: true, id: hash('70') }, 30])
    expect([SIBLING, BOB].map((owner) => xcm.balances(owner)[0])).toEqual([950, 1050])
  })

  test('that fails or is barred is done with, and counts what it used', () => {
    const bytes = bytesOf('V5', [trap(0), trap(0)])
    expect(process(bytes)).toEqual([{ success: false, id: ID }, 10])
    expect(process(bytes, 100, { barrier: () => undefined })).toEqual([{ success: false, id: ID }, 20])
  })

  test.each([
    ['is cut short', () => fromHex('0x0504'), op('Corrupt')],
    [
      'names an abstract asset',
      () => bytesOf('V3', [withdraw({ ...dot(1), id: op('Abstract', ID) })]),
      op('Unsupported'),
    ],
    [
      'has an unknown call',
      () => bytesOf('V5', [op('Transact', { originKind: 'Native', call: Uint8Array.of(99) })]),
      op('Unsupported'),
    ],
    [
      'needs more weight than is left',
      () => bytesOf('V5', Array(11).fill(CLEAR_ORIGIN)),
      op('Overweight', weight(110)),
    ],
  ])('that %s is not run', (_, bytes, error) => expect(process(bytes())).toEqual([{ error }, 0]))
})
