/** All that a chain decides about XCM. A part refuses by throwing an `XcmFailure`, unless it says otherwise. */
import type { Call, Hash, Origin, Weight } from '../../../core'
import type { RuntimeServices } from '../../kit'
import type { Delivery, Router } from '../routing'
import type {
  Asset,
  Assets,
  Instruction,
  Junction,
  Junctions,
  Location,
  NetworkId,
  Operand,
  OriginKind,
  SendError,
  Xcm,
  XcmError,
  XcmOutcome,
} from '../types'

export type XcmRuntime = Pick<
  RuntimeServices,
  'pallets' | 'dispatch' | 'dispatchInfo' | 'transaction' | 'encode' | 'decode'
>

export type LocationFilter = (location: Location) => boolean
/** Whether `location` is trusted with `asset`. */
export type AssetTrust = (asset: Asset, location: Location) => boolean
/** Whether `origin` may act as `target`. */
export type Aliaser = (origin: Location, target: Location) => boolean
/** The origin that `Transact` dispatches from, or undefined if `location` has none of that kind. */
export type OriginConverter = (location: Location, kind: OriginKind) => Origin | undefined

/** Keeps the books of some assets. What is withdrawn exists only in the holding register until it is deposited. */
export interface AssetTransactor {
  handles(asset: Asset): boolean
  withdraw(asset: Asset, from: Location): void
  deposit(asset: Asset, to: Location): void
  transfer(asset: Asset, from: Location, to: Location): void
  /** Notes that the asset arrives by teleport. */
  checkIn(asset: Asset): void
  /** Notes that the asset leaves by teleport. */
  checkOut(asset: Asset): void
}

export interface Arrival {
  readonly origin: Location
  readonly message: Xcm
  readonly weight: Weight
  /** Weight that is already paid for, such as by a transaction's fee. */
  readonly credit: Weight
}

/** The message as it is to run, and the id that it is to go by if the barrier found one. */
export interface Admission {
  readonly message: Xcm
  readonly id?: Hash | undefined
}

/** Decides whether a message is worth running at all. Undefined refuses it. */
export type Barrier = (arrival: Arrival) => Admission | undefined

export interface Weigher {
  /** Counting those of error handlers, appendices and `ExecuteWithOrigin`. */
  readonly maxInstructions: number
  /** Without the call or the instructions that it carries, which the executor adds. */
  weigh(instruction: Instruction): Weight
}

/** Takes fees that are in no account. Where there is none, they are burned. */
export type FeeCollector = (fees: Assets) => void

/** Sells weight for one fungible asset. */
export interface Trader {
  readonly asset: Location
  price(weight: Weight): bigint
  /** Gets what is left after refunds, when the message ends. */
  readonly collect?: FeeCollector | undefined
}

export interface DeliveryFees {
  /** The origins that send for free. */
  readonly isWaived?: LocationFilter
  readonly collect?: FeeCollector
}

export interface AssetTraps {
  /** Keeps what a message left in holding, for `origin` to claim. Returns the weight of doing so. */
  trap(origin: Location, assets: Assets): Weight
  /** Gives up exactly these assets, if it has them for `origin`. */
  claim(origin: Location, ticket: Location, assets: Assets): boolean
}

export interface ResponseHandler {
  isExpected(origin: Location, queryId: bigint, querier: Location | undefined): boolean
  receive(origin: Location, response: Operand<'QueryResponse'>): void
}

export interface VersionSubscriptions {
  start(subscriber: Location, queryId: bigint, maxResponseWeight: Weight): void
  stop(subscriber: Location): void
}

/** Undefined is no deal. With `maximal`, all of `give` is spent; without, only what `want` costs. */
export interface AssetExchanger {
  /** Returns all that goes back into holding: what was bought, and the change. */
  exchange(origin: Location | undefined, give: Assets, want: Assets, maximal: boolean): Assets | undefined
  /** How much of `payment` buys `want`. It lets a message pay for delivery in the asset that paid for its weight. */
  quote?(payment: Location, want: Asset): bigint | undefined
}

export interface AssetLocker {
  /** Locks the owner's asset here, until `unlocker` says otherwise. */
  lock(asset: Asset, owner: Location, unlocker: Location): void
  unlock(asset: Asset, owner: Location, unlocker: Location): void
  /** Notes that `locker` has locked the owner's asset there, for us to unlock. */
  noteUnlockable(asset: Asset, owner: Location, locker: Location): void
  reduceUnlockable(asset: Asset, owner: Location, locker: Location): void
}

export interface Export {
  readonly network: NetworkId
  /** The same for all messages between one origin and one destination. */
  readonly channel: number
  /** The origin's path from the top of the universe. */
  readonly source: Junctions
  readonly destination: Junctions
  readonly message: Xcm
}

export interface HrmpHandlers {
  openRequested?(request: Operand<'HrmpNewChannelOpenRequest'>): void
  accepted?(acceptance: Operand<'HrmpChannelAccepted'>): void
  closing?(closure: Operand<'HrmpChannelClosing'>): void
}

/** For the XCM pallet's events. They are taken back with the instruction, if that is. */
export interface XcmEvents {
  sent(origin: Location, destination: Location, id: Hash): void
  sendFailed(origin: Location, destination: Location, error: SendError, id: Hash): void
  instructionFailed(origin: Location, error: XcmError, id: Hash): void
}

export interface FailedInstruction {
  readonly instruction: Instruction
  /** What lay behind the error, such as a dispatch error. */
  readonly detail?: string | undefined
}

export interface Execution {
  readonly origin: Location
  readonly message: Xcm
  /** The id that the message came with, or the one that the barrier found in it. */
  readonly id: Hash
  readonly outcome: XcmOutcome
  /** The instruction that the outcome's error is from, which may be in an error handler or an appendix. */
  readonly failure?: FailedInstruction | undefined
}

export interface XcmConfig {
  /** This chain's path from the top of the universe. A function, since a parachain keeps its id in storage. */
  readonly universalLocation: () => Junctions
  readonly router: Router
  readonly barrier: Barrier
  readonly weigher: Weigher
  /** The first that the payment satisfies sells. If none does, `TooExpensive`. */
  readonly traders: readonly Trader[]
  /** Comes after `traders`, for assets that only storage knows. */
  readonly traderFor?: (asset: Location) => Trader | undefined
  /** The first that handles an asset keeps it. If none does, `AssetNotFound`. */
  readonly transactors: readonly AssetTransactor[]
  /** Without it, `Transact` fails with `BadOrigin`. */
  readonly originConverter?: OriginConverter
  /** The calls that `Transact` may make. All unless given. */
  readonly isSafeCall?: (call: Call) => boolean
  /** Nobody unless given. */
  readonly isReserve?: AssetTrust
  /** Nobody unless given. */
  readonly isTeleporter?: AssetTrust
  /** Holding has room for twice as many assets. 64 unless given. */
  readonly maxAssetsIntoHolding?: number
  readonly deliveryFees?: DeliveryFees
  /** Without it, what is left in holding is burned, and claims fail with `UnknownClaim`. */
  readonly traps?: AssetTraps
  /** Without it, responses are ignored. */
  readonly responses?: ResponseHandler
  /** Without it, `Unimplemented`. */
  readonly subscriptions?: VersionSubscriptions
  /** Without it, `NoDeal`. */
  readonly exchanger?: AssetExchanger
  /** Without it, `AssetNotFound`. */
  readonly locker?: AssetLocker
  /** A router to other global consensus systems. Without it, `Unroutable`. */
  readonly exporter?: (request: Export) => Delivery | undefined
  /** Without it, `AliasOrigin` fails with `NoPermission`. */
  readonly aliaser?: Aliaser
  /** Whether `origin` speaks for another global consensus. Without it, `InvalidLocation`. */
  readonly isUniversalAlias?: (origin: Location, global: Junction) => boolean
  /** Without them, the notifications succeed and do nothing. */
  readonly hrmp?: HrmpHandlers
  /** What `QueryPallet` and `ExpectPallet` see, by module name such as `pallet_balances`. 0.0.0 unless given. */
  readonly crateVersions?: Readonly<Record<string, readonly [major: number, minor: number, patch: number]>>
  readonly events?: XcmEvents
  /** Hears of each message when it ends or is refused, even in a dry run or a call that is later taken back. */
  readonly observer?: (execution: Execution) => void
}
