import { addWeights, exceeds, maxWeight, subtractWeight, type Weight, ZERO_WEIGHT } from '../../../core'
import type { Weights } from '../../../runtime'
import { WeightMeter } from '../../../runtime/parachains'
import { readyPages } from './book'
import { itemInTurn, withTurnAfter } from './page'
import type { Queues } from './queues'
import type { Runner } from './runner'
import type { WEIGHTS } from './weights'

interface Round {
  readonly meter: WeightMeter
  readonly heaviest: Weight
  processed: number
}

/** Goes round the ready queues and runs their messages, until the weight is spent or none of them can go on. */
export class Service<Origin> {
  readonly #costs: Readonly<Record<'round' | 'queue' | 'page' | 'item', Weight>>
  /** What it takes to get to one message. */
  readonly #overhead: Weight
  /** The larger of the two hooks' limits: a message that is too heavy for one may run in the other. */
  readonly #budget: Weight | undefined

  constructor(
    private readonly queues: Queues<Origin>,
    private readonly runner: Runner<Origin>,
    weights: Weights<typeof WEIGHTS>,
  ) {
    this.#costs = {
      round: weights.bumpServiceHead(),
      queue: addWeights(weights.serviceQueueBase(), weights.readyRingUnknit()),
      page: maxWeight(weights.servicePageBaseCompletion(), weights.servicePageBaseNoCompletion()),
      item: weights.servicePageItem(),
    }
    this.#overhead = addWeights(...Object.values(this.#costs))
    const { serviceWeight, idleMaxServiceWeight: idle } = queues.config
    if (serviceWeight && exceeds(this.#overhead, serviceWeight)) {
      const { refTime, proofSize } = this.#overhead
      throw new TypeError(`the service weight must be at least ${refTime} of time and ${proofSize} of proof`)
    }
    this.#budget = serviceWeight && exceeds(serviceWeight, idle ?? ZERO_WEIGHT) ? serviceWeight : idle
  }

  /** Returns the weight that it used. */
  run(limit: Weight): Weight {
    const meter = new WeightMeter(limit)
    this.runner.exclusively(
      () => this.#goRound(meter),
      () => undefined,
    )
    return meter.consumed
  }

  #goRound(meter: WeightMeter): void {
    const { ring } = this.queues
    let origin = meter.tryConsume(this.#costs.round) ? ring.turn() : undefined
    if (origin === undefined) return
    const budget = this.#budget ?? meter.limit
    const heaviest = exceeds(this.#overhead, budget) ? ZERO_WEIGHT : subtractWeight(budget, this.#overhead)
    const round: Round = { meter, heaviest, processed: 0 }
    let stalledSince: Origin | undefined
    while (meter.tryConsume(this.#costs.queue)) {
      const before = round.processed
      const next = this.#serviceQueue(origin, round)
      if (round.processed > before) {
        this.queues.reportChange(origin)
        stalledSince = undefined
      }
      if (next === undefined || ring.isSame(stalledSince, next)) return
      // A queue that has just left the ring would never come round again to end the loop.
      if (round.processed === before && ring.after(origin) !== undefined) stalledSince ??= origin
      origin = next
    }
  }

  /** Returns the queue that follows it, or followed it until it left the ring. */
  #serviceQueue(origin: Origin, round: Round): Origin | undefined {
    const { queues } = this
    let next = queues.ring.after(origin)
    if (queues.config.isPaused?.(origin)) return next
    while (readyPages(queues.book(origin)) > 0 && round.meter.tryConsume(this.#costs.page)) {
      const { begin } = queues.book(origin)
      const isThrough = this.#servicePage(origin, begin, round)
      next = queues.ring.after(origin)
      if (!isThrough) break
      queues.removeIfDone(origin, begin)
      queues.beginAt(origin, begin + 1)
    }
    return next
  }

  /** Says whether every message of the page has had its turn. */
  #servicePage(origin: Origin, pageIndex: number, round: Round): boolean {
    const { queues } = this
    const { meter, heaviest } = round
    for (;;) {
      const page = queues.pallet.storage.Pages.get(origin, pageIndex)
      if (!page || page.remaining === 0) return true
      if (!meter.tryConsume(this.#costs.item)) return false
      const item = itemInTurn(page)
      if (!item) return true
      const verdict = this.runner.run({ origin, pageIndex, item, meter, heaviest })
      if (verdict === 'Overweight' || verdict === 'Yield') return false
      queues.changePage(origin, pageIndex, (current) => withTurnAfter(current, item))
      if (verdict === 'TooHeavy') continue
      queues.markProcessed(origin, pageIndex, item)
      round.processed++
    }
  }
}
