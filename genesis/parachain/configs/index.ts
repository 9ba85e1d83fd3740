import { percent, weightPortion } from '../../../core'
import type { AssetsConfig } from '../../../pallets/frame/assets/release-1.13'
import { SLOW_ADJUSTMENT } from '../../../pallets/frame/transaction-payment'
import type { Configs } from '../../../runtime'
import { processXcmMessage } from '../../../runtime/xcm'
import {
  BLOCK_LENGTH,
  BLOCK_TIME,
  BLOCK_WEIGHTS,
  EXISTENTIAL_DEPOSIT,
  FEE_PER_BYTE,
  HOURS,
  weightToFee,
} from '../constants'
import type { Pallets, ParachainLayout } from '../layout'

const PAGE_SIZE = 64 * 1024
const SERVICE_WEIGHT = weightPortion(percent(35), BLOCK_WEIGHTS.maxBlock)

function common({ Balances }: Pallets): AssetsConfig<unknown> {
  return {
    currency: Balances.reserves,
    assetDeposit: 10n * EXISTENTIAL_DEPOSIT,
    assetAccountDeposit: EXISTENTIAL_DEPOSIT,
    metadataDepositBase: EXISTENTIAL_DEPOSIT,
    metadataDepositPerByte: EXISTENTIAL_DEPOSIT / 100n,
    approvalDeposit: EXISTENTIAL_DEPOSIT,
    stringLimit: 50,
    removeItemsLimit: 1000,
  }
}

/** PolkadotXcm's is made for each runtime, by `xcmWith`. */
export const configs: Omit<Configs<ParachainLayout>, 'PolkadotXcm'> = {
  System: (pallets) => ({
    blockWeights: BLOCK_WEIGHTS,
    blockLength: BLOCK_LENGTH,
    onSetCode: (code) => pallets.ParachainSystem.scheduleUpgrade(code),
  }),

  Timestamp: () => ({ minimumPeriod: 0n }),

  Balances: () => ({ existentialDeposit: EXISTENTIAL_DEPOSIT }),

  TransactionPayment: ({ Balances }) => ({
    currency: Balances.fungible,
    weightToFee,
    feePerByte: FEE_PER_BYTE,
    adjustment: SLOW_ADJUSTMENT,
  }),

  Session: ({ Aura }) => ({ period: 6 * HOURS, handlers: [Aura.onNewSession] }),

  Aura: (pallets) => ({
    slotDuration: BigInt(BLOCK_TIME),
    allowMultipleBlocksPerSlot: true,
    validators: () => pallets.Session.validators(),
  }),

  Assets: common,

  // Only root creates one: its issuer could mint what the asset's own chain holds nothing for.
  ForeignAssets: (pallets) => ({ ...common(pallets), createOrigin: () => undefined }),

  ParachainSystem: ({ ParachainInfo, MessageQueue, XcmpQueue }) => ({
    paraId: ParachainInfo.paraId,
    queues: MessageQueue.queues,
    siblings: { endpoint: XcmpQueue.endpoint, reservedWeight: weightPortion(percent(25), BLOCK_WEIGHTS.maxBlock) },
  }),

  XcmpQueue: (pallets) => ({
    channels: () => pallets.ParachainSystem.channels,
    queues: pallets.MessageQueue.queues,
    maxInboundSuspended: 1000,
    maxActiveOutboundChannels: 128,
    maxPageSize: PAGE_SIZE,
  }),

  MessageQueue: (pallets) => ({
    processor: processXcmMessage(() => pallets.PolkadotXcm.executor),
    heapSize: PAGE_SIZE,
    maxStale: 8,
    serviceWeight: SERVICE_WEIGHT,
    // So that a message runs in the block that takes it. In Cumulus's template it waits for the next.
    idleMaxServiceWeight: SERVICE_WEIGHT,
    onQueueChanged: (queue, footprint) => pallets.XcmpQueue.onQueueChanged(queue, footprint),
    isPaused: (queue) => pallets.XcmpQueue.isPaused(queue),
  }),
}
