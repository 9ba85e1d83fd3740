import type { Weight } from '../../../core'
import type { AbridgedHrmpChannel, OutboundHrmpMessage, ParaId } from '../../../runtime/parachains'

export interface OutboundChannels {
  /** As the relay parent has it. While the block is finalized, it also counts what unincluded blocks have sent. */
  to(recipient: ParaId): AbridgedHrmpChannel | undefined
}

export interface HorizontalMessage {
  readonly sender: ParaId
  readonly sentAt: number
  readonly data: Uint8Array
}

/** Gives meaning to the bytes that pass between siblings. */
export interface HorizontalEndpoint {
  /** The messages are in the order of their sending. Returns the weight that it used. */
  receive(messages: readonly HorizontalMessage[], limit: Weight): Weight
  /** At most `count` messages that fit their channels, one for each recipient, in the order of the recipients' ids. */
  takeOutbound(count: number): readonly OutboundHrmpMessage[]
}
