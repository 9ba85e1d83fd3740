/**
 * The one seam between a node and a runtime. As in Substrate, a node holds extrinsics as opaque bytes, and asks for all
 * else. The seam is at the level of a block, so that an engine can keep its decoded values and check a signature once.
 */
import { type Hex, toHex, utf8 } from './bytes'
import { decode, encode, type Fields, type FieldValues, struct, type Variant } from './codec'
import type { SchemeName, Signer } from './crypto'
import type { ChainDescription } from './description'
import { NoSuchMethod } from './errors'
import { snakeCase } from './names'
import type {
  AccountId,
  Call,
  Digest,
  Hash,
  Header,
  OpaqueExtrinsic,
  Outcome,
  RuntimeVersion,
  TransactionSource,
  ValidTransaction,
} from './primitives'
import type { RpcNode } from './rpc'
import type { Overlay } from './storage'
import type { Changes, State } from './trie'

export interface Engine {
  readonly version: RuntimeVersion
  /** The version as `state_getRuntimeVersion` gives it. */
  readonly versionJson: unknown
  /** Milliseconds. */
  readonly blockTime: number
  readonly description: ChainDescription
  /** In the order of their encoding. */
  readonly sessionKeys: readonly SessionKey[]
  /** The chain's own JSON-RPC methods. */
  readonly rpc: Readonly<Record<string, ChainRpcMethod>>
  /** What the node's user should know while this engine runs the chain. */
  readonly notice?: string | undefined

  /** A runtime API by its exported name, such as `Core_version`. Its writes are thrown away. Throws `NoSuchMethod`. */
  call(state: State, method: string, input: Uint8Array): Uint8Array
  /** Throws `CodecError` if it is no extrinsic of this runtime. */
  inspect(extrinsic: OpaqueExtrinsic): ExtrinsicFacts
  /** For the block after the one with this state and hash. */
  validator(state: State, parentHash: Hash): Validator
  /** `overlay` is a new one, on the parent's state. Without `authoring`, the block is somebody else's. */
  open(overlay: Overlay, start: BlockStart, authoring?: Authoring): BlockInProgress
  /** Of the block that left this state, if the runtime keeps it. */
  timeOf(state: State): bigint | undefined
  /** The writes that make `time` the time of the block that left this state. */
  timeTravel(state: State, time: bigint): Changes
}

/** `:code` picks the engine. */
export interface Engines {
  /** The same code gives the same engine. Throws `UnrunnableCode`. */
  forCode(code: Uint8Array | undefined): Engine
  /** For a copy of a chain, if engines can be added to this. */
  fork?(): Engines
}

export interface ExtrinsicFacts {
  readonly sender: AccountId | undefined
  /** The name of its call, if it is an inherent. */
  readonly inherent: string | undefined
}

export interface Validator {
  /** Throws `TransactionRefused`. */
  validate(extrinsic: OpaqueExtrinsic, source: TransactionSource): ValidTransaction
  nonce(who: AccountId): number
  /** `call` is a value of the description's `Call`. */
  sign?(signer: Signer<Variant>, call: Call, choices: SigningChoices): OpaqueExtrinsic
  /** Lets a node check a plain sr25519 signature on another thread. */
  signatureOf?(extrinsic: OpaqueExtrinsic): SignatureClaim | undefined
}

export interface SignatureClaim {
  readonly signature: Hex
  readonly message: Uint8Array
  readonly who: AccountId
  /** Spares the engine its own check. */
  accept(): void
}

/** What the sender of a transaction may choose. */
export interface SigningChoices {
  readonly nonce: number
  readonly tip?: bigint | undefined
  /** How many blocks it stays valid for. Immortal unless given. */
  readonly mortality?: number | undefined
}

export interface SessionKey {
  /** Four letters, which name its purpose. */
  readonly keyType: string
  readonly scheme: SchemeName
}

export interface BlockStart {
  readonly number: number
  readonly parentHash: Hash
  readonly digest: Digest
}

/** What the node knows and the runtime cannot, such as the time: SCALE bytes by `inherentId`. */
export type InherentData = ReadonlyMap<Hex, Uint8Array>

export function inherentId(letters: string): Hex {
  return toHex(utf8(letters))
}

export const TIMESTAMP_INHERENT = inherentId('timstap0')

export interface Authoring {
  /** The engine makes its inherents from this, and the logs that the header lacks. It has the time at least. */
  readonly inherents: InherentData
  /** Sees the code that a call leaves in `:code`, or has waiting for it. If it throws, the call is taken back. */
  checkCode?(code: Uint8Array | undefined): void
}

/** A call that is made with no extrinsic, in SCALE. */
export interface Dispatch {
  readonly origin: Uint8Array
  readonly call: Uint8Array
}

/** If a method throws, the block is as it was before. */
export interface BlockInProgress {
  /** Throws `TransactionRefused`. A call that fails is an outcome. */
  apply(extrinsic: OpaqueExtrinsic): Applied
  /** With no signature, nonce, fee or weight. No extrinsic may follow. */
  dispatch(dispatch: Dispatch): Applied
  finish(): FinishedBlock
}

/** How a call ended, and which of the block's events are its own. */
export interface Applied {
  readonly outcome: Outcome
  readonly events: readonly [start: number, end: number]
}

export interface FinishedBlock {
  readonly header: Header
  readonly extrinsics: readonly Uint8Array[]
  /** Who signed each extrinsic. */
  readonly senders: readonly (AccountId | undefined)[]
  readonly state: State
  readonly changes: Changes
}

export interface ChainRpcMethod {
  /** In order, in the JSON form of their types. */
  readonly params: Fields
  /** Whether a last parameter names the block to read. Otherwise it reads the head. */
  readonly at?: 'optional' | 'required' | undefined
  /** Returns JSON. */
  answer(state: State, params: FieldValues<Fields>, node: RpcNode): unknown
}

/** A runtime API with decoded arguments and a decoded result. */
export function callMethod(engine: Engine, state: State, api: string, method: string, args: object = {}): unknown {
  const { apis, scope } = engine.description
  const [found, name] = [apis[api]?.methods[method], `${api}_${snakeCase(method)}`]
  if (!found) throw new NoSuchMethod(`the runtime ${engine.version.specName} has no ${name}`)
  const input = encode(struct('', found.args ?? {}), args as FieldValues<Fields>, scope)
  return decode(found.returns, engine.call(state, name, input), scope)
}
