/** A sibling's page is read up to the first thing that is wrong with it, and the rest of that page is dropped. */
import { CodecError, maxWeight, Reader, type Weight } from '../../../core'
import { isRoot, type Weights } from '../../../runtime'
import { type ParachainQueueOrigin, type ParaId, type QueueFootprint, WeightMeter } from '../../../runtime/parachains'
import { QueuedXcm, siblingLocation } from '../../../runtime/xcm'
import type { HorizontalMessage } from '../../parachain/parachain-system'
import type { WEIGHTS, XcmpQueueConfig } from './config'
import type { XcmpContext } from './declaration'
import type { Outbox } from './outbox'
import { FORMATS, SIGNALS } from './types'

/** Only decoding a message shows where it ends. */
function nextXcm(reader: Reader): Uint8Array | undefined {
  const start = reader.offset
  try {
    QueuedXcm.read(reader)
  } catch (error) {
    if (error instanceof CodecError) return undefined
    throw error
  }
  return reader.bytes.subarray(start, reader.offset)
}

export class Inbox {
  constructor(
    private readonly storage: XcmpContext['storage'],
    private readonly config: XcmpQueueConfig,
    private readonly outbox: Outbox,
    private readonly weights: Weights<typeof WEIGHTS>,
  ) {}

  receive(pages: readonly HorizontalMessage[], limit: Weight): Weight {
    const meter = new WeightMeter(limit)
    for (const { sender, data } of pages) {
      if (data[0] === FORMATS.xcm) this.#enqueueAll(sender, new Reader(data.subarray(1)), meter)
      else if (data[0] === FORMATS.signals) this.#obeyAll(sender, data.subarray(1), meter)
    }
    return meter.consumed
  }

  /** Asks a sibling to stop while its queue is long, and to go on when it is short again. */
  onQueueChanged(queue: ParachainQueueOrigin, { readyPages }: QueueFootprint): void {
    if (queue.type !== 'Sibling') return
    const { QueueConfig, InboundXcmpSuspended } = this.storage
    const { resumeThreshold, suspendThreshold } = QueueConfig.get()
    const sender = queue.value
    const suspended = InboundXcmpSuspended.get()
    if (suspended.includes(sender)) {
      if (readyPages > resumeThreshold || !this.outbox.signal(sender, 'resume')) return
      InboundXcmpSuspended.set(suspended.filter((id) => id !== sender))
    } else if (readyPages >= suspendThreshold && suspended.length < this.config.maxInboundSuspended) {
      if (!this.outbox.signal(sender, 'suspend')) return
      InboundXcmpSuspended.set([...suspended, sender].sort((left, right) => left - right))
    }
  }

  isPaused(queue: ParachainQueueOrigin): boolean {
    if (queue.type !== 'Sibling' || !this.storage.QueueSuspended.get()) return false
    const { originConverter, controllerOrigin = isRoot } = this.config
    const origin = originConverter?.(siblingLocation(queue.value), 'Superuser')
    return !origin || !controllerOrigin(origin)
  }

  #enqueueAll(sender: ParaId, reader: Reader, meter: WeightMeter): void {
    const { queues } = this.config
    const queue = { type: 'Sibling', value: sender } as const
    while (reader.remaining > 0 && meter.tryConsume(this.weights.takeFirstConcatenatedXcm())) {
      const message = nextXcm(reader)
      if (!message || message.length > queues.maxMessageLength) return
      if (!meter.tryConsume(this.weights.enqueueXcmpMessage())) return
      if (queues.footprint(queue).readyPages >= this.storage.QueueConfig.get().dropThreshold) return
      queues.enqueue(queue, [message])
    }
  }

  #obeyAll(sender: ParaId, signals: Uint8Array, meter: WeightMeter): void {
    const each = maxWeight(this.weights.suspendChannel(), this.weights.resumeChannel())
    for (const signal of signals) {
      if (!meter.tryConsume(each) || signal > SIGNALS.resume) return
      this.outbox.obey(sender, signal === SIGNALS.suspend ? 'suspend' : 'resume')
    }
  }
}
