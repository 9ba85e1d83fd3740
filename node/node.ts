import { EventEmitter } from 'node:events'
import {
  type Applied,
  BlockBuilder,
  type Call,
  type ChainInfo,
  type Changes,
  encode,
  genesisHeader,
  type Hash,
  headerHash,
  inherentId,
  isReservedKey,
  type Origin,
  type Runtime,
  type RuntimeDefinition,
  type State,
  TransactionRefused,
  u64,
} from '../runtime'
import { fillBlock, type Selection } from './author'
import { BlockStore, type StoredBlock } from './block-store'
import type { Clock } from './clock'
import { Inclusions } from './inclusions'
import { Pool, type Pooled, type Submission, Validator } from './pool'
import { Runtimes } from './runtimes'

export interface NodeSetup {
  readonly info: ChainInfo
  readonly genesis: State
  /** Those that `:code` may name. */
  readonly runtimes: readonly RuntimeDefinition[]
  readonly clock: Clock
}

export interface SealOptions {
  /** The head unless given. */
  readonly parent?: StoredBlock | undefined
  /** Yes unless false. */
  readonly finalize?: boolean
  /** Calls to make with no extrinsic, after the pool's transactions. */
  readonly dispatches?: readonly (readonly [Origin, Call])[]
  /** Builds nothing if no transaction goes in. */
  readonly unlessEmpty?: boolean
}

export interface Sealed {
  readonly block: StoredBlock
  readonly included: ReadonlyMap<Pooled, Applied>
  readonly dispatched: readonly Applied[]
}

export interface NodeEvents {
  /** Any new block, on the best chain or not. */
  imported: [block: StoredBlock]
  head: [block: StoredBlock]
  finalized: [block: StoredBlock]
  /** The state at the head has changed: by a block, or by an edit. */
  state: [changes: Changes]
  submitted: [submission: Submission]
  /** A transaction was left out of a block for a reason other than being invalid. */
  fault: [cause: unknown]
}

export class InvalidEdit extends Error {
  override readonly name = 'InvalidEdit'
}

export class ConflictsWithFinal extends Error {
  override readonly name = 'ConflictsWithFinal'

  constructor({ hash }: StoredBlock) {
    super(`the block ${hash} is neither the last final block nor after it`)
  }
}

const TIMESTAMP = inherentId('timstap0')

/** A chain, its pool and its authoring. It is synchronous: servers, timers and sockets are built around it. */
export class Node extends EventEmitter<NodeEvents> {
  readonly info: ChainInfo
  readonly blocks: BlockStore
  readonly runtimes: Runtimes
  readonly pool = new Pool(() => this.validator)
  readonly #inclusions = new Inclusions(this.pool)
  readonly #clock: Clock
  /** Made since the head was built. They go into the next block on it. */
  #edits: Changes[] = []
  #state: State
  #validator: Validator | undefined

  constructor({ info, genesis, runtimes, clock }: NodeSetup) {
    super()
    this.setMaxListeners(0)
    this.info = info
    this.runtimes = new Runtimes(runtimes)
    this.runtimes.at(genesis)
    const header = genesisHeader(genesis)
    this.blocks = new BlockStore({
      hash: headerHash(header),
      header,
      extrinsics: [],
      state: genesis,
      edits: [],
      dispatches: [],
    })
    this.#state = genesis
    this.#clock = clock
  }

  get head(): StoredBlock {
    return this.blocks.head
  }

  /** At the head, with the edits. */
  get state(): State {
    return this.#state
  }

  get runtime(): Runtime {
    return this.runtimes.at(this.#state)
  }

  get validator(): Validator {
    return (this.#validator ??= new Validator(this.runtime, this.#state, this.head.hash, this.head.header.number))
  }

  stateOf(block: StoredBlock): State {
    return block.hash === this.head.hash ? this.#state : block.state
  }

  submit(submission: Submission): Hash {
    this.pool.submit(submission)
    this.emit('submitted', submission)
    return submission.extrinsic.hash
  }

  /** Changes the state at the head, without a block. If it throws, nothing has changed. */
  edit(changes: Changes): void {
    const reserved = [...changes.top.keys()].find(isReservedKey)
    if (reserved) throw new InvalidEdit(`${reserved} is the key of a child trie’s root, which cannot be set`)
    const state = this.#state.with(changes, this.runtime.stateVersion)
    this.runtimes.at(state)
    this.#edits.push(changes)
    this.#setState(state)
    this.emit('state', changes)
    this.pool.revalidate()
  }

  seal(options?: SealOptions & { readonly unlessEmpty?: false }): Sealed
  seal(options: SealOptions): Sealed | undefined
  seal({ parent = this.head, finalize = true, dispatches = [], unlessEmpty }: SealOptions = {}): Sealed | undefined {
    if (!this.blocks.buildsOnFinalized(parent)) throw new ConflictsWithFinal(parent)
    const isOnHead = parent.hash === this.head.hash
    const { builder, selection } = this.#open(parent)
    if (isOnHead) this.#discard(selection.rejected)
    if (unlessEmpty && selection.included.size === 0) return undefined
    const dispatched = dispatches.map(([origin, call]) => builder.dispatch(origin, call))
    const { header, extrinsics, state, changes } = this.#finish(builder, selection)
    this.runtimes.at(state)

    const block = {
      hash: headerHash(header),
      header,
      extrinsics,
      state,
      dispatches,
      edits: isOnHead ? this.#edits : [],
    }
    if (isOnHead) this.#edits = []
    this.blocks.insert(block)
    this.emit('imported', block)
    if (finalize || header.number > this.head.header.number) this.#moveHead(block, changes, selection.included.keys())
    if (finalize) this.finalize(block)
    return { block, included: selection.included, dispatched }
  }

  /** Makes a block and its ancestors final. If it is on another fork, that fork becomes the best chain. */
  finalize(block: StoredBlock): void {
    if (!this.blocks.isOnBestChain(block)) {
      if (!this.blocks.buildsOnFinalized(block)) throw new ConflictsWithFinal(block)
      this.#moveHead(block, { top: new Map() }, [])
    }
    for (const final of this.blocks.finalize(block)) {
      this.emit('finalized', final)
      this.#inclusions.finalize(final)
    }
  }

  #open(parent: StoredBlock): { builder: BlockBuilder; selection: Selection } {
    const state = this.stateOf(parent)
    const runtime = this.runtimes.at(state)
    const start = { number: parent.header.number + 1, parentHash: parent.hash, digest: { logs: [] } }
    const builder = new BlockBuilder(runtime, state, start, (code) => this.runtimes.forCode(code))
    builder.applyInherents(new Map([[TIMESTAMP, encode(u64, this.#clock(start.number, runtime.blockTime))]]))
    return { builder, selection: fillBlock(builder, this.pool, runtime.scope) }
  }

  /** Nobody can tell which transaction made a hook fail. If they all stayed, no block could be built again. */
  #finish(builder: BlockBuilder, { included }: Selection): ReturnType<BlockBuilder['finish']> {
    try {
      return builder.finish()
    } catch (cause) {
      for (const transaction of included.keys()) this.pool.discard(transaction, { type: 'invalid', cause })
      throw cause
    }
  }

  #discard(rejected: ReadonlyMap<Pooled, unknown>): void {
    for (const [transaction, cause] of rejected) {
      if (!(cause instanceof TransactionRefused)) this.emit('fault', cause)
      this.pool.discard(transaction, { type: 'invalid', cause })
    }
  }

  #moveHead(block: StoredBlock, changes: Changes, authored: Iterable<Pooled>): void {
    const oldRuntime = this.runtime
    const route = this.blocks.setHead(block)
    const { stateVersion } = this.runtimes.at(block.state)
    this.#setState(this.#edits.reduce((state, edit) => state.with(edit, stateVersion), block.state))
    const { returned, announce } = this.#inclusions.follow(route, authored)
    this.emit('head', block)
    this.emit('state', changes)
    announce()
    if (route.retracted.length > 0 || this.runtime !== oldRuntime) this.pool.revalidate(returned)
    else this.pool.tidy()
  }

  #setState(state: State): void {
    this.#state = state
    this.#validator = undefined
  }
}
