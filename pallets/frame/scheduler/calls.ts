import { BlockNumber, Call, option, type Origin, u32, u8 } from '../../../core'
import { call, type Weights } from '../../../runtime'
import { type Agendas, blockAfter } from './agendas'
import type { SchedulerConfig } from './config'
import type { SchedulerContext } from './declaration'
import { Period, Priority, TaskAddress, TaskName } from './types'
import type { WEIGHTS } from './weights'

type Target = TaskAddress | TaskName

const TASK = { maybePeriodic: option(Period), priority: Priority, call: Call }
const RETRY = { retries: u8, period: BlockNumber }

const nameIn = (target: Target): TaskName | undefined => (typeof target === 'string' ? target : undefined)

export function schedulerCalls(
  { storage, system, emit }: SchedulerContext,
  { maxScheduledPerBlock: fullAgenda }: SchedulerConfig,
  weights: Weights<typeof WEIGHTS>,
  agendas: Agendas,
) {
  /** This block's tasks have run, so a delay counts from the next. */
  const delayedBy = (blocks: number): number => blockAfter(system.blockNumber(), blocks + 1)

  function setRetry(origin: Origin, target: Target, retries: number, period: number): void {
    const { address } = agendas.find(origin, target)
    storage.Retries.set(address, { totalRetries: retries, remaining: retries, period })
    emit('RetrySet', { task: address, id: nameIn(target), period, retries })
  }

  function cancelRetry(origin: Origin, target: Target): void {
    const { address } = agendas.find(origin, target)
    storage.Retries.remove(address)
    emit('RetryCancelled', { task: address, id: nameIn(target) })
  }

  return {
    schedule: call(
      {
        index: 0,
        doc: 'Makes a call from the caller’s origin at the start of a later block, and perhaps again after that.',
        args: { when: BlockNumber, ...TASK },
        weight: () => weights.schedule(fullAgenda),
      },
      (origin, request) => agendas.schedule(origin, request),
    ),
    cancel: call(
      {
        index: 1,
        doc: 'Removes one of the caller’s tasks, by its block and its position there.',
        args: { when: BlockNumber, index: u32 },
        weight: () => weights.cancel(fullAgenda),
      },
      (origin, { when, index }) => agendas.cancel(origin, [when, index]),
    ),
    scheduleNamed: call(
      {
        index: 2,
        doc: 'Like `schedule`, under a name that no other task has.',
        args: { id: TaskName, when: BlockNumber, ...TASK },
        weight: () => weights.scheduleNamed(fullAgenda),
      },
      (origin, request) => agendas.schedule(origin, request),
    ),
    cancelNamed: call(
      {
        index: 3,
        doc: 'Removes one of the caller’s tasks, by its name.',
        args: { id: TaskName },
        weight: () => weights.cancelNamed(fullAgenda),
      },
      (origin, { id }) => agendas.cancel(origin, id),
    ),
    scheduleAfter: call(
      {
        index: 4,
        doc: 'Like `schedule`, with this many blocks between the current one and the task’s.',
        args: { after: BlockNumber, ...TASK },
        weight: () => weights.schedule(fullAgenda),
      },
      (origin, { after, ...request }) => agendas.schedule(origin, { ...request, when: delayedBy(after) }),
    ),
    scheduleNamedAfter: call(
      {
        index: 5,
        doc: 'Like `scheduleAfter`, under a name that no other task has.',
        args: { id: TaskName, after: BlockNumber, ...TASK },
        weight: () => weights.scheduleNamed(fullAgenda),
      },
      (origin, { after, ...request }) => agendas.schedule(origin, { ...request, when: delayedBy(after) }),
    ),
    setRetry: call(
      {
        index: 6,
        doc: 'Has a task that fails tried again every `period` blocks, as a copy that has no name and does not repeat.',
        args: { task: TaskAddress, ...RETRY },
        weight: weights.setRetry,
      },
      (origin, { task, retries, period }) => setRetry(origin, task, retries, period),
    ),
    setRetryNamed: call(
      {
        index: 7,
        doc: 'Like `setRetry`, by the task’s name.',
        args: { id: TaskName, ...RETRY },
        weight: weights.setRetryNamed,
      },
      (origin, { id, retries, period }) => setRetry(origin, id, retries, period),
    ),
    cancelRetry: call(
      { index: 8, doc: 'Undoes `setRetry`. The task stays.', args: { task: TaskAddress }, weight: weights.cancelRetry },
      (origin, { task }) => cancelRetry(origin, task),
    ),
    cancelRetryNamed: call(
      {
        index: 9,
        doc: 'Like `cancelRetry`, by the task’s name.',
        args: { id: TaskName },
        weight: weights.cancelRetryNamed,
      },
      (origin, { id }) => cancelRetry(origin, id),
    ),
  }
}
