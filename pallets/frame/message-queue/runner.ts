import { exceeds, hashOf, subtractWeight, type Weight } from '../../../core'
import type { MessageProcessor, ProcessMessageError, WeightMeter } from '../../../runtime/parachains'
import type { QueueContext } from './declaration'
import type { Item } from './page'

/** `Overweight`: it needs more than is left now. `TooHeavy`: more than there will ever be. */
export type Verdict = 'Ran' | 'TooHeavy' | ProcessMessageError['type']

export interface Attempt<Origin> {
  readonly origin: Origin
  readonly pageIndex: number
  readonly item: Item
  readonly meter: WeightMeter
  /** Without it, no message is too heavy. */
  readonly heaviest?: Weight
}

/** Hands messages to the processor, and reports what became of them. */
export class Runner<Origin> {
  #isBusy = false

  constructor(
    private readonly pallet: QueueContext<Origin>,
    private readonly processor: MessageProcessor<Origin>,
  ) {}

  /** Runs `work`, or `refuse` if a running message has led back here: its page must not change under it. */
  exclusively<T>(work: () => T, refuse: () => T): T {
    if (this.#isBusy) return refuse()
    this.#isBusy = true
    try {
      return work()
    } finally {
      this.#isBusy = false
    }
  }

  run({ origin, pageIndex, item, meter, heaviest }: Attempt<Origin>): Verdict {
    const { emit, runtime } = this.pallet
    const hash = hashOf(item.message)
    const before = meter.consumed
    const result = runtime.transaction(
      () => this.processor(item.message, origin, meter, hash),
      (result) => !('error' in result),
    )
    const id = result.id ?? hash
    if (!('error' in result)) {
      emit('Processed', { id, origin, weightUsed: subtractWeight(meter.consumed, before), success: result.success })
      return 'Ran'
    }
    const { error } = result
    if (error.type === 'Overweight' && heaviest && exceeds(error.value, heaviest)) {
      emit('OverweightEnqueued', { id, origin, pageIndex, messageIndex: item.index })
      return 'TooHeavy'
    }
    if (error.type !== 'Overweight' && error.type !== 'Yield') emit('ProcessingFailed', { id, origin, error })
    return error.type
  }
}
