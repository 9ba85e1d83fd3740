import type { BenchmarksLike } from '../../../runtime'
import type { HostSettings } from '../configuration'
import type { DownwardQueues } from '../dmp'
import type { HorizontalTraffic } from '../hrmp'
import type { CandidateLookup, Inclusion } from '../para-inclusion'
import type { Schedule } from '../para-scheduler'
import type { ParaDirectory } from '../paras'
import type { SharedState } from '../paras-shared'
import type { WEIGHTS } from './weights'

export interface ParaInherentConfig {
  readonly configuration: HostSettings
  readonly shared: SharedState
  readonly schedule: Schedule
  readonly inclusion: Inclusion
  // These four only answer the runtime API.
  readonly candidates: CandidateLookup
  readonly paras: ParaDirectory
  readonly downward: DownwardQueues
  readonly horizontal: HorizontalTraffic
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
