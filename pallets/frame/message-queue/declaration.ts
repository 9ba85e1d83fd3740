import {
  bool,
  byteArray,
  doubleMap,
  Hash,
  map,
  twox64Concat,
  type TypeParameter,
  u32,
  value,
  Weight,
} from '../../../core'
import { type ContextOf, definePallet, event } from '../../../runtime'
import { ProcessMessageError } from '../../../runtime/parachains'
import { bookType, EMPTY_BOOK, PageIndex } from './book'
import { Page } from './page'

export const declaredFor = <Origin>(origin: TypeParameter<Origin>) =>
  definePallet('MessageQueue', {
    doc: 'Keeps a queue of messages for each origin, and runs them in turn as far as each block’s weight allows.',
    storage: {
      BookStateFor: map(twox64Concat(origin), bookType(origin), {
        default: EMPTY_BOOK,
        doc: 'Which pages each queue has, and its place in the ring of ready queues.',
      }),
      ServiceHead: value(origin, { doc: 'The ready queue that will be serviced first.' }),
      Pages: doubleMap(twox64Concat(origin), twox64Concat(PageIndex), Page, {
        doc: 'The messages, by queue and page.',
      }),
    },
    events: {
      ProcessingFailed: event('A message could not be run.', { id: Hash, origin, error: ProcessMessageError }),
      Processed: event('A message ran, well or badly.', { id: Hash, origin, weightUsed: Weight, success: bool }),
      OverweightEnqueued: event('A message is too heavy for any block, and waits for `execute_overweight`.', {
        id: byteArray(32),
        origin,
        pageIndex: PageIndex,
        messageIndex: u32,
      }),
      PageReaped: event('A stale page was removed, with its messages.', { origin, index: PageIndex }),
    },
    errors: {
      NotReapable: 'The page is still ready, or is not old enough to lose its messages.',
      NoPage: 'The queue has no such page.',
      NoMessage: 'The page has no such message.',
      AlreadyProcessed: 'The message has run before.',
      Queued: 'The message still waits for its turn.',
      InsufficientWeight: 'The message needs more weight than was offered.',
      TemporarilyUnprocessable: 'The message cannot run now, but may later.',
      QueuePaused: 'Nothing in this queue may run for now.',
      RecursiveDisallowed: 'A running message may not make this call.',
    },
  })

export type QueueContext<Origin> = ContextOf<ReturnType<typeof declaredFor<Origin>>>
