import { type Hash, hashOf } from '../core'
import type { Pool, Pooled } from './pool'
import type { Route, StoredBlock } from './store'

interface Followed {
  readonly returned: readonly Pooled[]
  /** Whether the blocks ran calls that the pool never held, so that it cannot tell which tags they provided. */
  readonly hasStrangers: boolean
  announce(): void
}

/** Follows transactions from the pool into blocks, and on to finality or back into the pool. */
export class Inclusions {
  /** For the blocks of the best chain that are not final. */
  readonly #byBlock = new Map<Hash, readonly Pooled[]>()

  constructor(private readonly pool: Pool) {}

  /**
   * Takes the enacted blocks' transactions out of the pool, and returns the retracted blocks', which belong back in it.
   * `announce` tells the watchers, which must not happen before the new head is known.
   */
  follow({ retracted, enacted }: Route, authored: Iterable<Pooled>): Followed {
    const undone = retracted.flatMap(({ hash }) =>
      this.#take(hash).map((transaction) => ({ transaction, block: hash })),
    )
    const returning = new Map(undone.map(({ transaction }) => [transaction.extrinsic.hash, transaction]))
    // These need no hashing to be recognised.
    const known = new Map([...authored].map((transaction) => [transaction.extrinsic.bytes, transaction]))
    const find = (bytes: Uint8Array): Pooled | undefined =>
      known.get(bytes) ?? returning.get(hashOf(bytes)) ?? this.pool.get(hashOf(bytes))

    const included = enacted.map((block) => ({
      block: block.hash,
      body: block.body,
      found: block.body.extrinsics.map(find),
    }))
    for (const { block, found } of included) {
      const transactions = found.filter((transaction) => transaction !== undefined)
      if (transactions.length > 0) this.#byBlock.set(block, transactions)
      this.pool.prune(transactions.filter((transaction) => !returning.delete(transaction.extrinsic.hash)))
    }
    return {
      returned: [...returning.values()],
      hasStrangers: included.some(
        ({ body, found }) => body.dispatches.length > 0 || body.senders.some((sender, at) => sender && !found[at]),
      ),
      announce() {
        for (const { transaction, block } of undone) transaction.watcher?.({ type: 'retracted', block })
        for (const { block, found } of included) {
          found.forEach((each, index) => each?.watcher?.({ type: 'inBlock', block, index }))
        }
      },
    }
  }

  finalize({ hash }: StoredBlock): void {
    for (const { watcher } of this.#take(hash)) watcher?.({ type: 'finalized', block: hash })
  }

  /** After the head was moved by hand, nothing that waited for finality will get it. */
  forget(): void {
    for (const block of [...this.#byBlock.keys()]) {
      for (const { watcher } of this.#take(block)) {
        watcher?.({ type: 'retracted', block })
        watcher?.({ type: 'dropped' })
      }
    }
  }

  #take(block: Hash): readonly Pooled[] {
    const transactions = this.#byBlock.get(block) ?? []
    this.#byBlock.delete(block)
    return transactions
  }
}
