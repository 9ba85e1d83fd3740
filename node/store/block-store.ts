import { type Changes, genesisHeader, type Hash, type Header, headerHash, type State } from '../../runtime'
import type { Body, Database, Marks } from './database'
import { SideBlocks } from './side-blocks'
import { StoredBlock } from './stored-block'

export interface NewBlock {
  readonly header: Header
  readonly body: Body
  readonly state: State
}

/** The way from one head to another. Both lists start next to the blocks' common ancestor. */
export interface Route {
  readonly retracted: readonly StoredBlock[]
  readonly enacted: readonly StoredBlock[]
}

/** How many of the latest final blocks keep their states and their bodies. All do unless given. Headers always stay. */
export interface Pruning {
  readonly states?: number | undefined
  readonly blocks?: number | undefined
}

/** Bounds the pause when pruning has to catch up. */
const PRUNED_AT_ONCE = 256

const NO_BODY: Body = { extrinsics: [], edits: [], dispatches: [], senders: [], events: Uint8Array.of(0) }

/** Every block of every fork, on any database. The best chain is the one that leads to `head`. */
export class BlockStore {
  #marks!: Marks
  #head!: StoredBlock
  #finalized!: StoredBlock
  #edits!: Changes[]
  #side!: SideBlocks
  #isWriting = false
  /** The heights of the blocks that pruning must wait for. */
  readonly #pins = new Set<{ readonly number: number }>()

  /** An empty database needs `genesis`. */
  constructor(
    readonly database: Database,
    genesis?: State,
    readonly pruning: Pruning = {},
  ) {
    if (!database.marks()) database.transaction(() => this.#found(genesis as State))
    this.#load()
  }

  get head(): StoredBlock {
    return this.#head
  }

  get finalized(): StoredBlock {
    return this.#finalized
  }

  get genesis(): StoredBlock {
    return this.#at(0)
  }

  get marks(): Marks {
    return this.#marks
  }

  /** Made since the head was built. They go into the next block on it. */
  get edits(): readonly Changes[] {
    return this.#edits
  }

  /** Those that were made while the block was the head. On the best chain, its child has taken them in. */
  editsAt(block: StoredBlock): readonly Changes[] {
    if (block.hash === this.#head.hash) return this.#edits
    if (!this.isOnBestChain(block)) return this.database.sideEdits(block.hash) ?? []
    return this.database.body(this.#at(block.number + 1).hash)?.edits ?? []
  }

  byHash(hash: Hash): StoredBlock | undefined {
    const header = this.database.header(hash)
    return header && new StoredBlock(hash, header, this.database)
  }

  /** On the best chain. */
  byNumber(number: number): StoredBlock | undefined {
    return Number.isInteger(number) && number >= 0 && number <= this.#marks.head ? this.#at(number) : undefined
  }

  /** On the best chain, with both ends. */
  *range(from: number, to: number): Generator<StoredBlock> {
    for (let number = from; number <= Math.min(to, this.#marks.head); number++) yield this.#at(number)
  }

  sideBlocksAt(number: number): StoredBlock[] {
    return this.#side.at(number)
  }

  parentOf({ header }: StoredBlock): StoredBlock {
    return this.byHash(header.parentHash) as StoredBlock
  }

  isOnBestChain(block: StoredBlock): boolean {
    return this.database.hashAt(block.number) === block.hash
  }

  /** Whether the block is the last final one, or comes after it. */
  buildsOnFinalized(block: StoredBlock): boolean {
    let ancestor = block
    while (ancestor.number >= this.#marks.finalized && !this.isOnBestChain(ancestor)) ancestor = this.parentOf(ancestor)
    return ancestor.number >= this.#marks.finalized
  }

  routeTo(target: StoredBlock): Route {
    const enacted: StoredBlock[] = []
    let ancestor = target
    for (; !this.isOnBestChain(ancestor); ancestor = this.parentOf(ancestor)) enacted.push(ancestor)
    return { enacted: enacted.reverse(), retracted: [...this.range(ancestor.number + 1, Infinity)] }
  }

  /** Keeps a block from being pruned, until the returned function is called. */
  pin({ number }: StoredBlock): () => void {
    const pin = { number }
    this.#pins.add(pin)
    return () => void this.#pins.delete(pin)
  }

  /** The methods below write, and are atomic each. This makes several of them atomic together. */
  transaction<T>(work: () => T): T {
    if (this.#isWriting) return work()
    this.#isWriting = true
    try {
      return this.database.transaction(() => {
        const result = work()
        this.database.setMarks(this.#marks)
        return result
      })
    } catch (error) {
      this.#load()
      throw error
    } finally {
      this.#isWriting = false
    }
  }

  /** Adds a block, as the new head or beside the best chain. After a revert, the same block can come again. */
  insert({ header, body, state }: NewBlock, asHead: boolean): { block: StoredBlock; route: Route | undefined } {
    return this.transaction(() => {
      const block = new StoredBlock(headerHash(header), header, this.database)
      if (!this.database.header(block.hash)) this.database.addBlock(block.hash, header, state)
      this.database.setBody(block.hash, body)
      if (!asHead && !this.isOnBestChain(block)) this.#setAside(block)
      return { block, route: asHead ? this.setHead(block) : undefined }
    })
  }

  /** If final blocks are retracted, the new head is the last final block. They stay, as a fork. */
  setHead(block: StoredBlock): Route {
    const route = this.routeTo(block)
    const lastShared = block.number - route.enacted.length
    this.transaction(() => {
      for (const retracted of route.retracted) {
        this.#setAside(retracted)
        this.database.setHashAt(retracted.number, undefined)
      }
      for (const enacted of route.enacted) {
        this.database.setHashAt(enacted.number, enacted.hash)
        if (this.#side.delete(enacted)) this.database.setSide(enacted.hash, undefined)
      }
      this.#head = block
      this.#mark({ head: block.number, bodiesFrom: Math.min(this.#marks.bodiesFrom, lastShared + 1) })
      if (lastShared < this.#marks.finalized) this.#setFinalized(block)
    })
    return route
  }

  /** `block` is on the best chain. Returns the blocks that this makes final, oldest first. */
  finalize(block: StoredBlock): StoredBlock[] {
    const newlyFinal = [...this.range(this.#marks.finalized + 1, block.number)]
    const [oldest] = newlyFinal
    if (!oldest) return []
    this.transaction(() => {
      this.#setFinalized(block)
      // Whoever is told of these blocks can still read them.
      this.prune(oldest.number)
    })
    return newlyFinal
  }

  /** Deletes the blocks after `block`, which is on the best chain, and every fork that grows from them. */
  unwindTo(block: StoredBlock): void {
    this.transaction(() => {
      for (const removed of this.setHead(block).retracted.slice(0, 1)) {
        this.#remove([removed, ...this.#side.growingFrom(removed)])
      }
    })
  }

  setEdits(edits: readonly Changes[]): void {
    if (this.#edits.length === 0 && edits.length === 0) return
    this.transaction(() => {
      this.database.clearEdits(this.#edits.length)
      this.#edits = []
      for (const edit of edits) this.addEdit(edit)
    })
  }

  addEdit(changes: Changes): void {
    this.transaction(() => this.database.addEdit(this.#edits.length, changes))
    this.#edits.push(changes)
  }

  setClockOffset(clockOffset: bigint): void {
    this.transaction(() => this.#mark({ clockOffset }))
  }

  /** Prunes some of what is due below the height `limit`, and returns whether more may be left. */
  prune(limit = Infinity): boolean {
    const { states = Infinity, blocks = Infinity } = this.pruning
    if (states === Infinity && blocks === Infinity) return false
    for (const { number } of this.#pins) limit = Math.min(limit, number)
    const { finalized, statesFrom, bodiesFrom } = this.#marks
    const end = (from: number, kept: number): number =>
      Math.max(from, Math.min(finalized + 1 - kept, limit, from + PRUNED_AT_ONCE))
    const [statesEnd, bodiesEnd] = [end(statesFrom, states), end(bodiesFrom, blocks)]
    this.transaction(() => {
      for (const block of this.range(statesFrom, statesEnd - 1)) {
        this.#remove(this.#side.growingFrom(block))
        const child = this.#at(block.number + 1)
        this.database.pruneState(block.hash, child.hash)
        if (child.number < bodiesFrom) this.database.setBody(child.hash, undefined)
      }
      for (const { hash, number } of this.range(bodiesFrom, bodiesEnd - 1)) {
        // A body's edits are a part of its parent's state, and stay as long as that does.
        if (number <= statesEnd || !this.database.body(hash)?.edits.length) this.database.setBody(hash, undefined)
      }
      this.#mark({ statesFrom: statesEnd, bodiesFrom: bodiesEnd })
    })
    return Math.max(statesEnd - statesFrom, bodiesEnd - bodiesFrom) === PRUNED_AT_ONCE
  }

  #found(state: State): void {
    const header = genesisHeader(state)
    const hash = headerHash(header)
    this.database.addBlock(hash, header, state)
    this.database.setBody(hash, NO_BODY)
    this.database.setHashAt(0, hash)
    this.database.setMarks({ head: 0, finalized: 0, statesFrom: 0, bodiesFrom: 0, clockOffset: 0n })
  }

  #load(): void {
    this.#marks = this.database.marks() as Marks
    this.#head = this.#at(this.#marks.head)
    this.#finalized = this.#at(this.#marks.finalized)
    this.#edits = this.database.edits()
    this.#side = new SideBlocks()
    for (const hash of this.database.sideBlocks()) this.#side.add(this.#existing(hash, `the block ${hash}`))
  }

  #at(number: number): StoredBlock {
    const hash = this.database.hashAt(number)
    return this.#existing(hash, `block #${number}`)
  }

  #existing(hash: Hash | undefined, what: string): StoredBlock {
    const block = hash && this.byHash(hash)
    if (!block) throw this.database.missing(what)
    return block
  }

  #mark(changed: Partial<Marks>): void {
    this.#marks = { ...this.#marks, ...changed }
  }

  #setFinalized(block: StoredBlock): void {
    this.#finalized = block
    this.#mark({ finalized: block.number })
  }

  #setAside(block: StoredBlock): void {
    this.#side.add(block)
    this.database.setSide(block.hash, [...this.editsAt(block)])
  }

  #remove(sideBlocks: readonly StoredBlock[]): void {
    for (const block of sideBlocks.toReversed()) {
      this.#side.delete(block)
      this.database.setSide(block.hash, undefined)
      this.database.removeBlock(block.hash)
    }
  }
}
