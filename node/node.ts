import { EventEmitter } from 'node:events'
import {
  type Applied,
  type ChainInfo,
  type Changes,
  type Dispatch,
  type Engine,
  finish,
  type Hash,
  type Header,
  isReservedKey,
  type OpaqueExtrinsic,
  type State,
  StateUnavailable,
  stateVersionOf,
  TransactionRefused,
} from '../core'
import { fillBlock, type Selection } from './author'
import { ConflictsWithFinal, InvalidEdit } from './errors'
import { type Authorship, Draft, type Executed, replay } from './execution'
import { History, type HistorySetup } from './history'
import { Inclusions } from './inclusions'
import { Keystore } from './keystore'
import { memoryGuard } from './memory'
import { Pool, type Pooled, type PoolLimit, type Submission } from './pool'
import { Sealer } from './sealing'
import type { Replay, Route, StoredBlock } from './store'

export interface NodeSetup extends HistorySetup {
  readonly info: ChainInfo
  readonly poolLimit?: PoolLimit | undefined
  /** One with Alice's keys unless given. */
  readonly keystore?: Keystore | undefined
  /** Who seals. Unless given, the node builds a block and adds it. A para's blocks first go through its relay chain. */
  readonly producer?: ((options: SealOptions) => Sealed | undefined) | undefined
  /** How instant sealing waits for the rest of a burst. Until the next turn of the event loop unless given. */
  readonly defer?: ((seal: () => void) => void) | undefined
}

export interface SealOptions extends Authorship {
  /** The head unless given. */
  readonly parent?: StoredBlock | undefined
  /** Yes unless false. */
  readonly finalize?: boolean
  /** In place of the pool's transactions. If one is refused, no block is built. */
  readonly extrinsics?: readonly OpaqueExtrinsic[] | undefined
  /** How many of the pool's transactions may go in. */
  readonly limit?: number | undefined
  /** Calls to make with no extrinsic, after the transactions. */
  readonly dispatches?: readonly Dispatch[]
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
  /** Something that the node's user should know, and that is no failure. */
  notice: [text: string]
}

const NO_CHANGES: Changes = { top: new Map() }

/**
 * A chain, its pool and its authoring. It is synchronous: servers, timers and sockets are built around it. Each change
 * is in the database before anybody hears of it.
 */
export class Node extends History {
  readonly events = new EventEmitter<NodeEvents>().setMaxListeners(0)
  readonly info: ChainInfo
  readonly pool: Pool
  readonly sealer: Sealer
  readonly keystore: Keystore
  readonly #inclusions: Inclusions
  readonly #ensureRoom = memoryGuard((text) => this.events.emit('notice', text))

  constructor(readonly setup: NodeSetup) {
    super(setup)
    this.info = setup.info
    this.keystore = setup.keystore ?? new Keystore()
    // A test's own transactions wait until the test asks for a block.
    this.pool = new Pool(this, setup.poolLimit, ({ source }) => source === 'External' && this.sealer.schedule())
    this.#inclusions = new Inclusions(this.pool)
    const onFault = (cause: unknown): void => void this.events.emit('fault', cause)
    this.sealer = new Sealer(this, onFault, setup.defer)
  }

  submit(submission: Submission): Hash {
    try {
      this.pool.submit(submission)
    } catch (cause) {
      this.events.emit('refused', submission, cause)
      throw cause
    }
    this.events.emit('submitted', submission)
    if (submission.source === 'External') this.sealer.sealIfBurstIsLong()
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
    const before = this.state
    const prepared = yield* before.withInSteps(changes, stateVersionOf(this.engine.version))
    // A block or another edit may have come meanwhile.
    let state = before === this.state ? prepared : this.edited(this.state, [changes])
    const engine = this.engineAt(state)
    const written = engine.timeOf(state)
    const newTime = time ?? (written === this.engine.timeOf(this.state) ? undefined : written)
    const derived = newTime === undefined ? undefined : engine.timeTravel(state, newTime)
    const edit = derived ? { ...changes, top: new Map([...derived.top, ...changes.top]) } : changes
    if (derived) state = this.edited(this.state, [edit])
    this.blocks.transaction(() => {
      this.blocks.addEdit(edit)
      if (time !== undefined) this.setClock(time, this.head.number)
    })
    this.followHead(state)
    this.events.emit('state', edit)
    this.pool.revalidate()
  }

  seal(options?: SealOptions & { readonly unlessEmpty?: false }): Sealed
  seal(options: SealOptions): Sealed | undefined
  seal(options: SealOptions = {}): Sealed | undefined {
    if (this.setup.producer) return this.setup.producer(options)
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
    for (const extrinsic of extrinsics ?? []) draft.block.apply(extrinsic)
    const { included, rejected, postponed } = fillBlock(draft.block, this.pool, extrinsics ? 0 : options.limit)
    if (parent.hash === this.head.hash) this.#discard(rejected)
    if (options.unlessEmpty && included.size === 0 && postponed.size === 0) return undefined
    const dispatched = dispatches.map((dispatch) => draft.dispatch(dispatch))
    const built = { ...this.#finish(draft, included), included, dispatched }
    this.events.emit('executed', 'built', built, performance.now() - started)
    return built
  }

  /** Executes a block that another node built, and adds it. Throws `InvalidBlock`. */
  import(header: Header, body: Replay, finalize = true): StoredBlock {
    this.#ensureRoom()
    const started = performance.now()
    const block = finish(replay(this, header, body))
    this.events.emit('executed', 'imported', block, performance.now() - started)
    return this.add(block, finalize)
  }

  /** Adds an executed block. It becomes the head if it is to be final, or is higher than the head. */
  add(executed: Executed & Partial<Built>, finalize = true): StoredBlock {
    const { blocks } = this
    const { header } = executed
    const parent = blocks.byHash(header.parentHash) as StoredBlock
    if (!blocks.buildsOnFinalized(parent)) throw new ConflictsWithFinal(parent)
    this.engineAt(executed.state)
    const { block, route, final } = blocks.transaction(() => {
      if (parent.hash === this.head.hash) blocks.setEdits([])
      const inserted = blocks.insert(executed, finalize || header.number > this.head.number)
      return { ...inserted, final: finalize ? blocks.finalize(inserted.block) : [] }
    })
    const oldEngine = this.engine
    if (route) this.followHead()
    this.events.emit('imported', block)
    if (route) this.#announceHead(route, oldEngine, executed.changes, executed.included?.keys() ?? [])
    this.#announceFinal(final)
    return block
  }

  /** Makes a block and its ancestors final. If it is on another fork, that fork becomes the best chain. */
  finalize(block: StoredBlock): void {
    const { blocks, engine } = this
    const isOnBestChain = blocks.isOnBestChain(block)
    if (!isOnBestChain && !blocks.buildsOnFinalized(block)) throw new ConflictsWithFinal(block)
    const [route, final] = blocks.transaction(
      () => [isOnBestChain ? undefined : blocks.setHead(block), blocks.finalize(block)] as const,
    )
    if (route) {
      this.followHead()
      this.#announceHead(route, engine, NO_CHANGES, [])
    }
    this.#announceFinal(final)
  }

  /** Follows a move of the head that `move` makes in the store. The pool then holds what is valid of `pending`. */
  rewind(move: () => void, pending: readonly Pooled[] = this.pool.all(), state?: State): void {
    this.blocks.transaction(move)
    this.followHead(state)
    this.events.emit('rewound', this.head)
    this.events.emit('head', this.head)
    this.events.emit('state', NO_CHANGES)
    this.events.emit('finalized', [this.blocks.finalized])
    this.#inclusions.forget()
    this.pool.replace(pending)
  }

  /** Nobody can tell which transaction made a hook fail. If they all stayed, no block could be built again. */
  #finish(draft: Draft, included: Selection['included']): Executed {
    try {
      return draft.finish()
    } catch (cause) {
      if (cause instanceof StateUnavailable) throw cause
      for (const transaction of included.keys()) this.pool.discard(transaction, { type: 'invalid', cause })
      throw cause
    }
  }

  #discard(rejected: Selection['rejected']): void {
    for (const [transaction, cause] of rejected) {
      if (!(cause instanceof TransactionRefused)) this.events.emit('fault', cause)
      this.pool.reject(transaction, cause)
    }
  }

  #announceHead(route: Route, oldEngine: Engine, changes: Changes, authored: Iterable<Pooled>): void {
    const { returned, hasStrangers, announce } = this.#inclusions.follow(route, authored)
    this.events.emit('head', this.head)
    this.events.emit('state', changes)
    announce()
    if (route.retracted.length > 0 || hasStrangers || this.engine !== oldEngine) this.pool.revalidate(returned)
    else this.pool.tidy()
  }

  #announceFinal(final: readonly StoredBlock[]): void {
    if (final.length > 0) this.events.emit('finalized', final)
    for (const block of final) this.#inclusions.finalize(block)
  }
}
