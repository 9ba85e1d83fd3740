import type { FieldValues } from '../../../core'
import { type HrmpChannelId, isSystemPara, type ParaId } from '../../../runtime/parachains'
import type { HostConfiguration } from '../configuration'
import type { PROPOSAL } from './declaration'
import type { ChannelSize } from './interfaces'

export interface Deposits {
  readonly senderDeposit: bigint
  readonly recipientDeposit: bigint
}

export function isEndOf({ sender, recipient }: HrmpChannelId, para: ParaId): boolean {
  return para === sender || para === recipient
}

/** A channel with a system para at either end is free for both. */
export function depositsFor({ sender, recipient }: HrmpChannelId, config: HostConfiguration): Deposits {
  return isSystemPara(sender) || isSystemPara(recipient)
    ? { senderDeposit: 0n, recipientDeposit: 0n }
    : { senderDeposit: config.hrmpSenderDeposit, recipientDeposit: config.hrmpRecipientDeposit }
}

export function largestSize(config: HostConfiguration): ChannelSize {
  return { maxCapacity: config.hrmpChannelMaxCapacity, maxMessageSize: config.hrmpChannelMaxMessageSize }
}

/** A channel's terms, as the fields of an event. */
export function proposal(id: HrmpChannelId, size: ChannelSize): FieldValues<typeof PROPOSAL> {
  return { ...id, proposedMaxCapacity: size.maxCapacity, proposedMaxMessageSize: size.maxMessageSize }
}
