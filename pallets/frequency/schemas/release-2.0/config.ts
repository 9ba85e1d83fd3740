import type { BenchmarksLike } from '../../../../runtime'
import type { CommonConfig } from '../config'
import type { WEIGHTS } from './weights'

export interface SchemasConfig extends CommonConfig {
  readonly maxIntentsPerGroup: number
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
