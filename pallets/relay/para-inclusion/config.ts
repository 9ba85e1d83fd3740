import type { MessageQueues, RelayQueueOrigin } from '../../../runtime/parachains'
import type { HostSettings } from '../configuration'
import type { DownwardProgress } from '../dmp'
import type { HorizontalTraffic } from '../hrmp'
import type { Schedule } from '../para-scheduler'
import type { ParaDirectory, ParaProgress } from '../paras'
import type { SharedState } from '../paras-shared'

export interface ParaInclusionConfig {
  readonly configuration: HostSettings
  readonly shared: SharedState
  readonly schedule: Schedule
  readonly paras: ParaDirectory
  readonly progress: ParaProgress
  readonly downward: DownwardProgress
  readonly horizontal: HorizontalTraffic
  readonly upward: MessageQueues<RelayQueueOrigin>
}
