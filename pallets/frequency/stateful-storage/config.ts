import type { Call } from '../../../core'
import type { BenchmarksLike } from '../../../runtime'
import type { Delegations, MsaKeys } from '../msa'
import type { SchemaLookup } from '../schemas'
import type { WEIGHTS } from './weights'

/** A call that passes one of these does not decode. */
export interface CallLimits {
  readonly maxPaginatedPageBytes: number
  readonly maxItemBytes: number
  readonly maxItemActions: number
}

/** What every release is configured with. */
export interface CommonConfig extends CallLimits {
  /** Counting each item's header. */
  readonly maxItemizedPageBytes: number
  readonly maxPageId: number
  readonly mortalityWindowSize: number
  readonly keys: MsaKeys
  readonly delegations: Delegations
  readonly schemas: SchemaLookup
}

export interface StatefulStorageConfig extends CommonConfig {
  /** The calls inside another pallet's call, such as a batch, that the pool also checks for stale hashes. */
  innerCalls(call: Call): readonly Call[]
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
