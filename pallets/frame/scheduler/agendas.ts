import { type Call, equalBytes, Origin, U32_MAX } from '../../../core'
import { ensureOrigin } from '../../../runtime'
import type { SchedulerConfig } from './config'
import type { SchedulerContext } from './declaration'
import type { StoredCalls } from './stored-calls'
import type { Period, Task, TaskAddress, TaskName } from './types'

export interface TaskRequest {
  readonly id?: TaskName
  readonly when: number
  readonly maybePeriodic?: Period | undefined
  readonly priority: number
  readonly call: Call
}

export function blockAfter(block: number, delay: number): number {
  return Math.min(block + delay, U32_MAX)
}

/** What is left of a period after one run. */
export function laterRuns([blocks, runs]: Period): Period | undefined {
  return blocks > 0 && runs > 1 ? [blocks, runs - 1] : undefined
}

/** The tasks that wait. Methods that take an origin check that it may schedule, and that the task is its own. */
export class Agendas {
  constructor(
    private readonly pallet: SchedulerContext,
    private readonly config: SchedulerConfig,
    private readonly calls: StoredCalls,
  ) {}

  schedule(origin: Origin, { id, when, maybePeriodic, priority, call }: TaskRequest): void {
    const { storage, system, ensure, fail } = this.pallet
    ensureOrigin(origin, this.config.scheduleOrigin)
    const stored = this.calls.store(call)
    ensure(id === undefined || !storage.Lookup.has(id), 'FailedToSchedule')
    ensure(when > system.blockNumber(), 'TargetBlockNumberInPast')
    const task: Task = {
      maybeId: id,
      priority,
      call: stored,
      maybePeriodic: maybePeriodic && laterRuns(maybePeriodic),
      // As in FRAME, the task escapes the origin's own filter, such as a proxy's.
      origin: { pallet: origin.pallet, value: origin.value },
    }
    if (!this.place(when, task)) fail('Exhausted')
    // As in FRAME, this adds to the request that storing made, so a long call outlives its task.
    this.calls.retain(stored)
  }

  cancel(origin: Origin, target: TaskAddress | TaskName): void {
    const { storage, emit } = this.pallet
    const { address, task } = this.find(origin, target)
    const [when, index] = address
    this.calls.release(task.call)
    if (task.maybeId) storage.Lookup.remove(task.maybeId)
    storage.Retries.remove(address)
    const agenda = storage.Agenda.get(when).with(index, undefined)
    const length = agenda.findLastIndex((each) => each !== undefined) + 1
    storage.Agenda.set(when, length > 0 ? agenda.slice(0, length) : undefined)
    emit('Canceled', { when, index })
  }

  find(origin: Origin, target: TaskAddress | TaskName): { address: TaskAddress; task: Task } {
    const { storage, runtime, ensure, fail } = this.pallet
    ensureOrigin(origin, this.config.scheduleOrigin)
    const address = typeof target === 'string' ? (storage.Lookup.get(target) ?? fail('NotFound')) : target
    const task = storage.Agenda.get(address[0])[address[1]] ?? fail('NotFound')
    ensure(equalBytes(runtime.encode(Origin, origin), runtime.encode(Origin, task.origin)), 'BadOrigin')
    return { address, task }
  }

  /** Gaps are only filled once the agenda cannot grow. Undefined if it is full. */
  place(when: number, task: Task): TaskAddress | undefined {
    const { storage, emit } = this.pallet
    const agenda = storage.Agenda.get(when)
    const index = agenda.length < this.config.maxScheduledPerBlock ? agenda.length : agenda.indexOf(undefined)
    if (index < 0) return undefined
    storage.Agenda.set(when, agenda.toSpliced(index, 1, task))
    if (task.maybeId) storage.Lookup.set(task.maybeId, [when, index])
    emit('Scheduled', { when, index })
    return [when, index]
  }
}
