import { percent, weightPortion } from '../../../../core'
import { processXcmMessage } from '../../../../runtime/xcm'
import { BLOCK_WEIGHTS } from '../../release-2.0/constants'
import { DELIVERY_RATES } from '../constants'
import type { ConfigsOf } from '../layout'
import { MESSAGE_QUEUE_WEIGHTS, PARACHAIN_SYSTEM_WEIGHTS, XCMP_QUEUE_WEIGHTS } from '../weights/pallets'

export const messaging: ConfigsOf<'ParachainSystem' | 'XcmpQueue' | 'MessageQueue'> = {
  ParachainSystem: ({ ParachainInfo, MessageQueue, XcmpQueue }) => ({
    paraId: ParachainInfo.paraId,
    queues: MessageQueue.queues,
    siblings: { endpoint: XcmpQueue.endpoint, reservedWeight: weightPortion(percent(25), BLOCK_WEIGHTS.maxBlock) },
    deliveryRates: DELIVERY_RATES,
    weights: PARACHAIN_SYSTEM_WEIGHTS,
  }),

  XcmpQueue: (pallets) => ({
    channels: () => pallets.ParachainSystem.channels,
    queues: pallets.MessageQueue.queues,
    maxInboundSuspended: 1000,
    maxActiveOutboundChannels: 128,
    maxPageSize: 64 * 1024,
    deliveryRates: DELIVERY_RATES,
    weights: XCMP_QUEUE_WEIGHTS,
  }),

  // It has no idle weight, so a message runs in the block after the one that takes it.
  MessageQueue: (pallets) => ({
    processor: processXcmMessage(() => pallets.PolkadotXcm.executor),
    heapSize: 103 * 1024,
    maxStale: 8,
    serviceWeight: weightPortion(percent(35), BLOCK_WEIGHTS.maxBlock),
    onQueueChanged: (queue, footprint) => pallets.XcmpQueue.onQueueChanged(queue, footprint),
    isPaused: (queue) => pallets.XcmpQueue.isPaused(queue),
    weights: MESSAGE_QUEUE_WEIGHTS,
  }),
}
