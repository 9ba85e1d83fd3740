import type { Call } from '../../../../core'
import type { BenchmarksLike } from '../../../../runtime'
import type { CommonConfig } from '../config'
import type { WEIGHTS } from './weights'

export interface StatefulStorageConfig extends CommonConfig {
  /** The calls inside another pallet's call, such as a batch, that the pool also checks for stale hashes. */
  innerCalls(call: Call): readonly Call[]
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
