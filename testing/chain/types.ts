/** The types that a runtime's layout gives to a chain's calls, storage, events and errors. */
import type {
  AccountId,
  Call,
  CommonError,
  Event,
  FieldValues,
  Hash,
  Hex,
  Origin,
  Prefix,
  StorageAccessor,
} from '../../core'
import type {
  ApiMethod,
  ArgsOf,
  Constant,
  DeclarationIn,
  ErrorName,
  EventData,
  EventsOf,
  Layout,
  OriginOf,
  PartsIn,
  Provided,
  StorageOf,
} from '../../runtime'

type Names<L extends Layout> = keyof L & string
type Part<L extends Layout, Name extends keyof L, Key extends string> =
  PartsIn<L, Name> extends { readonly [K in Key]: infer Found } ? Found : unknown

/** Arguments may be left out if none is needed. */
type Taking<Args, Returns> = Partial<Args> extends Args ? (args?: Args) => Returns : (args: Args) => Returns

export type Tx<L extends Layout> = {
  readonly [Pallet in Names<L>]: {
    readonly [Name in keyof Part<L, Pallet, 'calls'> & string]: Taking<
      ArgsOf<Part<L, Pallet, 'calls'>[Name]>,
      Call<Pallet, Name, ArgsOf<Part<L, Pallet, 'calls'>[Name]>>
    >
  }
}

export interface Reader<Keys extends readonly unknown[], V, Found> {
  (...keys: Keys): Found
  entries(...prefix: Prefix<Keys>): [keys: Keys, value: V][]
  /** The key in the trie. */
  key(...keys: Keys): Hex
}

export type Storage<L extends Layout> = { readonly [Pallet in Names<L>]: StorageOf<DeclarationIn<L, Pallet>> }

export type Query<L extends Layout> = {
  readonly [Pallet in Names<L>]: {
    readonly [Item in keyof Storage<L>[Pallet]]: Storage<L>[Pallet][Item] extends StorageAccessor<
      infer Keys,
      infer V,
      infer Found
    >
      ? Reader<Keys, V, Found>
      : never
  }
}

export type Constants<L extends Layout> = {
  readonly [Pallet in Names<L>]: {
    readonly [Name in keyof Part<L, Pallet, 'constants'>]: Part<L, Pallet, 'constants'>[Name] extends Constant<infer T>
      ? T
      : never
  }
}

type Merged<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never
type DeclaredApis<L extends Layout> = Merged<
  { [Pallet in Names<L>]: PartsIn<L, Pallet> extends { readonly runtimeApis: infer Apis } ? Apis : never }[Names<L>]
>
type Callable<Method> = Method extends ApiMethod<infer Args, infer Returns> ? Taking<FieldValues<Args>, Returns> : never

/** The runtime APIs that pallets declare. */
export type Apis<L extends Layout> = {
  readonly [Api in keyof DeclaredApis<L>]: DeclaredApis<L>[Api] extends { readonly methods: infer Methods }
    ? { readonly [Name in keyof Methods]: Callable<Methods[Name]> }
    : never
}

type PalletEvent<Pallet extends string, Events> = {
  [Name in keyof Events & string]: Event<Pallet, Name, EventData<Events[Name]>>
}[keyof Events & string]

export type EventIn<L extends Layout> = {
  [Pallet in Names<L>]: PalletEvent<Pallet, EventsOf<DeclarationIn<L, Pallet>>>
}[Names<L>]

/** Such as `Msa.MsaCreated`. */
export type EventName<L extends Layout> = {
  [Pallet in Names<L>]: `${Pallet}.${keyof EventsOf<DeclarationIn<L, Pallet>> & string}`
}[Names<L>]

export type DataOf<L extends Layout, Name> = Name extends `${infer Pallet extends Names<L>}.${infer Item}`
  ? EventData<EventsOf<DeclarationIn<L, Pallet>>[Item & keyof EventsOf<DeclarationIn<L, Pallet>>]>
  : never

export type ErrorIn<L extends Layout> =
  CommonError | { [Pallet in Names<L>]: `${Pallet}.${ErrorName<DeclarationIn<L, Pallet>>}` }[Names<L>]

export type OriginIn<L extends Layout> = {
  [Pallet in Names<L>]: DeclarationIn<L, Pallet> extends { readonly origin: unknown }
    ? Origin<Pallet, OriginOf<DeclarationIn<L, Pallet>>>
    : never
}[Names<L>]

export interface BlockId {
  readonly number: number
  readonly hash: Hash
}

export interface Emitted<L extends Layout> {
  readonly events: readonly EventIn<L>[]
  /** The data of the first event of this name. Throws, with the events that there are, if there is none. */
  event<Name extends EventName<L>>(name: Name): DataOf<L, Name>
}

/** What became of one call. */
export interface Receipt<L extends Layout> extends Emitted<L> {
  readonly call: Call
  readonly block: BlockId
  /** Undefined if the call succeeded. */
  readonly error: ErrorIn<L> | undefined
}

export interface ExtrinsicReceipt<L extends Layout> extends Receipt<L> {
  readonly hash: Hash
}

export interface BlockReport<L extends Layout> extends BlockId, Emitted<L> {
  /** Of the transactions that went in, in order. Inherents have none. */
  readonly receipts: readonly ExtrinsicReceipt<L>[]
}

export interface StorageChange {
  /** Such as `System.Account`. Without it, the key is no pallet's item and the values are bytes. */
  readonly item?: string
  /** A map's keys, unless its hashers hide them. */
  readonly keys?: readonly unknown[] | undefined
  /** The name of the child trie, if it is in one. */
  readonly child?: Hex | undefined
  readonly key: Hex
  /** Undefined where there is no entry. */
  readonly old: unknown
  readonly new: unknown
}

export interface DryRunReport<L extends Layout> extends Omit<Receipt<L>, 'block'> {
  readonly changes: readonly StorageChange[]
}

export interface RemovedBlock extends BlockId {
  readonly extrinsics: readonly Uint8Array[]
  readonly senders: readonly (AccountId | undefined)[]
  readonly changes: readonly StorageChange[]
}

/** The state of a chain at one block. */
export interface View<L extends Layout> {
  readonly query: Query<L>
  readonly constants: Constants<L>
  readonly apis: Apis<L>
}

/** What an edit can reach: every pallet's storage, and the interfaces that pallets give each other. */
export interface Editor<L extends Layout> {
  readonly storage: Storage<L>
  readonly pallets: Provided<L>
}
