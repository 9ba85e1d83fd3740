import { addWeights, maxWeight, type Outcome, type TypeParameter, u32, Weight } from '../../../core'
import { call, ensureSigned, type Weights } from '../../../runtime'
import { WeightMeter } from '../../../runtime/parachains'
import { firstSparedPage, PageIndex } from './book'
import { itemsOf } from './page'
import type { Queues } from './queues'
import type { Runner } from './runner'
import type { WEIGHTS } from './weights'

export function queueCalls<Origin>(
  messageOrigin: TypeParameter<Origin>,
  queues: Queues<Origin>,
  runner: Runner<Origin>,
  weights: Weights<typeof WEIGHTS>,
) {
  const { storage, emit, ensure, fail } = queues.pallet
  const exclusively = <T>(work: () => T): T => runner.exclusively(work, () => fail('RecursiveDisallowed'))

  function reap(origin: Origin, index: number): void {
    const book = queues.book(origin)
    ensure(index < book.begin, 'NotReapable')
    const page = storage.Pages.get(origin, index) ?? fail('NoPage')
    ensure(page.remaining === 0 || index < firstSparedPage(book, queues.config.maxStale), 'NotReapable')
    queues.removePage(origin, index, page)
    queues.reportChange(origin)
    emit('PageReaped', { origin, index })
  }

  function execute(origin: Origin, pageIndex: number, index: number, limit: Weight): Outcome {
    ensure(!queues.config.isPaused?.(origin), 'QueuePaused')
    const page = storage.Pages.get(origin, pageIndex) ?? fail('NoPage')
    const item = itemsOf(page)[index] ?? fail('NoMessage')
    const { begin } = queues.book(origin)
    ensure(pageIndex < begin || (pageIndex === begin && item.offset < page.first), 'Queued')
    ensure(!item.isProcessed, 'AlreadyProcessed')

    const meter = new WeightMeter(limit)
    const verdict = runner.run({ origin, pageIndex, item, meter })
    ensure(verdict !== 'Overweight', 'InsufficientWeight')
    ensure(verdict !== 'Yield' && verdict !== 'StackLimitReached', 'TemporarilyUnprocessable')
    queues.markProcessed(origin, pageIndex, item)
    const isRemoved = queues.removeIfDone(origin, pageIndex)
    // The page is still the first ready one if servicing ran out of weight just after its last message.
    if (isRemoved && pageIndex === begin) queues.beginAt(origin, begin + 1)
    queues.reportChange(origin)
    const own = isRemoved ? weights.executeOverweightPageRemoved() : weights.executeOverweightPageUpdated()
    return { actualWeight: addWeights(meter.consumed, own) }
  }

  return {
    reapPage: call(
      {
        index: 0,
        doc: 'Removes a stale page that is old enough, with whatever messages it still has.',
        args: { messageOrigin, pageIndex: PageIndex },
        weight: () => weights.reapPage(),
      },
      (origin, { messageOrigin, pageIndex }) => {
        ensureSigned(origin)
        exclusively(() => reap(messageOrigin, pageIndex))
      },
    ),
    executeOverweight: call(
      {
        index: 1,
        doc: 'Runs a message that was passed over, with weight that the caller pays for.',
        args: { messageOrigin, page: PageIndex, index: u32, weightLimit: Weight },
        weight: ({ weightLimit }) =>
          addWeights(
            maxWeight(weights.executeOverweightPageUpdated(), weights.executeOverweightPageRemoved()),
            weightLimit,
          ),
      },
      (origin, { messageOrigin, page, index, weightLimit }) => {
        ensureSigned(origin)
        return exclusively(() => execute(messageOrigin, page, index, weightLimit))
      },
    ),
  }
}
