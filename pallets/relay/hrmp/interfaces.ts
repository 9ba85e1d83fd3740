import type { HrmpChannelId, InboundHrmpMessage, OutboundHrmpMessage, ParaId } from '../../../runtime/parachains'

/** What a sender asks of a channel. */
export interface ChannelSize {
  /** How many messages may wait. */
  readonly maxCapacity: number
  readonly maxMessageSize: number
}

export interface ChannelControl {
  /** Requests and accepts a channel, with both deposits and no event. It opens with the next session. */
  agree(id: HrmpChannelId, size: ChannelSize): void
}

/** What candidates do to channels. A refusal is the rule that a candidate breaks, in words. */
export interface HorizontalTraffic {
  /** What waits for a para, by sender. Every open channel is there, also an empty one. */
  inbound(recipient: ParaId): ReadonlyMap<ParaId, readonly InboundHrmpMessage[]>
  watermarkRefusal(recipient: ParaId, relayParentNumber: number, watermark: number): string | undefined
  outboundRefusal(sender: ParaId, messages: readonly OutboundHrmpMessage[]): string | undefined
  /** Removes the messages that were sent to the para up to and in the block `watermark`. */
  prune(recipient: ParaId, watermark: number): void
  send(sender: ParaId, messages: readonly OutboundHrmpMessage[]): void
}
