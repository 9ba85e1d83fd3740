import type { Hash, Hex, OpaqueExtrinsic, TransactionSource, ValidTransaction } from '../../core'

/** The last four are final. */
export type Status =
  | { readonly type: 'future' | 'ready' }
  | { readonly type: 'inBlock'; readonly block: Hash; readonly index: number }
  | { readonly type: 'retracted'; readonly block: Hash }
  | { readonly type: 'finalized'; readonly block: Hash }
  | { readonly type: 'usurped'; readonly by: Hash }
  | { readonly type: 'dropped' }
  | { readonly type: 'invalid'; readonly cause: unknown }

export type Watcher = (status: Status) => void

export interface Submission {
  readonly extrinsic: OpaqueExtrinsic
  readonly source: TransactionSource
  readonly watcher?: Watcher | undefined
}

export interface Pooled extends Submission {
  readonly validity: ValidTransaction
  /** The number of the first head at which it has expired. */
  readonly expiresAt: number
  /** Counts up with each submission, and settles ties. */
  readonly arrival: number
  /** The tags that it requires and that no block has provided yet. */
  readonly awaited: Set<Hex>
}

/** Negative if `left` goes into a block first: by priority, then by what expires sooner, then by arrival. */
export function compareUrgency(left: Pooled, right: Pooled): number {
  if (left.validity.priority !== right.validity.priority)
    return left.validity.priority > right.validity.priority ? -1 : 1
  return left.expiresAt - right.expiresAt || left.arrival - right.arrival
}

export type PoolReason = 'AlreadyImported' | 'TooLowPriority' | 'Full' | 'NoTags'

/** The runtime takes the transaction, and the pool does not. */
export class PoolRefusal extends Error {
  override readonly name = 'PoolRefusal'

  constructor(
    readonly reason: PoolReason,
    message: string,
  ) {
    super(message)
  }
}
