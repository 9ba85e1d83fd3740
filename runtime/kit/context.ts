/** What a pallet's implementation is given. */
import type {
  AccessorOf,
  AccountId,
  AddressLookup,
  Call,
  CommonError,
  DispatchInfo,
  Extrinsic,
  Hash,
  Hex,
  MultiAddress,
  Origin,
  Outcome,
  Reason,
  RuntimeVersion,
  Store,
  Type,
  Value,
  Weight,
} from '../../core'
import type { Benchmarks, Cost, Weights } from './benchmarks'
import type { Declaration, EventData } from './declaration'
import type { SystemInterface } from './system'

/** The runtime around a pallet. Use it in calls and hooks, not while the pallet is being set up. */
export interface RuntimeServices {
  readonly version: RuntimeVersion
  /** In the order of their indices. `module` is the Rust module that a pallet's types are named after. */
  readonly pallets: readonly { readonly name: string; readonly index: number; readonly module: string }[]
  readonly accountAt: AddressLookup
  /** Dispatches a call in a transaction of its own. A failure is returned, not thrown. */
  dispatch(origin: Origin, call: Call): Outcome
  /** The same, past the runtime's and the origin's call filters. */
  dispatchUnfiltered(origin: Origin, call: Call): Outcome
  dispatchInfo(call: Call): DispatchInfo
  /** With the weight of its extensions. */
  extrinsicInfo(extrinsic: Extrinsic): DispatchInfo
  /** In camelCase. None if there is no such pallet. */
  callNames(pallet: string): readonly string[]
  /** A value that the outermost running call shares with all calls inside it. A failure does not take it back. */
  dispatchContext<T>(key: string, create: () => T): T
  /** Runs `work` once the outermost running call has ended, so that a failure cannot take its writes back. */
  afterDispatch(work: () => void): void
  /** Runs `work`, and takes back its writes and events if it throws or if `keep` refuses its result. */
  transaction<T>(work: () => T, keep?: (result: T) => boolean): T
  /** The root that the state would have with the writes so far. Between blocks, that of the head's state. */
  storageRoot(): Hash
  /** For types that only the whole runtime knows, such as `Call`. */
  encode<T>(type: Type<T>, value: NoInfer<T>): Uint8Array
  decode<T>(type: Type<T>, bytes: Uint8Array): T
}

type Member<D, Key extends keyof Declaration> = D extends { readonly [K in Key]: infer Part } ? Part : unknown

export type StorageOf<D> = { readonly [Item in keyof Member<D, 'storage'>]: AccessorOf<Member<D, 'storage'>[Item]> }
export type EventsOf<D> = Member<D, 'events'>
type ErrorsOf<D> = Member<D, 'errors'>
export type ErrorName<D> = {
  [Name in keyof ErrorsOf<D> & string]: ErrorsOf<D>[Name] extends { readonly fields: object }
    ? `${Name}(${string})`
    : Name
}[keyof ErrorsOf<D> & string]
export type OriginOf<D> = Value<Member<D, 'origin'>>
type ReasonName<D> = Extract<Member<D, 'holdReasons'> | Member<D, 'freezeReasons'>, readonly string[]>[number]

type EmitArguments<Data> = [Data] extends [undefined]
  ? [data?: undefined, topics?: readonly Hash[]]
  : [data: Data, topics?: readonly Hash[]]

export interface Context<D = Declaration> {
  /** The pallet's name in this runtime. One pallet can be there several times, under different names. */
  readonly name: string
  readonly storage: StorageOf<D>
  /** The version that the pallet's storage is at, which is the declared one unless a migration is missing. */
  readonly storedVersion: () => number
  /** The main trie by raw key, for Substrate's well-known keys. */
  readonly rawStorage: Store
  /** For indexes that RPC methods read. It is no part of the state root. */
  readonly offchain: Store
  readonly childTrie: (name: Hex) => Store
  readonly emit: <Name extends keyof EventsOf<D> & string>(
    name: Name,
    ...rest: EmitArguments<EventData<EventsOf<D>[Name]>>
  ) => void
  readonly fail: (error: ErrorName<D> | CommonError) => never
  readonly ensure: (condition: boolean, error: ErrorName<D> | CommonError) => void
  /** The full name of one of the pallet's errors, as an `Outcome` or an event holds it. */
  readonly error: (error: ErrorName<D>) => `${string}.${string}`
  readonly reason: (reason: ReasonName<D>) => Reason
  /** One of the pallet's own origins, to dispatch from. */
  readonly origin: (value: OriginOf<D>) => Origin
  /** The value of `origin`, if it is one of this pallet's. */
  readonly ownOrigin: (origin: Origin) => OriginOf<D> | undefined
  /** The account at an address. Fails with `CannotLookup`. */
  readonly lookup: (address: MultiAddress) => AccountId
  /** Puts the runtime's price for database access on a table of benchmarks. */
  readonly weigh: <Table extends Benchmarks>(table: Table) => Weights<Table>
  readonly price: (cost: Cost) => Weight
  readonly system: SystemInterface
  readonly runtime: RuntimeServices
}
