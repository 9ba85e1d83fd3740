import type { BenchmarksLike } from '../../../runtime'
import type { ParaId } from '../../../runtime/parachains'
import type { HostSettings } from '../configuration'
import type { SharedState } from '../paras-shared'
import type { WEIGHTS } from './weights'

export interface ParasConfig {
  readonly configuration: HostSettings
  readonly shared: SharedState
  /** In blocks. A validator's statement waits in the pool for half of it. */
  readonly sessionLength: number
  /** A para cannot leave while it has any. */
  readonly hasUpwardMessages?: (id: ParaId) => boolean
  readonly onNewHead?: (id: ParaId) => void
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
