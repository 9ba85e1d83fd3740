/** Both chains have this pallet at the same index, so each can encode the other's calls. */
import {
  AccountId,
  accountLocation,
  ALL_ASSETS,
  Balance,
  Call,
  call,
  type ChainOrigins,
  ensureSigned,
  fungible,
  type Fungible,
  ParaId,
  PARENT,
  type Reserves,
  siblingAccount,
  siblingLocation,
  u64,
  type UnixTime,
  weight,
  type XcmSender,
} from 'palletry'
import { declared, type Order, type OrdersContext, Progress, Task, Terms } from './declaration'

export interface OrdersConfig {
  readonly currency: Reserves
  readonly funds: Fungible
  readonly time: UnixTime
  readonly origins: ChainOrigins
  readonly xcm: XcmSender
  readonly paraId: () => ParaId
  /** The most that one message may cost this chain's account on the other. */
  readonly feeBudget: bigint
}

const WEIGHT = { weight: () => weight(100_000_000, 4096) }

type Tell = (chain: ParaId, name: string, args: object) => void

function messenger({ name: pallet, runtime }: OrdersContext, { xcm, paraId, feeBudget }: OrdersConfig): Tell {
  return (chain, name, args) => {
    const fees = fungible(PARENT, feeBudget)
    const call = runtime.encode(Call, { pallet, name, args })
    xcm.send(siblingLocation(chain), [
      { type: 'WithdrawAsset', value: [fees] },
      { type: 'BuyExecution', value: { fees, weightLimit: { type: 'Unlimited' } } },
      { type: 'Transact', value: { originKind: 'Native', fallbackMaxWeight: undefined, call } },
      { type: 'DepositAsset', value: { assets: ALL_ASSETS, beneficiary: accountLocation(siblingAccount(paraId())) } },
    ])
  }
}

function clientChainCalls({ storage, emit, ensure, fail }: OrdersContext, config: OrdersConfig, tell: Tell) {
  const { currency, funds, time, origins } = config
  const robotOf = (robot: AccountId) => storage.Robots.get(robot) ?? fail('UnknownRobot')

  function refund(robot: AccountId, { terms, penalty, isAccepted }: Order): void {
    storage.Orders.remove(robot)
    currency.unreserve(terms.client, terms.payment)
    if (isAccepted) currency.repatriate(robot, terms.client, penalty, 'Free')
    emit('Refunded', { robot, penalty: isAccepted ? penalty : 0n })
  }

  function callOff(robot: AccountId, order: Order): void {
    refund(robot, order)
    tell(robotOf(robot).home, 'dropMirror', { robot, id: order.id })
  }

  return {
    order: call(
      {
        index: 1,
        doc: 'Hires a robot, and reserves its payment.',
        args: { robot: AccountId, payment: Balance, deadline: u64, task: Task },
        ...WEIGHT,
      },
      (origin, { robot, ...offer }) => {
        const terms = { client: ensureSigned(origin), ...offer }
        const { home, penalty, orders: id } = robotOf(robot)
        ensure(!storage.Orders.has(robot), 'Busy')
        ensure(terms.deadline > time.now(), 'DeadlinePassed')
        currency.reserve(terms.client, terms.payment)
        storage.Robots.set(robot, { home, penalty, orders: id + 1n })
        storage.Orders.set(robot, { id, terms, penalty, isAccepted: false })
        tell(home, 'mirror', { robot, id, terms })
        emit('Ordered', { robot, client: terms.client })
      },
    ),
    cancel: call(
      {
        index: 2,
        doc: 'Ends an overdue order. A robot that accepted it pays its penalty.',
        args: { robot: AccountId },
        ...WEIGHT,
      },
      (origin, { robot }) => {
        const order = storage.Orders.get(robot) ?? fail('NoOrder')
        ensure(ensureSigned(origin) === order.terms.client, 'BadOrigin')
        ensure(time.now() > order.terms.deadline, 'NotOverdue')
        callOff(robot, order)
      },
    ),
    noteProgress: call(
      {
        index: 3,
        doc: 'From the robot’s chain: what the robot did.',
        args: { robot: AccountId, id: u64, progress: Progress },
        ...WEIGHT,
      },
      (origin, { robot, id, progress }) => {
        ensure(origins.ensureSibling(origin) === robotOf(robot).home, 'BadOrigin')
        const order = storage.Orders.get(robot)
        if (order?.id !== id) return fail('NoOrder')
        const { client, payment, deadline } = order.terms
        if (progress === 'Accepted') {
          if (funds.reducible(robot, 'Preserve') < order.penalty) return callOff(robot, order)
          currency.reserve(robot, order.penalty)
          storage.Orders.set(robot, { ...order, isAccepted: true })
          return emit('Accepted', { robot })
        }
        if (progress === 'Rejected' || time.now() > deadline) return refund(robot, order)
        storage.Orders.remove(robot)
        currency.unreserve(robot, order.penalty)
        currency.repatriate(client, robot, payment, 'Free')
        emit('Paid', { robot, payment })
      },
    ),
  }
}

function robotChainCalls({ storage, emit, ensure, fail }: OrdersContext, config: OrdersConfig, tell: Tell) {
  const { time, origins, paraId } = config

  const report = (index: number, progress: Progress, doc: string) =>
    call({ index, doc, ...WEIGHT }, (origin) => {
      const robot = ensureSigned(origin)
      const mirror = storage.Mirrors.get(robot) ?? fail('NoOrder')
      ensure(mirror.isAccepted === (progress === 'Completed'), 'WrongStage')
      ensure(progress !== 'Accepted' || time.now() <= mirror.terms.deadline, 'DeadlinePassed')
      if (progress === 'Accepted') storage.Mirrors.set(robot, { ...mirror, isAccepted: true })
      else storage.Mirrors.remove(robot)
      tell(mirror.clientChain, 'noteProgress', { robot, id: mirror.id, progress })
    })

  return {
    accept: report(4, 'Accepted', 'Takes the order, which puts the robot’s penalty at stake.'),
    reject: report(5, 'Rejected', 'Turns the order down.'),
    complete: report(6, 'Completed', 'Reports the work as done. After the deadline, that costs the penalty.'),
    mirror: call(
      {
        index: 7,
        doc: 'From the client’s chain: a new order.',
        args: { robot: AccountId, id: u64, terms: Terms },
        ...WEIGHT,
      },
      (origin, { robot, id, terms }) => {
        const clientChain = origins.ensureSibling(origin)
        if (storage.Robots.get(robot)?.home !== paraId() || storage.Mirrors.has(robot)) {
          return tell(clientChain, 'noteProgress', { robot, id, progress: 'Rejected' })
        }
        storage.Mirrors.set(robot, { id, terms, clientChain, isAccepted: false })
        emit('Mirrored', { robot })
      },
    ),
    dropMirror: call(
      { index: 8, doc: 'From the client’s chain: the order is off.', args: { robot: AccountId, id: u64 }, ...WEIGHT },
      (origin, { robot, id }) => {
        const mirror = storage.Mirrors.get(robot)
        ensure(mirror?.clientChain === origins.ensureSibling(origin) && mirror.id === id, 'NoOrder')
        storage.Mirrors.remove(robot)
      },
    ),
  }
}

export const Orders = declared.implement((pallet, config: OrdersConfig) => {
  const { storage, ensure } = pallet
  const tell = messenger(pallet, config)
  const register = call(
    { index: 0, doc: 'Offers the caller as a robot.', args: { home: ParaId, penalty: Balance }, ...WEIGHT },
    (origin, offer) => {
      const robot = ensureSigned(origin)
      ensure(!storage.Orders.has(robot) && !storage.Mirrors.has(robot), 'Busy')
      storage.Robots.set(robot, { ...offer, orders: storage.Robots.get(robot)?.orders ?? 0n })
    },
  )
  return { calls: { register, ...clientChainCalls(pallet, config, tell), ...robotChainCalls(pallet, config, tell) } }
})
