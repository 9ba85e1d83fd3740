import type { AccountId, Changes, Dispatch, Hash, Header, State } from '../../core'
import type { Cache } from './cache'

/** All that executing a block again needs, besides its header and its parent's state. */
export interface Replay {
  readonly extrinsics: readonly Uint8Array[]
  /** What was changed by hand in the parent's state. */
  readonly edits: readonly Changes[]
  readonly dispatches: readonly Dispatch[]
}

export interface Body extends Replay {
  /** Who signed each extrinsic. */
  readonly senders: readonly (AccountId | undefined)[]
  /** The list of event records, in SCALE. */
  readonly events: Uint8Array
}

/** Heights on the best chain, and the clock. */
export interface ChainPosition {
  readonly head: number
  readonly finalized: number
  /** Below these, states and bodies have been pruned. */
  readonly statesFrom: number
  readonly bodiesFrom: number
  /** Milliseconds of time travel. */
  readonly clockOffset: bigint
}

/** Of a store that does not begin at the genesis. */
export interface Beginning {
  readonly firstNumber: number
  readonly genesisHash: Hash
}

/** Where a chain is kept. It knows no rules: those are `BlockStore`'s. Writes happen inside `transaction`. */
export interface Database {
  readonly cache: Cache
  /** Keeps all of the writes or, if it throws, none. */
  transaction<T>(work: () => T): T

  /** Undefined until there is a chain. */
  position(): ChainPosition | undefined
  setPosition(position: ChainPosition): void

  beginning(): Beginning | undefined
  setBeginning(beginning: Beginning): void

  header(hash: Hash): Header | undefined
  body(hash: Hash): Body | undefined
  state(hash: Hash): State | undefined
  /** `state` must derive from what `state(header.parentHash)` returned. */
  addBlock(hash: Hash, header: Header, state: State): void
  setBody(hash: Hash, body: Body | undefined): void
  /** Only of a block with no children. */
  removeBlock(hash: Hash): void
  /** Only of the oldest block with a state, once `child` is its only child. */
  pruneState(hash: Hash, child: Hash): void

  /** The best chain. */
  hashAt(number: number): Hash | undefined
  setHashAt(number: number, hash: Hash | undefined): void
  /** The blocks that are not on it. */
  sideBlocks(): Iterable<Hash>
  /** Those that were made while the block was the head. */
  sideEdits(hash: Hash): readonly Changes[] | undefined
  /** Without edits, not even an empty list, it is no side block any more. */
  setSide(hash: Hash, edits: readonly Changes[] | undefined): void

  /** Those that wait for the next block. */
  edits(): Changes[]
  addEdit(position: number, changes: Changes): void
  clearEdits(count: number): void

  /** The error for a record that must be there, and is not. */
  missing(what: string): Error
}
