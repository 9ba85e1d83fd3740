import type { Call, Changes, Hash, Header, Origin, State } from '../runtime'

export interface StoredBlock {
  readonly hash: Hash
  readonly header: Header
  readonly extrinsics: readonly Uint8Array[]
  /** After the block. */
  readonly state: State
  /** What was changed by hand in the parent's state. With `dispatches`, it is what replaying the block also needs. */
  readonly edits: readonly Changes[]
  /** The calls that were made with no extrinsic. */
  readonly dispatches: readonly (readonly [Origin, Call])[]
}

/** The way from one head to another. Both lists start next to the blocks' common ancestor. */
export interface Route {
  readonly retracted: readonly StoredBlock[]
  readonly enacted: readonly StoredBlock[]
}

/** Every block of every fork, in memory. The best chain is the one that leads to `head`. */
export class BlockStore {
  readonly #byHash = new Map<Hash, StoredBlock>()
  readonly #bestChain: StoredBlock[]
  #finalized: StoredBlock

  constructor(readonly genesis: StoredBlock) {
    this.#byHash.set(genesis.hash, genesis)
    this.#bestChain = [genesis]
    this.#finalized = genesis
  }

  get head(): StoredBlock {
    return this.#bestChain.at(-1) as StoredBlock
  }

  get finalized(): StoredBlock {
    return this.#finalized
  }

  byHash(hash: Hash): StoredBlock | undefined {
    return this.#byHash.get(hash)
  }

  /** On the best chain. */
  byNumber(number: number): StoredBlock | undefined {
    return this.#bestChain[number]
  }

  isOnBestChain(block: StoredBlock): boolean {
    return this.byNumber(block.header.number)?.hash === block.hash
  }

  /** Whether the block is the last final one, or comes after it. */
  buildsOnFinalized(block: StoredBlock): boolean {
    const fork = this.routeTo(block).enacted[0]
    return (fork ? fork.header.number - 1 : block.header.number) >= this.#finalized.header.number
  }

  insert(block: StoredBlock): void {
    this.#byHash.set(block.hash, block)
  }

  routeTo(target: StoredBlock): Route {
    const enacted: StoredBlock[] = []
    let ancestor = target
    for (; !this.isOnBestChain(ancestor); ancestor = this.byHash(ancestor.header.parentHash) as StoredBlock) {
      enacted.push(ancestor)
    }
    return { enacted: enacted.reverse(), retracted: this.#bestChain.slice(ancestor.header.number + 1) }
  }

  setHead(block: StoredBlock): Route {
    const route = this.routeTo(block)
    this.#bestChain.length -= route.retracted.length
    for (const enacted of route.enacted) this.#bestChain.push(enacted)
    return route
  }

  /** `block` is on the best chain. Returns the blocks that this makes final, oldest first. */
  finalize(block: StoredBlock): StoredBlock[] {
    const newlyFinal = this.#bestChain.slice(this.#finalized.header.number + 1, block.header.number + 1)
    this.#finalized = newlyFinal.at(-1) ?? this.#finalized
    return newlyFinal
  }
}
