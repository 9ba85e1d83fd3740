import {
  type ParaId,
  type QueueFootprint,
  RELAY_KEYS,
  type RelayQueueOrigin,
  type UpwardMessage,
  upwardQueue,
  UpwardQueueMeasure,
} from '../../../runtime/parachains'
import type { ParaInclusionConfig } from './config'
import type { InclusionContext } from './declaration'

/** Upward messages wait in the message queue, which has a queue for each para. */
export class Upward {
  constructor(
    private readonly pallet: InclusionContext,
    private readonly config: ParaInclusionConfig,
  ) {}

  refusal(para: ParaId, messages: readonly UpwardMessage[]): string | undefined {
    const { configuration, paras, upward } = this.config
    const limits = configuration.active()
    const { maxUpwardMessageNumPerCandidate: perCandidate, maxUpwardQueueCount, maxUpwardQueueSize } = limits
    const { length: count } = messages
    if (count > 0 && paras.isOffboarding(para)) return 'it sends upward messages while its para is leaving'
    if (count > perCandidate) return `it sends ${count} upward messages, and the limit is ${perCandidate}`
    const queued = upward.footprint(upwardQueue(para))
    if (queued.messages + count > maxUpwardQueueCount) {
      return `its upward queue would hold over ${maxUpwardQueueCount} messages`
    }
    // Polkadot accepts a message that is too long for a page of the queue, and then loses it.
    const longest = Math.min(limits.maxUpwardMessageSize, upward.maxMessageLength)
    let { bytes } = queued
    for (const { length } of messages) {
      if (length > longest) return `an upward message has ${length} bytes, and the limit is ${longest}`
      bytes += length
      if (bytes > maxUpwardQueueSize) return `its upward queue would hold over ${maxUpwardQueueSize} bytes`
    }
    return undefined
  }

  receive(from: ParaId, messages: readonly UpwardMessage[]): void {
    if (messages.length === 0) return
    this.config.upward.enqueue(upwardQueue(from), messages)
    this.pallet.emit('UpwardMessagesReceived', { from, count: messages.length })
  }

  /** Writes how full a queue is where its para's proofs look. */
  publish(origin: RelayQueueOrigin, { messages, bytes }: QueueFootprint): void {
    const { rawStorage } = this.pallet
    const para = origin.value.value
    const { maxUpwardQueueCount, maxUpwardQueueSize } = this.config.configuration.active()
    const room = [Math.max(maxUpwardQueueCount - messages, 0), Math.max(maxUpwardQueueSize - bytes, 0)] as const
    rawStorage.set(RELAY_KEYS.relayDispatchQueueSize(para), UpwardQueueMeasure, [messages, bytes])
    rawStorage.set(RELAY_KEYS.relayDispatchQueueRemainingCapacity(para), UpwardQueueMeasure, room)
  }
}
