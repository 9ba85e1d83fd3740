/** The collator supplies the messages. Hashing them must lead to the heads that the relay chain's state shows. */
import { type Weight, ZERO_WEIGHT } from '../../../core'
import { EMPTY_MQC_HEAD, extendMqc, type ParachainInherentData } from '../../../runtime/parachains'
import type { ParachainSystemConfig } from './config'
import type { ParachainContext } from './declaration'
import type { HorizontalMessage } from './interfaces'
import type { CallData, MessagingState } from './types'

function sentAfter<Message extends { readonly sentAt: number }>(
  block: number,
  messages: readonly Message[],
): Message[] {
  const first = messages.findIndex(({ sentAt }) => sentAt > block)
  return first < 0 ? [] : messages.slice(first)
}

/** The relay chain still lists the messages that unincluded ancestors have taken. */
export function withoutTakenMessages(data: ParachainInherentData, lastRelayParent: number): CallData {
  const channels = [...data.horizontalMessages].map(
    ([sender, all]) => [sender, sentAfter(lastRelayParent, all)] as const,
  )
  return {
    ...data,
    downwardMessages: sentAfter(lastRelayParent, data.downwardMessages),
    horizontalMessages: new Map(channels),
    relayParentDescendants: [],
  }
}

export function receiveDownward(
  { storage, emit }: ParachainContext,
  { queues }: ParachainSystemConfig,
  { downwardMessages: messages }: CallData,
  { dmqMqcHead }: MessagingState,
  weightUsed: Weight,
): void {
  const dmqHead = messages.reduce((head, { sentAt, msg }) => extendMqc(head, sentAt, msg), storage.LastDmqMqcHead.get())
  if (dmqHead !== dmqMqcHead) throw new Error('the downward messages are not those that the relay chain has sent')
  storage.ProcessedDownwardMessages.set(messages.length)
  if (messages.length === 0) return
  emit('DownwardMessagesReceived', { count: messages.length })
  // The relay chain may allow longer messages than a page holds. Refusing the block for one would stop the chain.
  queues?.enqueue(
    { type: 'Parent' },
    messages.map(({ msg }) => msg).filter(({ length }) => length <= queues.maxMessageLength),
  )
  storage.LastDmqMqcHead.set(dmqHead)
  emit('DownwardMessagesProcessed', { weightUsed, dmqHead })
}

/** Returns the weight that it used. */
export function receiveHorizontal(
  { storage }: ParachainContext,
  { siblings }: ParachainSystemConfig,
  { horizontalMessages, validationData }: CallData,
  { ingressChannels }: MessagingState,
): Weight {
  const last = storage.LastHrmpMqcHeads.get()
  const heads = new Map(ingressChannels.map(([sender]) => [sender, last.get(sender) ?? EMPTY_MQC_HEAD]))
  const stranger = [...horizontalMessages.keys()].find((sender) => !heads.has(sender))
  if (stranger !== undefined) throw new Error(`the relay chain has no channel from ${stranger}`)

  const messages = [...horizontalMessages]
    .flatMap(([sender, sent]) => sent.map((message): HorizontalMessage => ({ sender, ...message })))
    .sort((left, right) => left.sentAt - right.sentAt || left.sender - right.sender)
  for (const { sender, sentAt, data } of messages) {
    heads.set(sender, extendMqc(heads.get(sender) ?? EMPTY_MQC_HEAD, sentAt, data))
  }
  for (const [sender, { mqcHead = EMPTY_MQC_HEAD }] of ingressChannels) {
    if (heads.get(sender) !== mqcHead) throw new Error(`the messages from ${sender} are not those that it has sent`)
  }

  storage.LastHrmpMqcHeads.set(heads)
  storage.HrmpWatermark.set(messages.at(-1)?.sentAt ?? validationData.relayParentNumber)
  if (!siblings || messages.length === 0) return ZERO_WEIGHT
  return siblings.endpoint.receive(messages, storage.ReservedXcmpWeightOverride.get() ?? siblings.reservedWeight)
}
