/** What a pallet's implementation returns. Every part is optional. */
import type {
  Call,
  Fields,
  FieldValues,
  Hex,
  Origin,
  SessionKey,
  Signatures,
  TransactionSource,
  Type,
  Validity,
  Weight,
} from '../../core'
import type { Calls } from './call'
import type { RpcMethod, RuntimeApi } from './endpoints'
import type { Extension, SignedTransaction } from './extension'

export interface Constant<T = unknown> {
  readonly type: Type<T>
  readonly doc: string
  /** Whether `get` reads storage, so that two chains of one runtime may differ in it. */
  readonly isStored?: boolean
  get(): T
}

/** `value` may be a function, for what is not known until the whole runtime is set up. */
export function constant<T>(type: Type<T>, value: NoInfer<T> | (() => NoInfer<T>), doc: string): Constant<T> {
  return { type, doc, get: typeof value === 'function' ? (value as () => T) : () => value }
}

export interface Genesis<F extends Fields = Fields> {
  readonly fields: F
  readonly defaults: FieldValues<F>
  /** Throws a plain error at a config that makes no sense. */
  build(config: FieldValues<F>): void
}

export function genesis<F extends Fields>(
  fields: F,
  defaults: FieldValues<NoInfer<F>>,
  build: (config: FieldValues<NoInfer<F>>) => void,
): Genesis<F> {
  return { fields, defaults, build }
}

/** In the order in which they run. Those that return a weight say how much they used. */
export interface Hooks {
  /** In the first block of a new runtime, after the pallet's migrations. */
  onRuntimeUpgrade?(): Weight | void
  onInitialize?(block: number): Weight | void
  /** After the inherents, if weight is left. */
  onPoll?(block: number, remaining: Weight): Weight | void
  /** After the extrinsics, if weight is left. */
  onIdle?(block: number, remaining: Weight): Weight | void
  onFinalize?(block: number): void
  /** Throws if the pallet's storage breaks one of its rules. Blocks never run it: checks of an upgrade do. */
  tryState?(block: number): void
}

/** Runs at an upgrade if the stored version of the pallet is `from`, and then stores `to`. */
export interface Migration<Noted = unknown> {
  readonly from: number
  readonly to: number
  migrate(): Weight | void
  /** With `postUpgrade`, a check that only runs when an upgrade is tried. Each throws to fail it. */
  preUpgrade?(): Noted
  postUpgrade?(noted: Noted): void
}

export function migration<Noted>(definition: Migration<Noted>): Migration {
  return definition
}

/** A call that the block's author makes from data that the node supplies. */
export interface Inherent<Data = unknown> {
  /** Eight letters, which name the data. */
  readonly id: string
  readonly data: Type<Data>
  /** The pallet's call. */
  readonly call: string
  /** The call's arguments. */
  create(data: Data): unknown
  /** Makes the data from the open block's state, when the node has none. */
  fallback?(): Data
  /** Whether a block goes without the call when there is no data. Otherwise no block can be built. */
  readonly optional?: boolean
}

export function inherent<Data>(definition: Inherent<Data>): Inherent {
  return definition
}

/** A log that the header has before the block runs. Pallets read it from `system.preRuntimeLog`. */
export interface PreRuntimeDigest {
  /** Four letters, which name the consensus engine. */
  readonly engine: string
  /** Runs on the parent's state, and only where the block is authored. `time` is the node's, in milliseconds. */
  create(time: bigint): Uint8Array
}

export interface UnsignedValidator {
  /** Calls `invalid` unless this call of the pallet may come with no signature. */
  validate(call: Call, source: TransactionSource): Validity
  /** In a block, before dispatch. Without it, `validate` runs there too. */
  prepare?(call: Call): void
}

/** Limits what a transaction can do, whichever extensions the runtime lists and however its calls are wrapped. */
export interface Guard {
  /** Before a signed transaction's extensions, in the pool and in a block. It may call `invalid`. */
  enter(transaction: SignedTransaction): void
  /** Before every call at any depth, also root's, and also outside a transaction. It may fail the call. */
  screen(origin: Origin, call: Call): void
  /** In a block, after the extensions have settled. In the pool, what `enter` wrote is thrown away. */
  leave(): void
}

export interface Parts {
  readonly calls?: Calls
  readonly constants?: Readonly<Record<string, Constant>>
  readonly genesis?: Genesis
  readonly hooks?: Hooks
  readonly migrations?: readonly Migration[]
  readonly inherent?: Inherent
  readonly preRuntimeDigest?: PreRuntimeDigest
  /** The key of code that is to become `:code` in a later block. A node refuses there what it could not run. */
  readonly pendingCodeKey?: () => Hex
  /** For the pallet that keeps the time: that of the last block, in milliseconds. */
  readonly time?: () => bigint
  /** Time travel gives the last block this time. It rewrites what the pallet has derived from the old one. */
  readonly onTimeTravel?: (time: bigint) => void
  /** A validator's keys, in the order of their encoding. One Aura key unless some pallet says. */
  readonly sessionKeys?: readonly SessionKey[]
  readonly unsigned?: UnsignedValidator
  /** A runtime that lists no extensions gets these after System's. */
  readonly extensions?: readonly Extension[]
  /** The runtime's signature type, where only this pallet's guard makes it safe. */
  readonly signatures?: Signatures
  readonly guard?: Guard
  readonly runtimeApis?: Readonly<Record<string, RuntimeApi>>
  readonly rpc?: Readonly<Record<string, RpcMethod>>
  /** The interfaces and extensions that a runtime can hand to other pallets. */
  readonly provides?: object
}
