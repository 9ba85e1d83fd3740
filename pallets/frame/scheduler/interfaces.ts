import type { Call, Origin } from '../../../core'
import type { TaskName } from './types'

export type { TaskName }

/**
 * The calls `scheduleNamed` and `cancelNamed`, for another pallet. `origin` must be one that may schedule. The methods
 * fail as those calls do.
 */
export interface NamedTasks {
  /** Makes `call` once from `origin`, at the start of block `when`, with the lowest priority. */
  schedule(origin: Origin, id: TaskName, when: number, call: Call): void
  /** Only the origin that scheduled a task can cancel it. */
  cancel(origin: Origin, id: TaskName): void
}
