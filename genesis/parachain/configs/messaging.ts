import { percent, weightPortion } from '../../../core'
import { processXcmMessage } from '../../../runtime/xcm'
import { BLOCK_WEIGHTS } from '../constants'
import type { ConfigsOf } from '../layout'

const PAGE_SIZE = 64 * 1024
const SERVICE_WEIGHT = weightPortion(percent(35), BLOCK_WEIGHTS.maxBlock)

export const messaging: ConfigsOf<'ParachainSystem' | 'XcmpQueue' | 'MessageQueue'> = {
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
