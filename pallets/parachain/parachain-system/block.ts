import {
  addWeights,
  BlockNumber,
  compact,
  encode,
  Hash,
  Header,
  provenState,
  toHex,
  tuple,
  utf8,
  type Weight,
} from '../../../core'
import type { Weights } from '../../../runtime'
import type { CollationInfo } from '../../../runtime/parachains'
import { type ParachainSystemConfig, WEIGHTS } from './config'
import type { ParachainContext } from './declaration'
import { receiveDownward, receiveHorizontal } from './inbound'
import { readRelayState } from './relay-state'
import { Segment } from './segment'
import type { CallData } from './types'
import { actOnSignal } from './upgrades'
import { totalLength, type UpwardQueue } from './upward'

/** The header's log of the relay parent's storage root and number. */
const RELAY_PARENT_ENGINE = toHex(utf8('RPSR'))
const RelayParentLog = tuple(Hash, compact(BlockNumber))

/** One block's dealings with the relay chain, in order. What these throw makes the block invalid. */
export class ParachainBlock {
  readonly #segment: Segment
  readonly #weights: Weights<typeof WEIGHTS>

  constructor(
    private readonly pallet: ParachainContext,
    private readonly config: ParachainSystemConfig,
    private readonly upward: UpwardQueue,
  ) {
    this.#segment = new Segment(pallet.storage, config.unincludedCapacity ?? 3)
    this.#weights = pallet.weigh(config.weights ?? WEIGHTS)
  }

  /** Its weight covers `finalize` too. */
  initialize(): Weight {
    const { storage, price } = this.pallet
    if (!storage.DidSetValidationCode.get()) storage.NewValidationCode.remove()
    this.#segment.noteParent(this.pallet.system.parentHash())
    storage.ValidationData.remove()
    storage.ProcessedDownwardMessages.remove()
    storage.HrmpWatermark.remove()
    storage.UpwardMessages.remove()
    storage.HrmpOutboundMessages.remove()
    storage.CustomValidationHeadData.remove()
    const channels = storage.HostConfiguration.get()?.hrmpMaxMessageNumPerCandidate ?? 0
    storage.AnnouncedHrmpMessagesPerCandidate.set(channels)
    return price({ reads: 16 + channels, writes: 19 + channels })
  }

  takeInherent(data: CallData): void {
    const { pallet, config } = this
    const { storage, system } = pallet
    const { validationData, relayChainState } = data
    const { relayParentNumber, relayParentStorageRoot } = validationData
    if (storage.ValidationData.has()) throw new Error('the block sets its validation data twice')
    const earliest = storage.LastRelayChainBlockNumber.get() + (config.needsNewRelayParent ? 1 : 0)
    if (relayParentNumber < earliest) {
      throw new Error(`the relay parent is block ${relayParentNumber}, and the earliest is ${earliest}`)
    }

    const relay = readRelayState(provenState(relayParentStorageRoot, relayChainState.trieNodes), config.paraId())
    // A mock cannot show the parent's header, of which state has only the hash.
    this.#segment.dropUpTo(relay.includedHead ?? system.parentHash())
    const log = encode(RelayParentLog, [relayParentStorageRoot, relayParentNumber])
    system.depositLog({ type: 'Consensus', value: [RELAY_PARENT_ENGINE, log] })

    const consumed = this.#segment.consumedSignal()
    if (consumed && consumed !== relay.goAhead) throw new Error('the relay chain has taken back its upgrade signal')
    if (relay.goAhead && !consumed) actOnSignal(pallet, config, relay.goAhead, relayParentNumber)
    storage.UpgradeRestrictionSignal.set(relay.restriction)
    storage.UpgradeGoAhead.set(relay.goAhead)
    storage.ValidationData.set(validationData)
    storage.RelayStateProof.set(relayChainState)
    storage.RelevantMessagingState.set(relay.messaging)
    storage.HostConfiguration.set(relay.configuration)
    config.onValidationData?.(validationData)

    const downward = this.#weights.enqueueInboundDownwardMessages(data.downwardMessages.length)
    receiveDownward(pallet, config, data, relay.messaging, downward)
    const horizontal = receiveHorizontal(pallet, config, data, relay.messaging)
    system.registerWeight(addWeights(pallet.price({ reads: 3, writes: 2 }), downward, horizontal), 'Mandatory')
  }

  finalize(): void {
    const { storage } = this.pallet
    const validationData = storage.ValidationData.get()
    const configuration = storage.HostConfiguration.get()
    const atRelayParent = storage.RelevantMessagingState.get()
    if (!validationData || !configuration || !atRelayParent) throw new Error('the block has no validation data')
    storage.DidSetValidationCode.remove()
    storage.UpgradeRestrictionSignal.remove()
    storage.LastRelayChainBlockNumber.set(validationData.relayParentNumber)

    const messaging = this.#segment.afterInclusion(atRelayParent)
    storage.RelevantMessagingState.set(messaging)
    const upward = this.upward.take(configuration, messaging)
    const channels = Math.min(
      configuration.hrmpMaxMessageNumPerCandidate,
      storage.AnnouncedHrmpMessagesPerCandidate.take(),
    )
    const horizontal = this.config.siblings?.endpoint.takeOutbound(channels) ?? []
    storage.UpwardMessages.set(upward)
    storage.HrmpOutboundMessages.set(horizontal)

    const used = {
      umpMsgCount: upward.length,
      umpTotalBytes: totalLength(upward),
      hrmpOutgoing: new Map(
        horizontal.map(({ recipient, data }) => [recipient, { msgCount: 1, totalBytes: data.length }]),
      ),
    }
    this.#segment.append(used, storage.UpgradeGoAhead.take(), validationData.relayParentNumber)
  }

  collationInfo(header: Header): CollationInfo {
    const { storage } = this.pallet
    return {
      upwardMessages: storage.UpwardMessages.get(),
      horizontalMessages: storage.HrmpOutboundMessages.get(),
      newValidationCode: storage.NewValidationCode.get(),
      processedDownwardMessages: storage.ProcessedDownwardMessages.get(),
      hrmpWatermark: storage.HrmpWatermark.get(),
      headData: storage.CustomValidationHeadData.get() ?? encode(Header, header),
    }
  }
}
