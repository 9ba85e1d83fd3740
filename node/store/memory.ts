import type { Changes, Hash, Header, State } from '../../core'
import { Cache } from './cache'
import type { Beginning, Body, ChainPosition, Database } from './database'
import { ForkableMap } from './forkable-map'
import { OldHeaders } from './old-headers'

interface Entry {
  readonly header: Header
  readonly body?: Body | undefined
  readonly state?: State | undefined
}

/** States share their nodes, so the garbage collector is all the pruning that they need. */
export class MemoryDatabase implements Database {
  /** Everything is at hand already. */
  readonly cache = new Cache(0)
  #position: ChainPosition | undefined
  #beginning: Beginning | undefined
  #blocks = new ForkableMap<Hash, Entry>()
  #bestChain = new ForkableMap<number, Hash>()
  #old = new OldHeaders()
  #side = new Map<Hash, readonly Changes[]>()
  #edits: Changes[] = []

  fork(): MemoryDatabase {
    const copy = new MemoryDatabase()
    copy.#position = this.#position
    copy.#beginning = this.#beginning
    copy.#blocks = this.#blocks.fork()
    copy.#bestChain = this.#bestChain.fork()
    copy.#old = this.#old.fork()
    copy.#side = new Map(this.#side)
    copy.#edits = [...this.#edits]
    return copy
  }

  /** No write here can fail. */
  transaction<T>(work: () => T): T {
    return work()
  }

  position(): ChainPosition | undefined {
    return this.#position
  }

  setPosition(position: ChainPosition): void {
    this.#position = position
  }

  beginning(): Beginning | undefined {
    return this.#beginning
  }

  setBeginning(beginning: Beginning): void {
    this.#beginning = beginning
  }

  header(hash: Hash): Header | undefined {
    return this.#blocks.get(hash)?.header ?? this.#old.find(hash)
  }

  body(hash: Hash): Body | undefined {
    return this.#blocks.get(hash)?.body
  }

  state(hash: Hash): State | undefined {
    return this.#blocks.get(hash)?.state
  }

  addBlock(hash: Hash, header: Header, state: State): void {
    this.#blocks.set(hash, { header, body: undefined, state })
  }

  setBody(hash: Hash, body: Body | undefined): void {
    this.#blocks.set(hash, { ...(this.#blocks.get(hash) as Entry), body })
    if (!body) this.#packPruned()
  }

  removeBlock(hash: Hash): void {
    this.#blocks.set(hash, undefined)
  }

  pruneState(hash: Hash): void {
    this.#blocks.set(hash, { ...(this.#blocks.get(hash) as Entry), state: undefined })
    this.#packPruned()
  }

  hashAt(number: number): Hash | undefined {
    return this.#bestChain.get(number) ?? this.#old.at(number - this.#firstNumber)?.[0]
  }

  setHashAt(number: number, hash: Hash | undefined): void {
    this.#bestChain.set(number, hash)
  }

  sideBlocks(): Iterable<Hash> {
    return this.#side.keys()
  }

  sideEdits(hash: Hash): readonly Changes[] | undefined {
    return this.#side.get(hash)
  }

  setSide(hash: Hash, edits: readonly Changes[] | undefined): void {
    if (edits) this.#side.set(hash, edits)
    else this.#side.delete(hash)
  }

  edits(): Changes[] {
    return [...this.#edits]
  }

  addEdit(position: number, changes: Changes): void {
    this.#edits[position] = changes
  }

  clearEdits(): void {
    this.#edits = []
  }

  missing(what: string): Error {
    return new Error(`${what} is missing`)
  }

  get #firstNumber(): number {
    return this.#beginning?.firstNumber ?? 0
  }

  /** With no state to build on, these blocks stay on the best chain for good. */
  #packPruned(): void {
    for (;;) {
      const hash = this.#bestChain.get(this.#firstNumber + this.#old.length) as Hash
      const { header, body, state } = this.#blocks.get(hash) as Entry
      if (body || state) return
      this.#old.push(hash, header)
      this.#blocks.set(hash, undefined)
      this.#bestChain.set(header.number, undefined)
    }
  }
}
