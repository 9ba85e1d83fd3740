/** Messages go up to the relay chain (UMP), down from it (DMP), or through it to another para (HRMP). */
import { BlockNumber, bytes, encode, Hash, hashOf, option, struct, tuple, u32, type Value, ZERO_HASH } from '../../core'
import { ParaId } from './para'
import { CORE_PRIMITIVES, PARACHAIN_PRIMITIVES, PRIMITIVES } from './paths'

export type UpwardMessage = Uint8Array
export const UpwardMessage = bytes

export const InboundDownwardMessage = struct(
  { path: `${CORE_PRIMITIVES}::InboundDownwardMessage`, params: { BlockNumber } },
  { sentAt: BlockNumber, msg: bytes },
)
export type InboundDownwardMessage = Value<typeof InboundDownwardMessage>

export const InboundHrmpMessage = struct(
  { path: `${CORE_PRIMITIVES}::InboundHrmpMessage`, params: { BlockNumber } },
  { sentAt: BlockNumber, data: bytes },
)
export type InboundHrmpMessage = Value<typeof InboundHrmpMessage>

export const OutboundHrmpMessage = struct(
  { path: `${CORE_PRIMITIVES}::OutboundHrmpMessage`, params: { Id: ParaId } },
  { recipient: ParaId, data: bytes },
)
export type OutboundHrmpMessage = Value<typeof OutboundHrmpMessage>

/** A channel goes one way. */
export const HrmpChannelId = struct(`${PARACHAIN_PRIMITIVES}::HrmpChannelId`, { sender: ParaId, recipient: ParaId })
export type HrmpChannelId = Value<typeof HrmpChannelId>

/** The relay chain's record of a channel starts with these, so a para can read them from the same bytes. */
export const ABRIDGED_CHANNEL_FIELDS = {
  maxCapacity: u32,
  maxTotalSize: u32,
  maxMessageSize: u32,
  msgCount: u32,
  totalSize: u32,
  mqcHead: option(Hash),
}

export const AbridgedHrmpChannel = struct(`${PRIMITIVES}::AbridgedHrmpChannel`, ABRIDGED_CHANNEL_FIELDS)
export type AbridgedHrmpChannel = Value<typeof AbridgedHrmpChannel>

/** The head of a message queue chain (MQC) with no message. */
export const EMPTY_MQC_HEAD: Hash = ZERO_HASH

const MqcLink = tuple(Hash, BlockNumber, Hash)

/** The head after one more message. Both ends compute it, so a collator can neither drop nor invent a message. */
export function extendMqc(head: Hash, sentAt: number, message: Uint8Array): Hash {
  return hashOf(encode(MqcLink, [head, sentAt, hashOf(encode(bytes, message))]))
}
