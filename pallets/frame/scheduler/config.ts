import type { Weight } from '../../../core'
import type { BenchmarksLike, OriginCheck } from '../../../runtime'
import type { Preimages } from '../preimage'
import type { WEIGHTS } from './weights'

export interface SchedulerConfig {
  /** For calls that are too long for an agenda. */
  readonly preimages: Preimages
  /** Who may schedule. A task can only be changed by the very origin that scheduled it. */
  readonly scheduleOrigin: OriginCheck
  /** For one block's tasks together. */
  readonly maximumWeight: Weight
  readonly maxScheduledPerBlock: number
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
