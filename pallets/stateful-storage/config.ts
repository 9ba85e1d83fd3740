import type { BenchmarksLike, Call } from '../../runtime'
import type { Delegations, MsaKeys } from '../msa'
import type { SchemaLookup } from '../schemas'
import type { WEIGHTS } from './weights'

/** A call that passes one of these does not decode. */
export interface CallLimits {
  readonly maxPaginatedPageBytes: number
  readonly maxItemBytes: number
  readonly maxItemActions: number
}

export interface StatefulStorageConfig extends CallLimits {
  /** Counting the two bytes of each item's length. */
  readonly maxItemizedPageBytes: number
  readonly maxPageId: number
  readonly mortalityWindowSize: number
  readonly keys: MsaKeys
  readonly delegations: Delegations
  readonly schemas: SchemaLookup
  /** The calls inside another pallet's call, such as a batch, that the pool also checks for stale hashes. */
  innerCalls(call: Call): readonly Call[]
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
