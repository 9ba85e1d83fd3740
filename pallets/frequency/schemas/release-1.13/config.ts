import type { BenchmarksLike } from '../../../../runtime'
import type { CommonConfig } from '../config'
import type { WEIGHTS } from './weights'

export interface SchemasConfig extends CommonConfig {
  /** Only published as a constant: as on the real chain, ids go on to 65,535. */
  readonly maxRegistrations: number
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
