/** A sender asks for a channel, its recipient accepts, and either may close it. All take effect at a new session. */
import { encode } from '../../../core'
import { type HrmpChannelId, paraAccount, type ParaId } from '../../../runtime/parachains'
import { childLocation, type Instruction, latest, VersionedXcm } from '../../../runtime/xcm'
import type { HostConfiguration } from '../configuration'
import type { Channels } from './channels'
import type { HrmpConfig } from './config'
import type { HrmpContext } from './declaration'
import type { ChannelControl, ChannelSize } from './interfaces'
import { depositsFor, isEndOf } from './terms'

function countDown(counts: HrmpContext['storage']['HrmpOpenChannelRequestCount'], para: ParaId): void {
  const left = counts.get(para) - 1
  counts.set(para, left > 0 ? left : undefined)
}

export class Requests implements ChannelControl {
  constructor(
    private readonly pallet: HrmpContext,
    private readonly config: HrmpConfig,
    private readonly channels: Channels,
  ) {}

  request(id: HrmpChannelId, { maxCapacity, maxMessageSize }: ChannelSize): void {
    const { storage, ensure } = this.pallet
    const { sender, recipient } = id
    const limits = this.config.configuration.active()
    ensure(sender !== recipient, 'OpenHrmpChannelToSelf')
    ensure(this.config.paras.isValid(recipient), 'OpenHrmpChannelInvalidRecipient')
    ensure(maxCapacity > 0, 'OpenHrmpChannelZeroCapacity')
    ensure(maxCapacity <= limits.hrmpChannelMaxCapacity, 'OpenHrmpChannelCapacityExceedsLimit')
    ensure(maxMessageSize > 0, 'OpenHrmpChannelZeroMessageSize')
    ensure(maxMessageSize <= limits.hrmpChannelMaxMessageSize, 'OpenHrmpChannelMessageSizeExceedsLimit')
    ensure(!storage.HrmpOpenChannelRequests.has(id), 'OpenHrmpChannelAlreadyRequested')
    ensure(!storage.HrmpChannels.has(id), 'OpenHrmpChannelAlreadyExists')
    const requested = storage.HrmpOpenChannelRequestCount.get(sender)
    const open = storage.HrmpEgressChannelsIndex.length(sender)
    ensure(open + requested < limits.hrmpMaxParachainOutboundChannels, 'OpenHrmpChannelLimitExceeded')

    const { senderDeposit } = depositsFor(id, limits)
    this.config.currency.reserve(paraAccount(sender), senderDeposit)
    const size = { maxCapacity, maxMessageSize, maxTotalSize: limits.hrmpChannelMaxTotalSize }
    storage.HrmpOpenChannelRequestCount.set(sender, requested + 1)
    storage.HrmpOpenChannelRequests.set(id, { confirmed: false, _age: 0, senderDeposit, ...size })
    storage.HrmpOpenChannelRequestsList.append(id)
    this.#notify(recipient, { type: 'HrmpNewChannelOpenRequest', value: { sender, maxMessageSize, maxCapacity } })
  }

  accept(id: HrmpChannelId): void {
    const { storage, ensure, fail } = this.pallet
    const { sender, recipient } = id
    const limits = this.config.configuration.active()
    const request = storage.HrmpOpenChannelRequests.get(id) ?? fail('AcceptHrmpChannelDoesntExist')
    ensure(!request.confirmed, 'AcceptHrmpChannelAlreadyConfirmed')
    const accepted = storage.HrmpAcceptedChannelRequestCount.get(recipient)
    const open = storage.HrmpIngressChannelsIndex.length(recipient)
    ensure(open + accepted < limits.hrmpMaxParachainInboundChannels, 'AcceptHrmpChannelLimitExceeded')

    this.config.currency.reserve(paraAccount(recipient), depositsFor(id, limits).recipientDeposit)
    storage.HrmpOpenChannelRequests.set(id, { ...request, confirmed: true })
    storage.HrmpAcceptedChannelRequestCount.set(recipient, accepted + 1)
    this.#notify(sender, { type: 'HrmpChannelAccepted', value: { recipient } })
  }

  agree(id: HrmpChannelId, size: ChannelSize): void {
    this.request(id, size)
    this.accept(id)
  }

  cancel(id: HrmpChannelId, by: ParaId): void {
    const { storage, ensure, fail } = this.pallet
    ensure(isEndOf(id, by), 'CancelHrmpOpenChannelUnauthorized')
    const request = storage.HrmpOpenChannelRequests.get(id) ?? fail('OpenHrmpChannelDoesntExist')
    ensure(!request.confirmed, 'OpenHrmpChannelAlreadyConfirmed')
    this.#remove(id)
    this.config.currency.unreserve(paraAccount(id.sender), request.senderDeposit)
  }

  requestClose(id: HrmpChannelId, initiator: ParaId): void {
    const { storage, ensure } = this.pallet
    ensure(isEndOf(id, initiator), 'CloseHrmpChannelUnauthorized')
    ensure(storage.HrmpChannels.has(id), 'CloseHrmpChannelDoesntExist')
    ensure(!storage.HrmpCloseChannelRequests.has(id), 'CloseHrmpChannelAlreadyUnderway')
    storage.HrmpCloseChannelRequests.set(id, true)
    storage.HrmpCloseChannelRequestsList.append(id)
    const other = initiator === id.sender ? id.recipient : id.sender
    this.#notify(other, { type: 'HrmpChannelClosing', value: { initiator, ...id } })
  }

  /** `paidUnder` is the configuration of the session in which the recipients accepted. */
  openAccepted(paidUnder: HostConfiguration): void {
    const { storage } = this.pallet
    const { paras } = this.config
    for (const id of storage.HrmpOpenChannelRequestsList.get().toReversed()) {
      const request = storage.HrmpOpenChannelRequests.get(id)
      if (!request?.confirmed) continue
      const { maxCapacity, maxTotalSize, maxMessageSize, senderDeposit } = request
      if (paras.isValid(id.sender) && paras.isValid(id.recipient)) {
        const { recipientDeposit } = depositsFor(id, paidUnder)
        this.channels.open(id, { maxCapacity, maxTotalSize, maxMessageSize, senderDeposit, recipientDeposit })
      }
      countDown(storage.HrmpAcceptedChannelRequestCount, id.recipient)
      this.#remove(id)
    }
  }

  closeRequested(): void {
    const { storage } = this.pallet
    for (const id of storage.HrmpCloseChannelRequestsList.take()) {
      storage.HrmpCloseChannelRequests.remove(id)
      this.channels.close(id)
    }
  }

  /** As in Polkadot, only an end that stays gets its deposit back, and a sender's count of requests is not lowered. */
  dropInvolving(outgoing: readonly ParaId[], paidUnder: HostConfiguration): void {
    const { storage } = this.pallet
    const refund = (para: ParaId, amount: bigint): unknown =>
      outgoing.includes(para) || this.config.currency.unreserve(paraAccount(para), amount)
    const isAffected = (id: HrmpChannelId): boolean => outgoing.some((para) => isEndOf(id, para))
    const all = storage.HrmpOpenChannelRequestsList.get()
    storage.HrmpOpenChannelRequestsList.set(all.filter((id) => !isAffected(id)))
    for (const id of all.filter(isAffected)) {
      const request = storage.HrmpOpenChannelRequests.take(id)
      if (request) refund(id.sender, request.senderDeposit)
      if (!request?.confirmed) continue
      refund(id.recipient, paidUnder.hrmpRecipientDeposit)
      countDown(storage.HrmpAcceptedChannelRequestCount, id.recipient)
    }
  }

  /** Closes a para's channels, and resets its counts of requests. */
  forget(para: ParaId): void {
    this.pallet.storage.HrmpOpenChannelRequestCount.remove(para)
    this.pallet.storage.HrmpAcceptedChannelRequestCount.remove(para)
    this.channels.closeAllOf(para)
  }

  /** The last of the list takes the request's place, as in Polkadot, which decides the stored bytes. */
  #remove(id: HrmpChannelId): void {
    const { storage } = this.pallet
    const all = storage.HrmpOpenChannelRequestsList.get()
    const at = all.findIndex(({ sender, recipient }) => sender === id.sender && recipient === id.recipient)
    if (at >= 0) storage.HrmpOpenChannelRequestsList.set(all.with(at, all.at(-1) as HrmpChannelId).slice(0, -1))
    storage.HrmpOpenChannelRequests.remove(id)
    countDown(storage.HrmpOpenChannelRequestCount, id.sender)
  }

  /** A para whose queue is full misses the news, and the request stands. */
  #notify(para: ParaId, instruction: Instruction): void {
    const { downward, wrapVersion } = this.config
    const message = wrapVersion?.(childLocation(para), [instruction]) ?? latest([instruction])
    downward.enqueue(para, encode(VersionedXcm, message))
  }
}
