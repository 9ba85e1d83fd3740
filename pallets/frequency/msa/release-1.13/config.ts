import type { BenchmarksLike } from '../../../../runtime'
import type { CommonConfig, KnownIds } from '../config'
import type { WEIGHTS } from './weights'

export interface MsaConfig extends CommonConfig {
  readonly maxSchemaGrantsPerDelegation: number
  readonly schemaIds: KnownIds
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
