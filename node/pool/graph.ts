/**
 * The pool's transactions and how they depend on each other. One is ready when ready ones provide every tag that it
 * awaits, and waits as a future one until then. No two ready ones provide the same tag.
 */
import { type Hash, type Hex, sum } from '../../core'
import { compareUrgency, type Pooled, PoolRefusal, type Status } from './transaction'

export class Queue {
  readonly members = new Map<Hash, Pooled>()
  bytes = 0

  has({ extrinsic }: Pooled): boolean {
    return this.members.has(extrinsic.hash)
  }

  add(transaction: Pooled): void {
    this.members.set(transaction.extrinsic.hash, transaction)
    this.bytes += transaction.extrinsic.bytes.length
  }

  delete({ extrinsic }: Pooled): boolean {
    const wasMember = this.members.delete(extrinsic.hash)
    if (wasMember) this.bytes -= extrinsic.bytes.length
    return wasMember
  }
}

export class Graph {
  readonly ready = new Queue()
  readonly future = new Queue()
  /** Counts the ready transactions that have left. */
  departures = 0
  readonly #providers = new Map<Hex, Pooled>()
  readonly #dependents = new Map<Hex, Set<Pooled>>()

  constructor(private readonly report: (transaction: Pooled, status: Status) => void) {}

  get(hash: Hash): Pooled | undefined {
    return this.ready.members.get(hash) ?? this.future.members.get(hash)
  }

  all(): Pooled[] {
    return [...this.ready.members.values(), ...this.future.members.values()]
  }

  providerOf(tag: Hex): Pooled | undefined {
    return this.#providers.get(tag)
  }

  /** The future transactions that wait for something that is not in the pool at all. */
  firstAfterGaps(): Pooled[] {
    const waiting = [...this.future.members.values()]
    const coming = new Set(waiting.flatMap(({ validity }) => validity.provides))
    return waiting.filter(({ awaited }) => [...awaited].some((tag) => !coming.has(tag) && !this.#providers.has(tag)))
  }

  wouldBeReady({ awaited }: Pooled): boolean {
    for (const tag of awaited) if (!this.#providers.has(tag)) return false
    return true
  }

  /** The ready transactions that provide a tag that this one provides too. */
  rivalsOf({ validity }: Pooled): Pooled[] {
    return [...new Set(validity.provides.flatMap((tag) => this.#providers.get(tag) ?? []))]
  }

  /** Throws, and changes nothing, if it does not outbid its rivals. */
  insert(transaction: Pooled): void {
    if (this.wouldBeReady(transaction)) this.#makeReady(transaction)
    else this.#wait(transaction)
    for (const tag of transaction.awaited) {
      const dependents = this.#dependents.get(tag) ?? new Set()
      this.#dependents.set(tag, dependents.add(transaction))
    }
    if (this.ready.has(transaction)) this.#promoteDependents(transaction.validity.provides)
  }

  /** Takes a transaction out with `status`, and the ready ones that depend on it as invalid. Returns all of them. */
  discard(transaction: Pooled, status: Status): Pooled[] {
    if (!this.get(transaction.extrinsic.hash)) return []
    const tags = this.#remove(transaction)
    this.report(transaction, status)
    return [transaction, ...this.#discardOrphans(tags)]
  }

  /** Takes out what a block has included, and releases what waited for that. */
  prune(included: readonly Pooled[]): void {
    for (const transaction of included) this.#remove(transaction)
    const tags = included.flatMap(({ validity }) => validity.provides)
    const released = tags.flatMap((tag) => [...(this.#dependents.get(tag) ?? [])])
    for (const tag of tags) {
      for (const dependent of this.#dependents.get(tag) ?? []) dependent.awaited.delete(tag)
      this.#dependents.delete(tag)
    }
    for (const dependent of released) {
      if (this.#promote(dependent)) this.#promoteDependents(dependent.validity.provides)
    }
  }

  /** The ready transactions, most urgent first. Send `true` back for one that went in: only then come its dependents. */
  *inOrder(): Generator<Pooled, void, boolean> {
    const lastIsMostUrgent = (left: Pooled, right: Pooled): number => compareUrgency(right, left)
    const available = [...this.ready.members.values()]
      .filter(({ awaited }) => awaited.size === 0)
      .sort(lastIsMostUrgent)
    const provided = new Set<Hex>()
    for (let next = available.pop(); next; next = available.pop()) {
      if (!(yield next)) continue
      for (const tag of next.validity.provides) {
        if (provided.has(tag)) continue
        provided.add(tag)
        for (const dependent of this.#dependents.get(tag) ?? []) {
          if (!this.ready.has(dependent) || ![...dependent.awaited].every((each) => provided.has(each))) continue
          available.splice(available.findLastIndex((other) => lastIsMostUrgent(other, dependent) < 0) + 1, 0, dependent)
        }
      }
    }
  }

  #wait(transaction: Pooled): void {
    this.future.add(transaction)
    this.report(transaction, { type: 'future' })
  }

  #makeReady(transaction: Pooled): void {
    const rivals = this.rivalsOf(transaction)
    const [theirs, ours] = [sum(rivals.map(({ validity }) => validity.priority)), transaction.validity.priority]
    if (rivals.length > 0 && ours <= theirs) {
      throw new PoolRefusal('TooLowPriority', `Priority is too low: (${theirs} vs ${ours})`)
    }
    const freedTags = rivals.flatMap((rival) => this.#remove(rival))
    this.future.delete(transaction)
    this.ready.add(transaction)
    for (const tag of transaction.validity.provides) this.#providers.set(tag, transaction)
    for (const rival of rivals) this.report(rival, { type: 'usurped', by: transaction.extrinsic.hash })
    this.report(transaction, { type: 'ready' })
    this.#discardOrphans(freedTags)
  }

  #promote(transaction: Pooled): boolean {
    if (!this.future.has(transaction) || !this.wouldBeReady(transaction)) return false
    try {
      this.#makeReady(transaction)
      return true
    } catch (cause) {
      if (!(cause instanceof PoolRefusal)) throw cause
      this.discard(transaction, { type: 'invalid', cause })
      return false
    }
  }

  // This and the next loop over a growing list: a chain of nonces can be thousands long.
  #promoteDependents(provided: readonly Hex[]): void {
    const tags = [...provided]
    for (const tag of tags) {
      for (const dependent of this.#dependents.get(tag) ?? []) {
        if (this.#promote(dependent)) tags.push(...dependent.validity.provides)
      }
    }
  }

  #discardOrphans(freed: readonly Hex[]): Pooled[] {
    const tags = [...freed]
    const orphans: Pooled[] = []
    for (const tag of tags) {
      if (this.#providers.has(tag)) continue
      for (const dependent of this.#dependents.get(tag) ?? []) {
        if (!this.ready.has(dependent)) continue
        tags.push(...this.#remove(dependent))
        orphans.push(dependent)
        this.report(dependent, {
          type: 'invalid',
          cause: new Error('a transaction that had to go first left the pool'),
        })
      }
    }
    return orphans
  }

  /** Returns the tags that it provided. */
  #remove(transaction: Pooled): readonly Hex[] {
    for (const tag of transaction.awaited) {
      const dependents = this.#dependents.get(tag)
      if (dependents?.delete(transaction) && dependents.size === 0) this.#dependents.delete(tag)
    }
    this.future.delete(transaction)
    if (!this.ready.delete(transaction)) return []
    this.departures++
    for (const tag of transaction.validity.provides) this.#providers.delete(tag)
    return transaction.validity.provides
  }
}
