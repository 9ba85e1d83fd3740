import { type Changes, genesisHeader, type Hash, type Header, headerHash, State } from '../../core'
import type { Body, ChainPosition, Database } from './database'
import { SideBlocks } from './side-blocks'
import { StoredBlock } from './stored-block'

export interface NewBlock {
  readonly header: Header
  readonly body: Body
  readonly state: State
}

/** Where a store begins whose earlier blocks are elsewhere. */
export interface FirstBlock {
  readonly header: Header
  readonly state: State
  readonly genesisHash: Hash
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
  #position!: ChainPosition
  readonly genesisHash: Hash
  readonly #firstNumber: number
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
    genesis?: State | FirstBlock,
    readonly pruning: Pruning = {},
  ) {
    if (!database.position()) database.transaction(() => this.#begin(genesis as State | FirstBlock))
    const beginning = database.beginning()
    this.#firstNumber = beginning?.firstNumber ?? 0
    this.#load()
    this.genesisHash = beginning?.genesisHash ?? this.first.hash
  }

  get head(): StoredBlock {
    return this.#head
  }

  get finalized(): StoredBlock {
    return this.#finalized
  }

  /** The genesis, unless the store begins later. */
  get first(): StoredBlock {
    return this.#at(this.#firstNumber)
  }

  get position(): ChainPosition {
    return this.#position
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
    return Number.isInteger(number) && number >= this.#firstNumber && number <= this.#position.head
      ? this.#at(number)
      : undefined
  }

  /** On the best chain, with both ends. */
  *range(from: number, to: number): Generator<StoredBlock> {
    for (let number = Math.max(from, this.#firstNumber); number <= Math.min(to, this.#position.head); number++)
      yield this.#at(number)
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
    while (ancestor.number >= this.#position.finalized && !this.isOnBestChain(ancestor))
      ancestor = this.parentOf(ancestor)
    return ancestor.number >= this.#position.finalized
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
        this.database.setPosition(this.#position)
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
      this.#mark({ head: block.number, bodiesFrom: Math.min(this.#position.bodiesFrom, lastShared + 1) })
      if (lastShared < this.#position.finalized) this.#setFinalized(block)
    })
    return route
  }

  /** `block` is on the best chain. Returns the blocks that this makes final, oldest first. */
  finalize(block: StoredBlock): StoredBlock[] {
    const newlyFinal = [...this.range(this.#position.finalized + 1, block.number)]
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
    const { finalized, statesFrom, bodiesFrom } = this.#position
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

  #begin(first: State | FirstBlock): void {
    const { header, state } = first instanceof State ? { header: genesisHeader(first), state: first } : first
    const [hash, { number }] = [headerHash(header), header]
    if (!(first instanceof State)) this.database.setBeginning({ firstNumber: number, genesisHash: first.genesisHash })
    this.database.addBlock(hash, header, state)
    // Only the genesis is known to have no extrinsics.
    if (number === 0) this.database.setBody(hash, NO_BODY)
    this.database.setHashAt(number, hash)
    const bodiesFrom = number === 0 ? 0 : number + 1
    this.database.setPosition({ head: number, finalized: number, statesFrom: number, bodiesFrom, clockOffset: 0n })
  }

  #load(): void {
    this.#position = this.database.position() as ChainPosition
    this.#head = this.#at(this.#position.head)
    this.#finalized = this.#at(this.#position.finalized)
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

  #mark(changed: Partial<ChainPosition>): void {
    this.#position = { ...this.#position, ...changed }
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
