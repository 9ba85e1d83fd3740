import { weight } from '../../../core'
import {
  aliasChildLocation,
  ALL_ASSETS,
  allowExplicitUnpaidExecutionFrom,
  allowHrmpNotificationsFromRelayChain,
  allowKnownQueryResponses,
  allowSubscriptionsFrom,
  allowTopLevelPaidExecutionFrom,
  allowUnpaidExecutionFrom,
  anyLocation,
  atAnyDepth,
  type Barrier,
  denyThenTry,
  firstOf,
  globalConsensus,
  HERE,
  isParent,
  isReserveTransferToRelayChain,
  location,
  oneOf,
  parachain,
  PARENT,
  takeWeightCredit,
  trailingSetTopicAsId,
  withComputedOrigin,
} from '../../../runtime/xcm'
import {
  buy,
  CLEAR_ORIGIN,
  dot,
  gold,
  hash,
  limited,
  native,
  op,
  SIBLING,
  trap,
  UNIVERSAL,
  UNLIMITED,
  withdraw,
} from './support'

const WEIGHT = weight(100, 10)
const admit = (barrier: Barrier, message, origin = PARENT, credit = weight(0)) =>
  barrier({ origin, message, weight: WEIGHT, credit })
const passes = (...args: Parameters<typeof admit>) => admit(...args) !== undefined

const [LOAD, BUY, BOUGHT] = [withdraw(dot(5)), buy(dot(5)), buy(dot(5), limited(100, 10))]
const DESCEND = op('DescendOrigin', [parachain(2000)])
const HINTS = op('SetHints', { hints: [] })
const unpaid = (weightLimit: unknown = UNLIMITED) => op('UnpaidExecution', { weightLimit })
const paid = allowTopLevelPaidExecutionFrom(isParent)

test('credit must cover both time and proof size', () => {
  expect([WEIGHT, weight(99, 10), weight(100, 9)].map((credit) => passes(takeWeightCredit, [], HERE, credit))).toEqual([
    true,
    false,
    false,
  ])
})

describe('paid execution', () => {
  test.each([
    ['a withdrawal', [LOAD, BUY]],
    ['a reserve deposit', [op('ReserveAssetDeposited', [native(1), dot(5)]), CLEAR_ORIGIN, BUY]],
    ['a teleport', [op('ReceiveTeleportedAsset', [dot(5)]), BUY]],
    ['a claim', [op('ClaimAsset', { assets: [dot(5)], ticket: HERE }), BUY]],
    ['three changes of origin or hints', [LOAD, DESCEND, op('AliasOrigin', HERE), HINTS, BUY]],
    ['a limit that is high enough', [LOAD, buy(dot(5), limited(999, 10))]],
  ])('follows %s, and buys the true weight', (_, message) => {
    expect(admit(paid, [...message, BUY])).toEqual({ message: [...message.slice(0, -1), BOUGHT, BUY] })
  })

  test('may use PayFees', () => {
    const message = [LOAD, op('PayFees', { asset: dot(5) })]
    expect(admit(paid, message)).toEqual({ message })
  })

  test.each([
    ['nothing', []],
    ['no payment', [LOAD, CLEAR_ORIGIN]],
    ['nothing to pay with', [BUY]],
    ['three assets', [withdraw(native(1), gold(1), dot(5)), BUY]],
    ['three claimed assets', [op('ClaimAsset', { assets: [native(1), gold(1), dot(5)], ticket: HERE }), BUY]],
    ['work before the payment', [LOAD, LOAD, BUY]],
    ['a descent to nowhere', [LOAD, op('DescendOrigin', []), BUY]],
    ['a payment in sixth place', [LOAD, ...Array(4).fill(CLEAR_ORIGIN), BUY]],
    ['too little time', [LOAD, buy(dot(5), limited(99, 10))]],
    ['too little proof size', [LOAD, buy(dot(5), limited(100, 9))]],
  ])('refuses %s', (_, message) => expect(passes(paid, message)).toBe(false))

  test('is for the listed origins', () => expect(passes(paid, [LOAD, BUY], SIBLING)).toBe(false))
})

describe('unpaid execution', () => {
  test('can be given to some origins for anything', () => {
    expect([PARENT, SIBLING].map((origin) => passes(allowUnpaidExecutionFrom(isParent), [trap(0)], origin))).toEqual([
      true,
      false,
    ])
  })

  test.each([
    ['a request', [unpaid()], true],
    ['a limit that is high enough', [unpaid(limited(100, 10))], true],
    ['five instructions before it', [LOAD, LOAD, LOAD, LOAD, HINTS, unpaid()], true],
    ['six', [LOAD, LOAD, LOAD, LOAD, LOAD, HINTS, unpaid()], false],
    ['no request', [LOAD], false],
    ['too low a limit', [unpaid(limited(100, 9))], false],
    ['a cleared origin', [CLEAR_ORIGIN, unpaid()], false],
    ['an alias, where there is no aliaser', [op('AliasOrigin', PARENT), unpaid()], false],
    ['assets after a change of origin', [DESCEND, LOAD, unpaid()], false],
  ])('on request, with %s', (_, message, expected) => {
    expect(passes(allowExplicitUnpaidExecutionFrom(anyLocation), message)).toBe(expected)
  })

  test('goes by the origin at the request', () => {
    const barrier = allowExplicitUnpaidExecutionFrom(oneOf(SIBLING), aliasChildLocation)
    const alias = op('AliasOrigin', SIBLING)
    expect([[], [DESCEND], [LOAD, alias]].map((before) => passes(barrier, [...before, unpaid()]))).toEqual([
      false,
      true,
      true,
    ])
    expect([passes(barrier, [DESCEND, unpaid()], SIBLING), passes(barrier, [alias, unpaid()], HERE)]).toEqual([
      false,
      false,
    ])
  })
})

test.each([
  [
    'an expected response',
    allowKnownQueryResponses({
      isExpected: (origin, id, querier) => isParent(origin) && id === 7n && querier === HERE,
    }),
    op('QueryResponse', { queryId: 7n, querier: HERE }),
  ],
  ['a subscription', allowSubscriptionsFrom(isParent), op('SubscribeVersion', {})],
  ['the end of a subscription', allowSubscriptionsFrom(isParent), op('UnsubscribeVersion')],
  ['a request for a channel', allowHrmpNotificationsFromRelayChain, op('HrmpNewChannelOpenRequest', {})],
  ['an accepted channel', allowHrmpNotificationsFromRelayChain, op('HrmpChannelAccepted', {})],
  ['a closing channel', allowHrmpNotificationsFromRelayChain, op('HrmpChannelClosing', {})],
])('%s is free if it comes alone, from the right origin', (_, barrier, instruction) => {
  expect([[instruction], [instruction, trap(0)], [trap(0)], []].map((message) => passes(barrier, message))).toEqual([
    true,
    false,
    false,
    false,
  ])
  expect(passes(barrier, [instruction], SIBLING)).toBe(false)
})

describe('a computed origin', () => {
  const computed = (origin, maxPrefixes?) =>
    withComputedOrigin(allowTopLevelPaidExecutionFrom(oneOf(origin)), () => UNIVERSAL, maxPrefixes)

  test('is where the first instructions lead, and they stay in the message', () => {
    expect(admit(computed(SIBLING), [DESCEND, LOAD, BUY])).toEqual({ message: [DESCEND, LOAD, BOUGHT] })
    expect(passes(computed(PARENT), [DESCEND, LOAD, BUY])).toBe(false)
    const kusama = globalConsensus({ type: 'Kusama' })
    expect(
      passes(computed(location(2, kusama, parachain(2000))), [op('UniversalOrigin', kusama), DESCEND, LOAD, BUY]),
    ).toBe(true)
  })

  test('has a limited number of steps, and of junctions', () => {
    const twice = location(1, parachain(2000), parachain(2000))
    expect([2, 1].map((steps) => passes(computed(twice, steps), [DESCEND, DESCEND, LOAD, BUY]))).toEqual([true, false])
    const anybody = withComputedOrigin(allowUnpaidExecutionFrom(anyLocation), () => UNIVERSAL)
    expect([PARENT, SIBLING].map((origin) => passes(anybody, Array(8).fill(DESCEND), origin))).toEqual([true, false])
  })
})

test('a closing topic is the id, and is hidden from the barrier inside', () => {
  const topic = op('SetTopic', hash('70'))
  const barrier = trailingSetTopicAsId(firstOf(allowSubscriptionsFrom(isParent), paid))
  expect(admit(barrier, [op('UnsubscribeVersion'), topic])?.id).toBe(hash('70'))
  expect(admit(barrier, [LOAD, BUY, topic])).toEqual({ id: hash('70'), message: [LOAD, BOUGHT, topic] })
  expect(admit(barrier, [LOAD, BUY, topic, trap(0)])).toEqual({ message: [LOAD, BOUGHT, topic, trap(0)] })
  expect(admit(barrier, [topic])).toBeUndefined()
})

test('a closing topic gives way only to an id that the barrier inside has found', () => {
  const idWith = (id) =>
    admit(
      trailingSetTopicAsId(({ message }) => ({ message, id })),
      [op('SetTopic', hash('70'))],
    )?.id
  expect([undefined, hash('71')].map(idWith)).toEqual([hash('70'), hash('71')])
})

test('reserve transfers to the relay chain can be denied', () => {
  const barrier = denyThenTry(isReserveTransferToRelayChain, allowUnpaidExecutionFrom(anyLocation))
  const transfers = (to) => [
    op('InitiateReserveWithdraw', { assets: ALL_ASSETS, reserve: to, xcm: [] }),
    op('DepositReserveAsset', { assets: ALL_ASSETS, dest: to, xcm: [] }),
    op('TransferReserveAsset', { assets: [], dest: to, xcm: [] }),
  ]
  expect(transfers(PARENT).map((transfer) => passes(barrier, [LOAD, transfer]))).toEqual([false, false, false])
  expect(passes(barrier, transfers(SIBLING))).toBe(true)
})

test('a denial can look into what runs here later, but not into what is sent on', () => {
  const barrier = denyThenTry(atAnyDepth(isReserveTransferToRelayChain), allowUnpaidExecutionFrom(anyLocation))
  const denied = [op('DepositReserveAsset', { assets: ALL_ASSETS, dest: PARENT, xcm: [] })]
  const wrappers = [
    (xcm) => xcm,
    (xcm) => [op('SetAppendix', xcm)],
    (xcm) => [LOAD, op('SetErrorHandler', [op('ExecuteWithOrigin', { descendantOrigin: undefined, xcm })])],
  ]
  expect(wrappers.map((wrap) => passes(barrier, wrap(denied)))).toEqual([false, false, false])
  expect(wrappers.map((wrap) => passes(barrier, wrap([LOAD])))).toEqual([true, true, true])
  expect(passes(barrier, [op('DepositReserveAsset', { assets: ALL_ASSETS, dest: SIBLING, xcm: denied })])).toBe(true)
})
