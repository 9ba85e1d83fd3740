import { FIXED_ONE, FixedU128, Hash, map, twox64Concat, vec } from '../../../core'
import { definePallet } from '../../../runtime'
import {
  EMPTY_MQC_HEAD,
  extendMqc,
  InboundDownwardMessage,
  loweredFeeFactor,
  ParaId,
  raisedFeeFactor,
} from '../../../runtime/parachains'
import type { HostSettings } from '../configuration'
import type { InitializerHooks } from '../initializer'

/** What a sender of downward messages uses, such as an XCM router. */
export interface DownwardQueues {
  /** False if the message is too long or the queue is full. */
  accepts(para: ParaId, message: Uint8Array): boolean
  /** Adds the message if the queue accepts it, and says whether it did. It does not ask whether the para exists. */
  enqueue(para: ParaId, message: Uint8Array): boolean
  /** A `FixedU128` to multiply the price of delivery by. */
  feeFactor(para: ParaId): bigint
  /** Oldest first. */
  contents(para: ParaId): readonly InboundDownwardMessage[]
}

/** What a candidate does to its para's queue. */
export interface DownwardProgress {
  /** The rule that a candidate breaks by claiming to have processed `count` messages, in words. */
  refusal(para: ParaId, relayParentNumber: number, count: number): string | undefined
  prune(para: ParaId, count: number): void
}

export interface DmpConfig {
  readonly configuration: HostSettings
}

/** A Wasm runtime cannot allocate more at once, and it must be able to read a whole queue. */
const MAX_QUEUE_BYTES = 32 * 1024 * 1024

export const Dmp = definePallet('Dmp', {
  doc: 'Holds the messages that go down from the relay chain, until a candidate of their para has processed them.',
  module: 'polkadot_runtime_parachains::dmp::pallet',
  storage: {
    DownwardMessageQueues: map(twox64Concat(ParaId), vec(InboundDownwardMessage), {
      default: [],
      doc: 'The messages that wait for each para, oldest first.',
    }),
    DownwardMessageQueueHeads: map(twox64Concat(ParaId), Hash, {
      default: EMPTY_MQC_HEAD,
      doc: 'A hash that chains every message ever sent to the para, and the block that it was sent in.',
    }),
    DeliveryFeeFactor: map(twox64Concat(ParaId), FixedU128, {
      default: FIXED_ONE,
      doc: 'Multiplies the price of a message to the para. It grows while the queue is over half full.',
    }),
  },
}).implement(({ storage, system }, { configuration }: DmpConfig) => {
  const { DownwardMessageQueues: messages, DownwardMessageQueueHeads: heads, DeliveryFeeFactor: factors } = storage

  function capacity(): number {
    const size = configuration.active().maxDownwardMessageSize
    return size === 0 ? 0 : Math.floor(MAX_QUEUE_BYTES / size)
  }

  const isCongested = (para: ParaId): boolean => messages.length(para) > Math.floor(capacity() / 2)

  const queues: DownwardQueues = {
    // As in Polkadot, the length is checked before the message is added, so a queue holds one more than its capacity.
    accepts: (para, message) =>
      message.length <= configuration.active().maxDownwardMessageSize && messages.length(para) <= capacity(),

    enqueue(para, message) {
      if (!queues.accepts(para, message)) return false
      const sentAt = system.blockNumber()
      heads.set(para, extendMqc(heads.get(para), sentAt, message))
      messages.append(para, { sentAt, msg: message })
      if (isCongested(para)) factors.set(para, raisedFeeFactor(factors.get(para), message.length))
      return true
    },

    feeFactor: (para) => factors.get(para),
    contents: (para) => messages.get(para),
  }

  const progress: DownwardProgress = {
    refusal(para, relayParentNumber, count) {
      const waiting = messages.get(para)
      if (count > waiting.length) return `it processed ${count} downward messages, but only ${waiting.length} wait`
      const oldest = waiting[0]
      if (count > 0 || !oldest || oldest.sentAt > relayParentNumber) return undefined
      return `it processed no downward message, though one has waited since block ${oldest.sentAt}`
    },

    prune(para, count) {
      messages.set(para, messages.get(para).slice(count))
      if (!isCongested(para)) factors.set(para, loweredFeeFactor(factors.get(para)))
    },
  }

  const hooks: InitializerHooks = {
    onNewSession(_change, outgoing) {
      for (const para of outgoing) {
        messages.remove(para)
        heads.remove(para)
      }
    },
  }

  return { provides: { queues, progress, hooks } }
})
