import type { InboundDownwardMessage, ParaId } from '../../../runtime/parachains'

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
