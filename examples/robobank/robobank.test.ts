import {
  Call,
  charlie,
  createNetwork,
  dave,
  eve,
  fungible,
  HERE,
  keyPair,
  latest,
  paraAccount,
  PARENT,
  ROOT,
  siblingAccount,
  siblingLocation,
} from 'palletry'
import { robobank, UNIT } from './runtime'

const [client, robot] = [dave, eve]
const [PAYMENT, PENALTY, HOUR] = [100n * UNIT, 30n * UNIT, 3_600_000n]

/** Clients are on para 100, and the robot lives on para 200. Each para pays for its messages on the other. */
async function start({ penalty = PENALTY } = {}) {
  const network = await createNetwork({
    paras: { 100: robobank, 200: robobank },
    channels: [
      [100, 200],
      [200, 100],
    ],
  })
  const { 100: shop, 200: home } = network.paras
  for (const [chain, sibling] of [
    [shop, 200],
    [home, 100],
  ] as const) {
    chain.submit(charlie, chain.tx.Balances.transferKeepAlive({ dest: siblingAccount(sibling), value: 1000n * UNIT }))
    chain.submit(robot, chain.tx.Orders.register({ home: 200, penalty }))
  }
  const deadline = shop.query.Timestamp.Now() + HOUR
  const placeOrder = () =>
    shop.submit(client, shop.tx.Orders.order({ robot: robot.id, payment: PAYMENT, deadline, task: Uint8Array.of(1) }))
  const deliver = () => expect(network.settle().failures).toEqual([])
  const funds = ({ id }) => shop.query.System.Account(id).data
  return { network, shop, home, deadline, placeOrder, deliver, funds }
}

async function accepted() {
  const started = await start()
  started.placeOrder()
  started.deliver()
  started.home.submit(robot, started.home.tx.Orders.accept())
  started.deliver()
  return started
}

test('an order goes from payment to mirror, acceptance, completion and settlement', async () => {
  const { shop, home, placeOrder, deliver, funds } = await start()
  placeOrder()
  expect(funds(client).reserved).toBe(PAYMENT)
  expect(home.query.Orders.Mirrors(robot.id)).toBeUndefined()
  deliver()
  expect(home.query.Orders.Mirrors(robot.id)).toMatchObject({ clientChain: 100, terms: { payment: PAYMENT } })

  expect(home.submit(robot, home.tx.Orders.complete()).error).toBe('Orders.WrongStage')
  home.submit(robot, home.tx.Orders.accept())
  deliver()
  expect(funds(robot).reserved).toBe(PENALTY)

  const before = funds(robot).free
  home.submit(robot, home.tx.Orders.complete())
  deliver()
  expect([funds(client).reserved, funds(robot).reserved]).toEqual([0n, 0n])
  expect([shop.query.Orders.Orders(robot.id), home.query.Orders.Mirrors(robot.id)]).toEqual([undefined, undefined])
  expect(funds(robot).free - before).toBe(PAYMENT + PENALTY)
})

test('a missed deadline gives the client its payment and the robot’s penalty', async () => {
  const { shop, home, deadline, deliver, funds } = await accepted()
  const cancel = () => shop.dispatch(client.id, shop.tx.Orders.cancel({ robot: robot.id }))
  expect(cancel().error).toBe('Orders.NotOverdue')
  shop.timeTravel(Number(deadline))
  expect(cancel().event('Orders.Refunded')).toEqual({ robot: robot.id, penalty: PENALTY })
  expect(funds(client).free - shop.at(-1).query.System.Account(client.id).data.free).toBe(PAYMENT + PENALTY)
  expect(funds(robot).reserved).toBe(0n)
  deliver()
  expect(home.submit(robot, home.tx.Orders.complete()).error).toBe('Orders.NoOrder')
})

test('work that is reported too late costs the penalty too', async () => {
  const { shop, home, deadline, deliver, funds } = await accepted()
  const before = funds(client).free
  shop.timeTravel(Number(deadline))
  home.submit(robot, home.tx.Orders.complete())
  deliver()
  expect(funds(client)).toMatchObject({ free: before + PAYMENT + PENALTY, reserved: 0n })
})

test.each([
  ['rejects the order', 'reject', PENALTY],
  ['cannot stake its penalty', 'accept', 10n ** 9n * UNIT],
] as const)('a robot that %s frees the payment', async (_, answer, penalty) => {
  const { shop, home, placeOrder, deliver, funds } = await start({ penalty })
  placeOrder()
  expect(placeOrder().error).toBe('Orders.Busy')
  deliver()
  home.submit(robot, home.tx.Orders[answer]())
  deliver()
  expect(funds(client).reserved).toBe(0n)
  expect([shop.query.Orders.Orders(robot.id), home.query.Orders.Mirrors(robot.id)]).toEqual([undefined, undefined])
})

test('only the robot’s chain can report its progress', async () => {
  const { shop } = await accepted()
  const report = shop.tx.Orders.noteProgress({ robot: robot.id, id: 0n, progress: 'Completed' })
  const stranger = { pallet: 'CumulusXcm', value: { type: 'SiblingParachain', value: 300 } } as const
  expect([shop.submit(robot, report).error, shop.dispatch(stranger, report).error]).toEqual(['BadOrigin', 'BadOrigin'])
})

describe('para 100 has 15 tokens transferred from its own account', () => {
  const transacting = (asset, call: Uint8Array) =>
    latest([
      { type: 'WithdrawAsset', value: [fungible(asset, 5n * UNIT)] },
      { type: 'BuyExecution', value: { fees: fungible(asset, 5n * UNIT), weightLimit: { type: 'Unlimited' } } },
      { type: 'Transact', value: { originKind: 'SovereignAccount', fallbackMaxWeight: undefined, call } },
    ] as const)

  test('up on the relay chain', async () => {
    const { network, shop, deliver } = await start()
    const { relay } = network
    const free = (who) => relay.query.System.Account(who).data.free
    const before = [free(paraAccount(100)), free(charlie.id)]
    const transfer = relay.encode(Call, relay.tx.Balances.transferKeepAlive({ dest: charlie.id, value: 15n * UNIT }))
    shop.dispatch(ROOT, shop.tx.PolkadotXcm.send({ dest: latest(PARENT), message: transacting(HERE, transfer) }))
    deliver()
    expect([free(paraAccount(100)), free(charlie.id)]).toEqual([before[0] - 20n * UNIT, before[1] + 15n * UNIT])
  })

  test('across on its sibling', async () => {
    const { shop, home, deliver } = await start()
    const payee = keyPair('//Payee').id
    const transfer = home.encode(Call, home.tx.Balances.transferKeepAlive({ dest: payee, value: 15n * UNIT }))
    shop.dispatch(
      ROOT,
      shop.tx.PolkadotXcm.send({ dest: latest(siblingLocation(200)), message: transacting(PARENT, transfer) }),
    )
    deliver()
    const free = (who) => home.query.System.Account(who).data.free
    expect([free(siblingAccount(100)), free(payee)]).toEqual([980n * UNIT, 15n * UNIT])
  })
})
