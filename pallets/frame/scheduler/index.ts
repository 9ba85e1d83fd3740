import { type Call, type Origin, u32, U8_MAX, Weight } from '../../../core'
import { constant } from '../../../runtime'
import { Agendas } from './agendas'
import { schedulerCalls } from './calls'
import type { SchedulerConfig } from './config'
import { declared } from './declaration'
import { Round } from './service'
import { StoredCalls } from './stored-calls'
import type { TaskName } from './types'
import { WEIGHTS } from './weights'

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

const LOWEST_PRIORITY = U8_MAX

export const Scheduler = declared.implement((pallet, config: SchedulerConfig) => {
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const calls = new StoredCalls(pallet.runtime, config.preimages)
  const agendas = new Agendas(pallet, config, calls)
  const services = { pallet, config, weights, agendas, calls }
  const namedTasks: NamedTasks = {
    schedule: (origin, id, when, call) => agendas.schedule(origin, { id, when, priority: LOWEST_PRIORITY, call }),
    cancel: (origin, id) => agendas.cancel(origin, id),
  }

  return {
    calls: schedulerCalls(pallet, config, weights, agendas),
    hooks: { onInitialize: (block) => new Round(services, block).run() },
    constants: {
      MaximumWeight: constant(Weight, config.maximumWeight, 'The most that one block spends on tasks.'),
      MaxScheduledPerBlock: constant(u32, config.maxScheduledPerBlock, 'The most tasks in one block’s agenda.'),
    },
    provides: { namedTasks },
  }
})
