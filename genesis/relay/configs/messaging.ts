import { percent, weightPortion } from '../../../core'
import { processXcmMessage } from '../../../runtime/xcm'
import { BLOCK_WEIGHTS } from '../constants'
import type { ConfigsOf } from '../layout'
import { tracedQueues } from './xcm'

export const messaging: ConfigsOf<'Dmp' | 'Hrmp' | 'MessageQueue'> = {
  Dmp: ({ Configuration }) => ({ configuration: Configuration }),

  Hrmp: (pallets) => ({
    configuration: pallets.Configuration,
    paras: pallets.Paras.directory,
    origins: pallets.ParachainsOrigin,
    currency: pallets.Balances.reserves,
    downward: tracedQueues(pallets),
    wrapVersion: pallets.XcmPallet.wrapVersion,
  }),

  MessageQueue: (pallets) => ({
    processor: processXcmMessage(() => pallets.XcmPallet.executor),
    heapSize: 64 * 1024,
    maxStale: 8,
    serviceWeight: weightPortion(percent(20), BLOCK_WEIGHTS.maxBlock),
    onQueueChanged: (origin, footprint) => pallets.ParaInclusion.onQueueChanged(origin, footprint),
  }),
}
