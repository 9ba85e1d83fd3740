import { percent, weightPortion } from '../../../runtime'
import { BLOCK_WEIGHTS } from '../constants'
import type { ConfigsOf } from '../layout'

export const messaging: ConfigsOf<'Dmp' | 'Hrmp' | 'MessageQueue'> = {
  Dmp: ({ Configuration }) => ({ configuration: Configuration }),

  Hrmp: (pallets) => ({
    configuration: pallets.Configuration,
    paras: pallets.Paras.directory,
    origins: pallets.ParachainsOrigin,
    currency: pallets.Balances.reserves,
    downward: pallets.Dmp.queues,
  }),

  MessageQueue: () => ({
    processor: () => ({ error: { type: 'Unsupported', value: undefined } }),
    heapSize: 64 * 1024,
    maxStale: 8,
    serviceWeight: weightPortion(percent(20), BLOCK_WEIGHTS.maxBlock),
  }),
}
