import type { Hash } from '../../core'
import type { StoredBlock } from './stored-block'

/** The blocks that are not on the best chain, by height. */
export class SideBlocks {
  readonly #byHeight = new Map<number, Map<Hash, StoredBlock>>()

  add(block: StoredBlock): void {
    this.#byHeight.set(block.number, (this.#byHeight.get(block.number) ?? new Map()).set(block.hash, block))
  }

  /** Returns whether it was there. */
  delete({ number, hash }: StoredBlock): boolean {
    const level = this.#byHeight.get(number)
    const found = level?.delete(hash) ?? false
    if (level?.size === 0) this.#byHeight.delete(number)
    return found
  }

  at(number: number): StoredBlock[] {
    return [...(this.#byHeight.get(number)?.values() ?? [])]
  }

  /** Every fork that leaves the best chain at `base`. Parents come before their children. */
  growingFrom(base: StoredBlock): StoredBlock[] {
    const found: StoredBlock[] = []
    let parents = new Set([base.hash])
    for (let number = base.number + 1; parents.size > 0; number++) {
      const level = this.at(number).filter(({ header }) => parents.has(header.parentHash))
      for (const block of level) found.push(block)
      parents = new Set(level.map(({ hash }) => hash))
    }
    return found
  }
}
