import {
  type AccountId,
  type Engine,
  type Hash,
  type Hex,
  nonceTag,
  StateUnavailable,
  TransactionRefused,
  U32_MAX,
  type Validator,
} from '../../core'
import { Graph, type Queue } from './graph'
import { compareUrgency, type Pooled, PoolRefusal, type Status, type Submission } from './transaction'

export interface PoolLimit {
  readonly count: number
  readonly bytes: number
}

/** Substrate's default for ready transactions. As there, those that wait get a tenth of it. */
export const POOL_LIMIT: PoolLimit = { count: 8192, bytes: 20 * 1024 * 1024 }

/** Checking all after each block would make a block's cost grow with the pool. Authoring checks each anyway. */
const RECHECKED_PER_BLOCK = 16

/** The chain at its head. Each member is read anew when it is needed. */
export interface PoolHost {
  readonly head: { readonly number: number }
  readonly engine: Engine
  readonly validator: Validator
}

export class Pool {
  #graph = this.#emptyGraph()
  #arrivals = 0
  #recheckFrom = 0
  /** Whether some transaction could not be judged anew, for want of state. */
  #hasOldVerdicts = false
  /** What each transaction's watcher last heard, while all are being put back. */
  #heard: Map<Hash, Status['type']> | undefined

  /** The last answers of `nextNonce`. They hold until the state moves or a ready transaction leaves. */
  #nonces: { validator: Validator; graph: Graph; departures: number; next: Map<AccountId, number> } | undefined

  readonly #futureLimit: PoolLimit

  constructor(
    private readonly host: PoolHost,
    private readonly limit = POOL_LIMIT,
    private readonly onReady?: (transaction: Pooled) => void,
  ) {
    this.#futureLimit = { count: Math.floor(limit.count / 10), bytes: Math.floor(limit.bytes / 10) }
  }

  get readyCount(): number {
    return this.#graph.ready.members.size
  }

  /** How many transactions have come in. */
  get arrivals(): number {
    return this.#arrivals
  }

  get(hash: Hash): Pooled | undefined {
    return this.#graph.get(hash)
  }

  all(): Pooled[] {
    return this.#graph.all()
  }

  /** See `Graph.inOrder`. */
  inOrder(): Generator<Pooled, void, boolean> {
    return this.#graph.inOrder()
  }

  ready(): Pooled[] {
    const order = this.inOrder()
    const ready: Pooled[] = []
    for (let step = order.next(); !step.done; step = order.next(true)) ready.push(step.value)
    return ready
  }

  *tags(): Generator<Hex> {
    for (const { validity } of this.all()) yield* validity.provides
  }

  /** The nonce after the account's ready transactions. */
  nextNonce(who: AccountId): number {
    const [validator, graph] = [this.host.validator, this.#graph]
    let known = this.#nonces
    if (known?.validator !== validator || known.graph !== graph || known.departures !== graph.departures) {
      known = this.#nonces = { validator, graph, departures: graph.departures, next: new Map() }
    }
    const first = known.next.get(who) ?? validator.nonce(who)
    let nonce = first
    while (nonce < U32_MAX && graph.providerOf(nonceTag(who, nonce))) nonce++
    if (nonce > first) known.next.set(who, nonce)
    return nonce
  }

  /** Throws `TransactionRefused` or `PoolRefusal`, and then the watcher hears nothing. */
  submit(submission: Submission): void {
    if (this.get(submission.extrinsic.hash)) throw new PoolRefusal('AlreadyImported', 'Transaction Already Imported')
    const { extrinsic, source, watcher } = submission
    const validity = this.host.validator.validate(extrinsic, source)
    if (validity.provides.length === 0) throw new PoolRefusal('NoTags', 'No tags provided')
    const expiresAt = this.host.head.number + Number(validity.longevity)
    this.#insert({
      extrinsic,
      source,
      watcher,
      validity,
      expiresAt,
      arrival: this.#arrivals++,
      awaited: new Set(validity.requires),
    })
  }

  /** Returns it and what had to go with it. */
  discard(transaction: Pooled, status: Status): Pooled[] {
    return this.#graph.discard(transaction, status)
  }

  /** For one that the runtime refuses. If it is stale, the chain has provided its tags, and its dependents go on. */
  reject(transaction: Pooled, cause: unknown): void {
    const isStale = cause instanceof TransactionRefused && cause.reason === 'Invalid.Stale'
    if (!isStale || !this.get(transaction.extrinsic.hash))
      return void this.discard(transaction, { type: 'invalid', cause })
    this.#graph.prune([transaction])
    transaction.watcher?.({ type: 'invalid', cause })
  }

  /** Takes out what the new head has included, without telling the watchers. */
  prune(included: readonly Pooled[]): void {
    this.#graph.prune(included)
  }

  /** After a block: drops what has expired, and checks those after a gap, and a few of the rest in turn. */
  tidy(): void {
    const all = this.all()
    if (all.length === 0) return
    if (this.#hasOldVerdicts) return this.revalidate()
    const { validator, head } = this.host
    for (const transaction of all) {
      if (transaction.expiresAt > head.number) continue
      this.discard(transaction, { type: 'invalid', cause: new Error('the transaction has expired') })
    }
    const inTurn = Array.from(
      { length: Math.min(RECHECKED_PER_BLOCK, all.length) },
      () => all[this.#recheckFrom++ % all.length] as Pooled,
    )
    for (const transaction of new Set([...this.#graph.firstAfterGaps(), ...inTurn])) {
      try {
        const { requires } = validator.validate(transaction.extrinsic, transaction.source)
        const hasMoved =
          [...transaction.awaited].some((tag) => !requires.includes(tag)) ||
          requires.some((tag) => !transaction.validity.requires.includes(tag))
        if (hasMoved) return this.revalidate()
      } catch (cause) {
        if (!(cause instanceof StateUnavailable)) this.reject(transaction, cause)
      }
    }
  }

  /** Holds what is valid of `pending` from now on. Those that were here already keep their watchers. */
  replace(pending: readonly Pooled[]): void {
    const wanted = new Set(pending.map(({ extrinsic }) => extrinsic.hash))
    const missing = pending.filter(({ extrinsic }) => !this.get(extrinsic.hash))
    this.revalidate(missing, ({ extrinsic }) => wanted.has(extrinsic.hash))
  }

  /** When anything may have changed: judges every transaction anew, after those in `returned`. */
  revalidate(returned: readonly Pooled[] = [], keeps?: (transaction: Pooled) => boolean): void {
    const old = this.#graph
    const kept: Pooled[] = []
    for (const transaction of old.all().sort((left, right) => left.arrival - right.arrival)) {
      if (keeps?.(transaction) ?? true) kept.push(transaction)
      else transaction.watcher?.({ type: 'dropped' })
    }
    this.#graph = this.#emptyGraph()
    this.#heard = new Map(kept.map((each) => [each.extrinsic.hash, old.ready.has(each) ? 'ready' : 'future']))
    this.#hasOldVerdicts = false
    for (const transaction of [...returned, ...kept]) {
      try {
        this.#readmit(transaction)
      } catch (cause) {
        transaction.watcher?.({ type: 'invalid', cause })
      }
    }
    const heard = this.#heard
    this.#heard = undefined
    for (const transaction of this.all()) {
      const type = this.#graph.ready.has(transaction) ? 'ready' : 'future'
      if (heard.get(transaction.extrinsic.hash) !== type) transaction.watcher?.({ type })
    }
  }

  #insert(transaction: Pooled): void {
    if (!this.#graph.wouldBeReady(transaction)) this.#makeRoom(transaction, this.#graph.future, this.#futureLimit)
    else if (this.#graph.rivalsOf(transaction).length === 0) this.#makeRoom(transaction, this.#graph.ready, this.limit)
    this.#graph.insert(transaction)
  }

  #readmit(transaction: Pooled): void {
    try {
      this.submit(transaction)
    } catch (cause) {
      if (!(cause instanceof StateUnavailable)) throw cause
      this.#hasOldVerdicts = true
      this.#insert({ ...transaction, awaited: new Set(transaction.awaited) })
    }
  }

  #emptyGraph(): Graph {
    return new Graph((transaction, status) => {
      if (!this.#heard || (status.type !== 'ready' && status.type !== 'future')) transaction.watcher?.(status)
      if (status.type === 'ready') this.onReady?.(transaction)
    })
  }

  /** A full queue drops its least urgent transactions for a more urgent one. */
  #makeRoom(newcomer: Pooled, queue: Queue, limit: PoolLimit): void {
    let count = queue.members.size + 1
    let bytes = queue.bytes + newcomer.extrinsic.bytes.length
    if (count <= limit.count && bytes <= limit.bytes) return
    // Its sender's earlier transactions stay: without them it would not be ready.
    const senderOf = ({ extrinsic }: Pooled): unknown => this.host.engine.inspect(extrinsic).sender
    const isOutranked = (other: Pooled): boolean =>
      other.validity.priority < newcomer.validity.priority && senderOf(other) !== senderOf(newcomer)
    const outranked = [...queue.members.values()].filter(isOutranked).sort(compareUrgency)
    const victims: Pooled[] = []
    for (; count > limit.count || bytes > limit.bytes; count--) {
      const victim = outranked.pop()
      if (!victim)
        throw new PoolRefusal(
          'Full',
          `the pool holds at most ${limit.count} such transactions, in ${limit.bytes} bytes`,
        )
      victims.push(victim)
      bytes -= victim.extrinsic.bytes.length
    }
    for (const victim of victims) this.discard(victim, { type: 'dropped' })
  }
}
