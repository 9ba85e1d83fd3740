import fc from 'fast-check'
import { weight } from '../../../core'
import {
  ALL_ASSETS,
  allCounted,
  allowTopLevelPaidExecutionFrom,
  amountOf,
  anyLocation,
  definite,
  feesTo,
  fixedRateTrader,
  fungible,
  HERE,
  oneOf,
  PARENT,
  sameLocation,
} from '../../../runtime/xcm'
import { seeded } from '../../support/arbitrary'
import {
  ALICE,
  type Bench,
  BOB,
  buy,
  CHARLIE,
  CLEAR_ORIGIN,
  deposit,
  dot,
  gold,
  limited,
  native,
  newExecutor,
  op,
  SIBLING,
  trap,
  US,
  withdraw,
} from './support'

let xcm: Bench
beforeEach(async () => void (xcm = await newExecutor()))

const PAID = { barrier: allowTopLevelPaidExecutionFrom(anyLocation) }
const payFees = (asset) => op('PayFees', { asset })
const REFUND = op('RefundSurplus')
const REPORT = op('ReportError', { destination: PARENT, queryId: 0n, maxWeight: weight(0) })
const POSTAGE = { transport: { price: () => [native(25)] } }

describe('BuyExecution', () => {
  test('pays for the true weight, however high its limit, and leaves the change in holding', () => {
    const message = [withdraw(native(500)), buy(native(200), limited(199)), deposit(CHARLIE)]
    expect(xcm.run(ALICE, message, PAID)).toMatchObject({ failure: undefined, earned: [native(30)], trapped: [] })
    expect(xcm.balances(CHARLIE)[0]).toBe(470)
  })

  test('with no limit pays nothing where the barrier asked for nothing', () => {
    expect(xcm.run(ALICE, [buy(native(200))])).toMatchObject({ failure: undefined, earned: [] })
  })

  test('unused weight is refunded at the end, too late for a deposit', () => {
    const message = [withdraw(native(500)), buy(native(500)), op('SetErrorHandler', [trap(0), trap(0)]), deposit(BOB)]
    expect(xcm.run(ALICE, message, PAID)).toMatchObject({ earned: [native(40)], trapped: [native(20)], used: 40 })
  })

  test('RefundSurplus gives it back at once, and only once', () => {
    const work = xcm.transact(xcm.chain.tx.Probe.work({ fails: false }))
    const message = [withdraw(native(500)), buy(native(500)), work, REFUND, REFUND, deposit(CHARLIE)]
    expect(xcm.run(ALICE, message, PAID)).toMatchObject({ earned: [native(100)], trapped: [], used: 100 })
    expect(xcm.balances(CHARLIE)[0]).toBe(400)
  })

  test('no more weight is refunded than was bought', () => {
    const message = [withdraw(native(50)), buy(native(50), limited(5)), trap(0), trap(0)]
    expect(xcm.run(ALICE, message)).toMatchObject({ earned: [], trapped: [native(50)] })
  })

  test('a refund that holding has no room for stays with the trader', () => {
    const message = [
      withdraw(native(80)),
      buy(native(80)),
      withdraw(gold(50), dot(50)),
      op('SetAppendix', [op('ClearError'), REFUND]),
      trap(0),
      trap(0),
    ]
    const run = xcm.run(ALICE, message, { ...PAID, maxAssetsIntoHolding: 1 })
    expect(run).toMatchObject({
      failure: [1, 'HoldingWouldOverflow'],
      earned: [native(80)],
      trapped: [gold(50), dot(50)],
    })
  })

  test('a trader is looked up once for an asset that no listed one takes', () => {
    const traderFor = jest.fn((asset) => ({ asset, price: ({ refTime }) => 3n * refTime }))
    const purchases = [native(10), gold(30), gold(30)].map((fees) => buy(fees, limited(10)))
    const { trapped } = xcm.run(ALICE, [withdraw(native(100), gold(100)), ...purchases], { traderFor })
    expect(trapped).toEqual([native(90), gold(40)])
    expect(traderFor).toHaveBeenCalledTimes(1)
  })

  test('the first trader that takes the payment sells, and refunds', () => {
    const collect = jest.fn()
    const traders = [
      { asset: HERE, price: () => 1n },
      { asset: PARENT, price: ({ refTime }) => 2n * refTime, collect },
    ]
    expect(xcm.run(ALICE, [withdraw(dot(100)), buy(dot(100)), trap(0), trap(0)], { ...PAID, traders }).trapped).toEqual(
      [dot(40)],
    )
    expect(collect.mock.calls).toEqual([[[dot(60)]]])
  })
})

describe.each([
  ['BuyExecution', buy],
  ['PayFees', payFees],
])('%s', (_, pay) => {
  test.each([
    ['more than is held', native(101), 'NotHoldingFees'],
    ['too little', native(19), 'TooExpensive'],
    ['an asset that no trader takes', gold(100), 'TooExpensive'],
  ])('that offers %s loses nothing', (_, offer, error) => {
    const held = [native(100), gold(100)]
    expect(xcm.run(ALICE, [withdraw(...held), pay(offer)], PAID)).toMatchObject({
      failure: [1, error],
      trapped: held,
      earned: [],
    })
  })
})

describe('PayFees', () => {
  test('sets its whole offer aside, and what is left of it is trapped', () => {
    const message = [withdraw(native(500)), payFees(native(200)), deposit(CHARLIE)]
    expect(xcm.run(ALICE, message, PAID)).toMatchObject({ earned: [native(30)], trapped: [native(170)] })
    expect(xcm.balances(CHARLIE)[0]).toBe(300)
  })

  test('is paid once, and RefundSurplus brings the rest back into holding', () => {
    const message = [withdraw(native(500)), payFees(native(200)), payFees(native(999)), REFUND, deposit(CHARLIE)]
    expect(xcm.run(ALICE, message, PAID)).toMatchObject({ failure: undefined, earned: [native(50)], trapped: [] })
    expect(xcm.balances(CHARLIE)[0]).toBe(450)
  })

  test('can be tried again after it has failed', () => {
    const message = [withdraw(native(500)), op('SetErrorHandler', [payFees(native(40))]), payFees(native(1))]
    expect(xcm.run(ALICE, message).earned).toEqual([native(40)])
  })
})

describe('delivery is paid', () => {
  test('from holding, or the message is not sent', () => {
    expect(xcm.run(ALICE, [withdraw(native(30)), REPORT], POSTAGE)).toMatchObject({
      postage: [native(25)],
      trapped: [native(5)],
    })
    expect(xcm.run(ALICE, [withdraw(native(24)), REPORT], POSTAGE)).toMatchObject({
      failure: [1, 'NotHoldingFees'],
      sent: [],
      trapped: [native(24)],
    })
  })

  test('from what PayFees set aside, even if holding has more', () => {
    const run = (offer) =>
      xcm.run(ALICE, [withdraw(native(100)), payFees(native(offer)), REPORT, deposit(BOB)], POSTAGE)
    expect(run(70)).toMatchObject({ postage: [native(25)], trapped: [native(5)] })
    expect(run(64).failure).toEqual([2, 'NotHoldingFees'])
  })

  test('from the origin’s account, in that mode', () => {
    const jit = op('SetFeesMode', { jitWithdraw: true })
    expect(xcm.run(ALICE, [jit, REPORT], POSTAGE).postage).toEqual([native(25)])
    expect(xcm.balances(ALICE)[0]).toBe(975)
    expect(xcm.run(CHARLIE, [jit, REPORT], POSTAGE).failure).toEqual([1, 'FailedToTransactAsset'])
    expect(xcm.run(ALICE, [jit, CLEAR_ORIGIN, REPORT], POSTAGE).failure).toEqual([2, 'BadOrigin'])
  })

  test('by nobody for an origin that is waived, as long as it is the origin', () => {
    const setup = { ...POSTAGE, deliveryFees: { isWaived: oneOf(ALICE) } }
    expect(xcm.run(ALICE, [REPORT, CLEAR_ORIGIN, REPORT], setup)).toMatchObject({
      failure: [2, 'NotHoldingFees'],
      sent: [expect.anything()],
    })
  })

  test('out of the assets that leave, if there is no other purse', () => {
    const leave = op('DepositReserveAsset', { assets: ALL_ASSETS, dest: SIBLING, xcm: [] })
    const arrival = (message) => xcm.run(ALICE, message, POSTAGE).sent[0][1][0].value
    expect(arrival([withdraw(native(100)), leave])).toEqual([fungible(US, 75n)])
    expect(arrival([withdraw(native(100)), op('SetFeesMode', { jitWithdraw: true }), leave])).toEqual([
      fungible(US, 100n),
    ])
    expect(arrival([withdraw(native(200)), payFees(native(100)), leave])).toEqual([fungible(US, 100n)])
    expect(xcm.balances(SIBLING)[0]).toBe(1275)
  })

  test('in the asset that bought the weight, if that can be exchanged', () => {
    const traders = [{ asset: PARENT, price: () => 10n }]
    const run = (exchange) =>
      xcm.run(ALICE, [withdraw(dot(100)), buy(dot(10), limited(1)), REPORT], {
        ...POSTAGE,
        traders,
        exchanger: { exchange, quote: (_, want) => 2n * amountOf(want) },
      })
    expect(run((_origin, _give, want) => want)).toMatchObject({ postage: [native(25)], trapped: [dot(40)] })
    expect(run(() => undefined)).toMatchObject({ failure: [2, 'FeesNotMet'], postage: [], trapped: [dot(90)] })
  })

  test('outside a message from the payer’s account, in full or not at all', () => {
    const charge = (fees, change?) => xcm.use((executor) => executor.chargeFees(BOB, fees), change).postage
    expect(() => charge([native(25), dot(25)])).toThrow('FailedToTransactAsset')
    expect(charge([native(25)])).toEqual([native(25)])
    charge([native(25)], { deliveryFees: { isWaived: oneOf(BOB) } })
    expect(xcm.balances(BOB)[0]).toBe(975)
  })
})

test('a fixed rate prices time by the second and proof by the mebibyte', () => {
  const { price } = fixedRateTrader({ asset: HERE, perSecond: 1000n, perMegabyte: 64n })
  expect([weight(5e11), weight(0, 2 ** 19), weight(1e9 - 1, 2 ** 14 - 1)].map(price)).toEqual([500n, 32n, 0n])
})

test('fees go to their receiver, as far as it can take them', () => {
  xcm.use(({ transactor }) => feesTo(transactor, CHARLIE)([native(9), dot(50)]))
  expect(xcm.balances(CHARLIE)).toEqual([0, 0, 50])
})

test('whatever a message does, every token is in an account, a trap or a fee', () => {
  const amount = fc.integer({ min: 1, max: 150 }).map(native)
  const filter = fc.oneof(
    fc.constant(allCounted(1)),
    amount.map((asset) => definite(asset)),
  )
  const place = fc.constantFrom(BOB, CHARLIE, SIBLING, PARENT, HERE)
  const step = fc.oneof(
    amount.map((asset) => withdraw(asset)),
    amount.map(payFees),
    fc.tuple(amount, fc.nat(100)).map(([fees, time]) => buy(fees, limited(time))),
    fc.tuple(place, filter).map(([to, assets]) => deposit(to, assets)),
    fc.tuple(place, filter).map(([dest, assets]) => op('DepositReserveAsset', { assets, dest, xcm: [] })),
    fc.tuple(place, amount).map(([dest, asset]) => op('TransferReserveAsset', { assets: [asset], dest, xcm: [] })),
    fc.constantFrom(REFUND, REPORT, trap(0), op('SetFeesMode', { jitWithdraw: true })),
  )
  const steps = fc.array(step, { maxLength: 4 })
  const total = (assets) =>
    assets.filter(({ id }) => sameLocation(id, HERE)).reduce((sum, asset) => sum + Number(amountOf(asset)), 0)
  const start = xcm.chain.snapshot()
  fc.assert(
    fc.property(steps, steps, steps, (main, handler, appendix) => {
      xcm.chain.revert(start)
      // Bob pays, since he holds nothing else, and starts so rich that he is never left with dust.
      xcm.chain.edit(({ pallets }) => pallets.Balances.fungible.mint(BOB.interior[0].value.id, 6000n))
      const message = [withdraw(native(200)), op('SetErrorHandler', handler), op('SetAppendix', appendix), ...main]
      const { trapped, earned, postage } = xcm.run(BOB, message, POSTAGE)
      const inAccounts = [ALICE, BOB, CHARLIE, SIBLING, PARENT].reduce((sum, owner) => sum + xcm.balances(owner)[0], 0)
      expect(inAccounts + total([...trapped, ...earned, ...postage])).toBe(10_000)
    }),
    seeded(200),
  )
})
