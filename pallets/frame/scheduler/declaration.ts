import {
  blake2_128Concat,
  BlockNumber,
  boundedVec,
  DispatchResult,
  map,
  option,
  twox64Concat,
  u32,
  u8,
  value,
} from '../../../core'
import { type ContextOf, definePallet, event } from '../../../runtime'
import { RetryConfig, Task, TaskAddress, TaskName } from './types'

const slot = { when: BlockNumber, index: u32 }
const subject = { task: TaskAddress, id: option(TaskName) }

export const declared = definePallet('Scheduler', {
  doc: 'Makes calls at the start of later blocks, once or repeatedly.',
  storageVersion: 4,
  storage: {
    IncompleteSince: value(BlockNumber, { doc: 'The earliest block whose tasks have not all had their turn.' }),
    Agenda: map(twox64Concat(BlockNumber), boundedVec(option(Task)), {
      default: [],
      doc: 'Each block’s tasks. One that goes leaves a gap, so that the others keep their addresses.',
    }),
    Retries: map(blake2_128Concat(TaskAddress), RetryConfig, { doc: 'How a task is tried again if its call fails.' }),
    Lookup: map(twox64Concat(TaskName), TaskAddress, { doc: 'Where each named task is.' }),
  },
  events: {
    Scheduled: event('A task joined an agenda.', slot),
    Canceled: event('A task was taken off an agenda.', slot),
    Dispatched: event('A task’s call was made.', { ...subject, result: DispatchResult }),
    RetrySet: event('A task will be tried again if it fails.', { ...subject, period: BlockNumber, retries: u8 }),
    RetryCancelled: event('A task will not be tried again.', subject),
    CallUnavailable: event('A task will never run: its call is missing or does not decode.', subject),
    PeriodicFailed: event('A repeating task ended early: the agenda for its next run is full.', subject),
    RetryFailed: event('There was no weight or no room in the agenda to try a task again.', subject),
    PermanentlyOverweight: event('A task will never run: it does not fit even as a block’s first.', subject),
    AgendaIncomplete: event('Tasks of this block, and perhaps of later ones, are still waiting.', {
      when: BlockNumber,
    }),
  },
  errors: {
    FailedToSchedule: 'Another task has this name.',
    NotFound: 'There is no such task.',
    TargetBlockNumberInPast: 'The block has already begun.',
    RescheduleNoChange: 'Unused: no call moves a task.',
    Named: 'Unused: no call moves a task.',
  },
})

export type SchedulerContext = ContextOf<typeof declared>
