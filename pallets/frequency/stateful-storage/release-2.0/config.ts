import type { ProofCheck } from '../../../../core'
import type { BenchmarksLike } from '../../../../runtime'
import type { IntentLookup } from '../../schemas/release-2.0'
import type { CommonConfig } from '../config'
import type { WEIGHTS } from './weights'

export interface StatefulStorageConfig extends CommonConfig {
  readonly schemas: IntentLookup
  readonly checkProof: ProofCheck
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
