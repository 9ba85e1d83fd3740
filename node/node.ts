import { EventEmitter } from 'node:events'
import {
  type Applied,
  type Call,
  type ChainInfo,
  type Changes,
  type Extrinsic,
  finish,
  type Hash,
  type Header,
  isReservedKey,
  type Origin,
  type Runtime,
  type RuntimeDefinition,
  type State,
  TransactionRefused,
} from '../runtime'
import { fillBlock, type Selection } from './author'
import type { Clock } from './clock'
import { ConflictsWithFinal, InvalidEdit } from './errors'
import { type Authorship, Draft, type Executed, replay } from './execution'
import { Inclusions } from './inclusions'
import { Keystore } from './keystore'
import { memoryGuard } from './memory'
import { Pool, type Pooled, type PoolLimit, type Submission, Validator } from './pool'
import { type RuntimeLookup, Runtimes } from './runtimes'
import { Sealer } from './sealing'
import {
  BlockStore,
  type Database,
  MemoryDatabase,
  type Pruning,
  type Replay,
  type Route,
  type StoredBlock,
} from './store'

export interface NodeSetup {
  readonly info: ChainInfo
  /** Needed unless the database has a chain. */
  readonly genesis?: State | undefined
  /** Those that `:code` may name. */
  readonly runtimes: readonly RuntimeDefinition[]
  /** Finds any others. */
  readonly runtimeNamed?: RuntimeLookup | undefined
  readonly clock: Clock
  /** A new one in memory unless given. */
  readonly database?: Database | undefined
  readonly pruning?: Pruning | undefined
  readonly poolLimit?: PoolLimit | undefined
  /** Whether transactions may carry Chopsticks' mock signature. */
  readonly mockSignatures?: boolean | undefined
  /** One with Alice's keys unless given. */
  readonly keystore?: Keystore | undefined
}

export interface SealOptions extends Authorship {
  /** The head unless given. */
  readonly parent?: StoredBlock | undefined
  /** Yes unless false. */
  readonly finalize?: boolean
  /** In place of the pool's transactions. If one is refused, no block is built. */
  readonly extrinsics?: readonly Extrinsic[] | undefined
  /** How many of the pool's transactions may go in. */
  readonly limit?: number | undefined
  /** Calls to make with no extrinsic, after the transactions. */
  readonly dispatches?: readonly (readonly [Origin, Call])[]
  /** Builds nothing if no transaction goes in. */
  readonly unlessEmpty?: boolean
}

/** A block that is not in the chain yet. */
export interface Built extends Executed {
  readonly included: ReadonlyMap<Pooled, Applied>
  readonly dispatched: readonly Applied[]
}

export interface Sealed extends Pick<Built, 'included' | 'dispatched'> {
  readonly block: StoredBlock
}

export interface NodeEvents {
  /** How long a block took to build, or to execute again. */
  executed: [how: 'built' | 'imported', block: Executed, milliseconds: number]
  /** Any new block, on the best chain or not. */
  imported: [block: StoredBlock]
  head: [block: StoredBlock]
  /** Oldest first. */
  finalized: [blocks: readonly StoredBlock[]]
  /** The head was moved by hand, perhaps to before what was final. `head` and `finalized` follow. */
  rewound: [block: StoredBlock]
  /** The state at the head has changed: by a block, or by an edit. */
  state: [changes: Changes]
  submitted: [submission: Submission]
  refused: [submission: Submission, cause: unknown]
  /** A block could not be sealed, or a transaction was left out of one for a reason other than being invalid. */
  fault: [cause: unknown]
  /** A client's transaction has become ready, perhaps because the state moved. */
  ready: []
  /** Something that the node's user should know, and that is no failure. */
  notice: [text: string]
}

const NO_CHANGES: Changes = { top: new Map() }

/**
 * A chain, its pool and its authoring. It is synchronous: servers, timers and sockets are built around it. Each change
 * is in the database before anybody hears of it.
 */
export class Node extends EventEmitter<NodeEvents> {
  readonly info: ChainInfo
  readonly blocks: BlockStore
  readonly runtimes: Runtimes
  readonly pool: Pool
  readonly sealer = new Sealer(this)
  readonly mockSignatures: boolean
  readonly keystore: Keystore
  /** Takes over `seal`, for a parachain, whose blocks only count once its relay chain has included them. */
  sealElsewhere: ((options: SealOptions) => Sealed | undefined) | undefined
  readonly #inclusions: Inclusions
  readonly #ensureRoom: () => void
  /** By the list of edits, which lasts as long as the body that holds it. */
  readonly #editedStates = new WeakMap<readonly Changes[], State>()
  #state!: State
  #runtime!: Runtime
  #validator: Validator | undefined

  constructor(readonly setup: NodeSetup) {
    super()
    this.setMaxListeners(0)
    this.info = setup.info
    this.mockSignatures = setup.mockSignatures ?? false
    this.runtimes = new Runtimes(setup.runtimes, setup.runtimeNamed)
    this.keystore = setup.keystore ?? new Keystore()
    this.pool = new Pool(
      () => this.validator,
      setup.poolLimit,
      ({ source }) => source === 'External' && this.emit('ready'),
    )
    this.#ensureRoom = memoryGuard((text) => this.emit('notice', text))
    this.#inclusions = new Inclusions(this.pool)
    this.blocks = new BlockStore(setup.database ?? new MemoryDatabase(), setup.genesis, setup.pruning)
    this.#loadState()
  }

  get head(): StoredBlock {
    return this.blocks.head
  }

  /** At the head, with the edits. */
  get state(): State {
    return this.#state
  }

  get runtime(): Runtime {
    return this.#runtime
  }

  get validator(): Validator {
    return (this.#validator ??= new Validator(this.runtime, this.#state, this.head.hash, this.head.number))
  }

  /** As clients saw it while the block was the head: with the edits that were made then. */
  stateOf(block: StoredBlock): State {
    if (block.hash === this.head.hash) return this.#state
    const [{ state }, edits] = [block, this.blocks.editsAt(block)]
    if (edits.length === 0) return state
    if (!this.#editedStates.has(edits)) this.#editedStates.set(edits, this.runtimes.edited(state, edits))
    return this.#editedStates.get(edits) as State
  }

  /** The time that the node offers to the block with this number. */
  timeAt(number: number): bigint {
    const time = this.setup.clock(number, this.runtime.blockTime) + this.blocks.marks.clockOffset
    return time > 0n ? time : 0n
  }

  submit(submission: Submission): Hash {
    try {
      this.pool.submit(submission)
    } catch (cause) {
      this.emit('refused', submission, cause)
      throw cause
    }
    this.emit('submitted', submission)
    return submission.extrinsic.hash
  }

  /** Changes the state at the head, without a block. If it throws, nothing has changed. */
  edit(changes: Changes, time?: bigint): void {
    finish(this.editInSteps(changes, time))
  }

  /** The same, with pauses. `time` becomes the head's and the clock's. What is derived from the time follows any change of it. */
  *editInSteps(changes: Changes, time?: bigint): Generator<void, void> {
    for (const key of changes.top.keys()) {
      if (isReservedKey(key)) throw new InvalidEdit(`${key} is the key of a child trie’s root, which cannot be set`)
    }
    this.#ensureRoom()
    const before = this.#state
    const prepared = yield* before.withInSteps(changes, this.runtime.stateVersion)
    // A block or another edit may have come meanwhile.
    let state = before === this.#state ? prepared : this.runtimes.edited(this.#state, [changes])
    const runtime = this.runtimes.at(state)
    const written = runtime.timeOf(state)
    const newTime = time ?? (written === this.runtime.timeOf(this.#state) ? undefined : written)
    const derived = newTime === undefined ? undefined : runtime.timeTravel(state, newTime)
    const edit = derived ? { ...changes, top: new Map([...derived.top, ...changes.top]) } : changes
    if (derived) state = this.runtimes.edited(this.#state, [edit])
    this.blocks.transaction(() => {
      this.blocks.addEdit(edit)
      if (time !== undefined) this.setClock(time, this.head.number)
    })
    this.#setState(state)
    this.emit('state', edit)
    this.pool.revalidate()
  }

  /** From now on the clock runs as if it had offered `time` to the block with this number. */
  setClock(time: bigint, number: number): void {
    this.blocks.setClockOffset(time - this.setup.clock(number, this.runtime.blockTime))
  }

  seal(options?: SealOptions & { readonly unlessEmpty?: false }): Sealed
  seal(options: SealOptions): Sealed | undefined
  seal(options: SealOptions = {}): Sealed | undefined {
    if (this.sealElsewhere) return this.sealElsewhere(options)
    const built = this.build(options)
    return built && { block: this.add(built, options.finalize), included: built.included, dispatched: built.dispatched }
  }

  /** Builds a block and leaves the chain as it is. Transactions that turn out invalid leave the pool. */
  build(options: SealOptions): Built | undefined {
    const { parent = this.head, extrinsics, dispatches = [] } = options
    if (!this.blocks.buildsOnFinalized(parent)) throw new ConflictsWithFinal(parent)
    this.#ensureRoom()
    const started = performance.now()
    const draft = new Draft(this, parent, options)
    for (const extrinsic of extrinsics ?? []) draft.builder.apply(extrinsic.decodedBy(draft.runtime.scope))
    const { included, rejected, postponed } = fillBlock(draft, this.pool, extrinsics ? 0 : options.limit)
    if (parent.hash === this.head.hash) this.#discard(rejected)
    if (options.unlessEmpty && included.size === 0 && postponed.size === 0) return undefined
    const dispatched = dispatches.map(([origin, call]) => draft.dispatch(origin, call))
    const built = { ...this.#finish(draft, included), included, dispatched }
    this.emit('executed', 'built', built, performance.now() - started)
    return built
  }

  /** Executes a block that another node built, and adds it. Throws `InvalidBlock`. */
  import(header: Header, body: Replay, finalize = true): StoredBlock {
    this.#ensureRoom()
    const started = performance.now()
    const block = finish(replay(this, header, body))
    this.emit('executed', 'imported', block, performance.now() - started)
    return this.add(block, finalize)
  }

  /** Adds an executed block. It becomes the head if it is to be final, or is higher than the head. */
  add(executed: Executed & Partial<Built>, finalize = true): StoredBlock {
    const { blocks } = this
    const { header } = executed
    const parent = blocks.byHash(header.parentHash) as StoredBlock
    if (!blocks.buildsOnFinalized(parent)) throw new ConflictsWithFinal(parent)
    this.runtimes.at(executed.state)
    const { block, route, final } = blocks.transaction(() => {
      if (parent.hash === this.head.hash) blocks.setEdits([])
      const inserted = blocks.insert(executed, finalize || header.number > this.head.number)
      return { ...inserted, final: finalize ? blocks.finalize(inserted.block) : [] }
    })
    const oldRuntime = this.runtime
    if (route) this.#loadState()
    this.emit('imported', block)
    if (route) this.#announceHead(route, oldRuntime, executed.changes, executed.included?.keys() ?? [])
    this.#announceFinal(final)
    return block
  }

  /** Makes a block and its ancestors final. If it is on another fork, that fork becomes the best chain. */
  finalize(block: StoredBlock): void {
    const { blocks, runtime } = this
    const isOnBestChain = blocks.isOnBestChain(block)
    if (!isOnBestChain && !blocks.buildsOnFinalized(block)) throw new ConflictsWithFinal(block)
    const [route, final] = blocks.transaction(
      () => [isOnBestChain ? undefined : blocks.setHead(block), blocks.finalize(block)] as const,
    )
    if (route) {
      this.#loadState()
      this.#announceHead(route, runtime, NO_CHANGES, [])
    }
    this.#announceFinal(final)
  }

  /** Follows a move of the head that `move` makes in the store. The pool then holds what is valid of `pending`. */
  rewind(move: () => void, pending: readonly Submission[] = this.pool.all()): void {
    this.blocks.transaction(move)
    this.#loadState()
    this.emit('rewound', this.head)
    this.emit('head', this.head)
    this.emit('state', NO_CHANGES)
    this.emit('finalized', [this.blocks.finalized])
    this.#inclusions.forget()
    this.pool.replace(pending)
  }

  /** Nobody can tell which transaction made a hook fail. If they all stayed, no block could be built again. */
  #finish(draft: Draft, included: Selection['included']): Executed {
    try {
      return draft.finish()
    } catch (cause) {
      for (const transaction of included.keys()) this.pool.discard(transaction, { type: 'invalid', cause })
      throw cause
    }
  }

  #discard(rejected: Selection['rejected']): void {
    for (const [transaction, cause] of rejected) {
      if (!(cause instanceof TransactionRefused)) this.emit('fault', cause)
      this.pool.reject(transaction, cause)
    }
  }

  #announceHead(route: Route, oldRuntime: Runtime, changes: Changes, authored: Iterable<Pooled>): void {
    const { returned, hasStrangers, announce } = this.#inclusions.follow(route, authored)
    this.emit('head', this.head)
    this.emit('state', changes)
    announce()
    if (route.retracted.length > 0 || hasStrangers || this.runtime !== oldRuntime) this.pool.revalidate(returned)
    else this.pool.tidy()
  }

  #announceFinal(final: readonly StoredBlock[]): void {
    if (final.length > 0) this.emit('finalized', final)
    for (const block of final) this.#inclusions.finalize(block)
  }

  #loadState(): void {
    this.#setState(this.runtimes.edited(this.head.state, this.blocks.edits))
  }

  #setState(state: State): void {
    this.#runtime = this.runtimes.at(state)
    this.#state = state
    this.#validator = undefined
  }
}
