import { type HrmpChannelId, paraAccount, type ParaId } from '../../../runtime/parachains'
import type { HrmpConfig } from './config'
import type { HrmpContext } from './declaration'
import type { ChannelSize } from './interfaces'
import { type Deposits, depositsFor } from './terms'

type Index = HrmpContext['storage']['HrmpEgressChannelsIndex']

function list(index: Index, owner: ParaId, other: ParaId): void {
  index.set(
    owner,
    [...new Set([...index.get(owner), other])].sort((left, right) => left - right),
  )
}

function unlist(index: Index, owner: ParaId, other: ParaId): void {
  index.set(
    owner,
    index.get(owner).filter((listed) => listed !== other),
  )
}

/** Keeps the open channels, their indexes and their deposits in step. */
export class Channels {
  constructor(
    private readonly pallet: HrmpContext,
    private readonly config: HrmpConfig,
  ) {}

  /** The deposits are reserved already. */
  open(id: HrmpChannelId, terms: ChannelSize & Deposits & { readonly maxTotalSize: number }): void {
    const { storage } = this.pallet
    storage.HrmpChannels.set(id, { ...terms, msgCount: 0, totalSize: 0 })
    list(storage.HrmpIngressChannelsIndex, id.recipient, id.sender)
    list(storage.HrmpEgressChannelsIndex, id.sender, id.recipient)
  }

  /** The messages that still wait go with it. */
  close(id: HrmpChannelId): void {
    const { storage } = this.pallet
    const channel = storage.HrmpChannels.take(id)
    if (channel) this.#changeDeposits(id, channel, { senderDeposit: 0n, recipientDeposit: 0n })
    storage.HrmpChannelContents.remove(id)
    unlist(storage.HrmpEgressChannelsIndex, id.sender, id.recipient)
    unlist(storage.HrmpIngressChannelsIndex, id.recipient, id.sender)
  }

  closeAllOf(para: ParaId): void {
    const { storage } = this.pallet
    const inbound = storage.HrmpIngressChannelsIndex.take(para).map((sender) => ({ sender, recipient: para }))
    const outbound = storage.HrmpEgressChannelsIndex.take(para).map((recipient) => ({ sender: para, recipient }))
    const all = [...inbound, ...outbound].sort((a, b) => a.sender - b.sender || a.recipient - b.recipient)
    for (const id of all) this.close(id)
  }

  updateDeposits(id: HrmpChannelId): void {
    const { storage, fail } = this.pallet
    const channel = storage.HrmpChannels.get(id) ?? fail('OpenHrmpChannelDoesntExist')
    const deposits = depositsFor(id, this.config.configuration.active())
    this.#changeDeposits(id, channel, deposits)
    storage.HrmpChannels.set(id, { ...channel, ...deposits })
  }

  #changeDeposits({ sender, recipient }: HrmpChannelId, from: Deposits, to: Deposits): void {
    const { currency } = this.config
    const change = (para: ParaId, by: bigint): unknown =>
      by > 0n ? currency.reserve(paraAccount(para), by) : currency.unreserve(paraAccount(para), -by)
    change(sender, to.senderDeposit - from.senderDeposit)
    change(recipient, to.recipientDeposit - from.recipientDeposit)
  }
}
