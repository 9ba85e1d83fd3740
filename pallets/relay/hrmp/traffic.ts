import {
  EMPTY_MQC_HEAD,
  extendMqc,
  type InboundHrmpMessage,
  type OutboundHrmpMessage,
  type ParaId,
} from '../../../runtime/parachains'
import type { HostSettings } from '../configuration'
import type { HrmpContext } from './declaration'
import type { HorizontalTraffic } from './interfaces'

export const sizeOf = (messages: readonly InboundHrmpMessage[]): number =>
  messages.reduce((size, { data }) => size + data.length, 0)

export class Traffic implements HorizontalTraffic {
  constructor(
    private readonly pallet: HrmpContext,
    private readonly configuration: HostSettings,
  ) {}

  inbound(recipient: ParaId): ReadonlyMap<ParaId, readonly InboundHrmpMessage[]> {
    const { HrmpIngressChannelsIndex: senders, HrmpChannelContents: contents } = this.pallet.storage
    return new Map(senders.get(recipient).map((sender) => [sender, contents.get({ sender, recipient })]))
  }

  /** A para has either caught up with its relay parent, or moved on to a block that brought it messages. */
  watermarkRefusal(recipient: ParaId, relayParentNumber: number, watermark: number): string | undefined {
    const { HrmpWatermarks, HrmpChannelDigests } = this.pallet.storage
    if (watermark === relayParentNumber) return undefined
    if (watermark > relayParentNumber) return `its watermark ${watermark} is past its relay parent ${relayParentNumber}`
    const last = HrmpWatermarks.get(recipient)
    if (last !== undefined && watermark <= last) return `its watermark ${watermark} is not past the last one, ${last}`
    if (HrmpChannelDigests.get(recipient).some(([block]) => block === watermark)) return undefined
    return `its watermark ${watermark} is a block that brought it no message`
  }

  outboundRefusal(sender: ParaId, messages: readonly OutboundHrmpMessage[]): string | undefined {
    const limit = this.configuration.active().hrmpMaxMessageNumPerCandidate
    if (messages.length > limit) return `it sends ${messages.length} horizontal messages, and the limit is ${limit}`
    let previous = -1
    for (const message of messages) {
      if (message.recipient <= previous) return 'its horizontal messages are not one to each recipient, in their order'
      const refusal = this.#channelRefusal(sender, message)
      if (refusal) return `its message to para ${message.recipient} ${refusal}`
      previous = message.recipient
    }
    return undefined
  }

  prune(recipient: ParaId, watermark: number): void {
    const { HrmpChannelDigests, HrmpChannelContents, HrmpChannels, HrmpWatermarks } = this.pallet.storage
    const digests = HrmpChannelDigests.get(recipient)
    HrmpChannelDigests.set(
      recipient,
      digests.filter(([block]) => block > watermark),
    )
    for (const sender of new Set(digests.flatMap(([block, senders]) => (block <= watermark ? senders : [])))) {
      const id = { sender, recipient }
      const left = HrmpChannelContents.get(id).filter(({ sentAt }) => sentAt > watermark)
      HrmpChannelContents.set(id, left.length > 0 ? left : undefined)
      const channel = HrmpChannels.get(id)
      if (channel) HrmpChannels.set(id, { ...channel, msgCount: left.length, totalSize: sizeOf(left) })
    }
    HrmpWatermarks.set(recipient, watermark)
  }

  send(sender: ParaId, messages: readonly OutboundHrmpMessage[]): void {
    const { HrmpChannels, HrmpChannelContents } = this.pallet.storage
    const sentAt = this.pallet.system.blockNumber()
    for (const { recipient, data } of messages) {
      const id = { sender, recipient }
      const channel = HrmpChannels.get(id)
      // It was forced shut after the candidate was backed.
      if (!channel) continue
      HrmpChannels.set(id, {
        ...channel,
        msgCount: channel.msgCount + 1,
        totalSize: channel.totalSize + data.length,
        mqcHead: extendMqc(channel.mqcHead ?? EMPTY_MQC_HEAD, sentAt, data),
      })
      HrmpChannelContents.append(id, { sentAt, data })
      this.#noteSender(recipient, sender, sentAt)
    }
  }

  #channelRefusal(sender: ParaId, { recipient, data }: OutboundHrmpMessage): string | undefined {
    const channel = this.pallet.storage.HrmpChannels.get({ sender, recipient })
    if (!channel) return 'has no open channel'
    const { maxMessageSize, maxTotalSize, maxCapacity } = channel
    if (data.length > maxMessageSize) return `has ${data.length} bytes, and the channel’s limit is ${maxMessageSize}`
    if (channel.totalSize + data.length > maxTotalSize) return `would put over ${maxTotalSize} bytes in the channel`
    if (channel.msgCount >= maxCapacity) return `would put over ${maxCapacity} messages in the channel`
    return undefined
  }

  #noteSender(recipient: ParaId, sender: ParaId, block: number): void {
    const { HrmpChannelDigests } = this.pallet.storage
    const digests = HrmpChannelDigests.get(recipient)
    const last = digests.at(-1)
    if (last?.[0] === block) HrmpChannelDigests.set(recipient, digests.with(-1, [block, [...last[1], sender]]))
    else HrmpChannelDigests.set(recipient, [...digests, [block, [sender]]])
  }
}
