import type { BenchmarksLike, ProofCheck } from '../../../runtime'
import type { IntentLookup } from '../../schemas/v2'
import type { CommonConfig } from '../config'
import type { WEIGHTS } from './weights'

export interface StatefulStorageConfig extends CommonConfig {
  readonly schemas: IntentLookup
  readonly checkProof: ProofCheck
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
