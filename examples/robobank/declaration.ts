import {
  AccountId,
  Balance,
  blake2_128Concat,
  bool,
  boundedBytes,
  type ContextOf,
  definePallet,
  enumeration,
  event,
  map,
  ParaId,
  struct,
  u64,
  type Value,
} from 'palletry'

export const Task = boundedBytes(256)

export const Terms = struct('pallet_orders::Terms', {
  client: AccountId,
  payment: Balance,
  /** In milliseconds since 1970. */
  deadline: u64,
  task: Task,
})

/** The id tells an order from an earlier one for the same robot, whose messages may still be on their way. */
const Order = struct('pallet_orders::Order', { id: u64, terms: Terms, penalty: Balance, isAccepted: bool })
export type Order = Value<typeof Order>

const Mirror = struct('pallet_orders::Mirror', { id: u64, terms: Terms, clientChain: ParaId, isAccepted: bool })
export type Mirror = Value<typeof Mirror>

export const Progress = enumeration('pallet_orders::Progress', ['Accepted', 'Rejected', 'Completed'])
export type Progress = Value<typeof Progress>

const byRobot = blake2_128Concat(AccountId)

export const declared = definePallet('Orders', {
  doc: 'Lets a client on one parachain hire a robot that lives on another. A robot has one order at a time.',
  storage: {
    Robots: map(byRobot, struct('pallet_orders::Robot', { home: ParaId, penalty: Balance, orders: u64 }), {
      doc: 'Each robot’s home chain, what it pays for a missed deadline, and how many orders it has had here.',
    }),
    Orders: map(byRobot, Order, { doc: 'On the client’s chain, which holds the money: the open orders.' }),
    Mirrors: map(byRobot, Mirror, { doc: 'On the robot’s chain: its copy of an open order.' }),
  },
  events: {
    Ordered: event('A client’s payment is reserved.', { robot: AccountId, client: AccountId }),
    Mirrored: event('An order has reached the robot’s chain.', { robot: AccountId }),
    Accepted: event('The robot’s penalty is reserved.', { robot: AccountId }),
    Paid: event('The robot has its payment, and its penalty back.', { robot: AccountId, payment: Balance }),
    Refunded: event('The client has its payment back, and any penalty.', { robot: AccountId, penalty: Balance }),
  },
  errors: {
    UnknownRobot: 'The robot is not registered here.',
    Busy: 'The robot has an open order.',
    NoOrder: 'There is no such order.',
    WrongStage: 'An order is accepted or rejected first, and completed after that.',
    DeadlinePassed: 'The deadline has passed.',
    NotOverdue: 'The deadline has not passed.',
  },
})

export type OrdersContext = ContextOf<typeof declared>
