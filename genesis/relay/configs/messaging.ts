import { percent, weightPortion } from '../../../runtime'
import { BLOCK_WEIGHTS } from '../constants'
import type { ConfigsOf } from '../layout'

export const messaging: ConfigsOf<'Dmp' | 'MessageQueue'> = {
  Dmp: ({ Configuration }) => ({ configuration: Configuration }),

  MessageQueue: () => ({
    processor: () => ({ error: { type: 'Unsupported', value: undefined } }),
    heapSize: 64 * 1024,
    maxStale: 8,
    serviceWeight: weightPortion(percent(20), BLOCK_WEIGHTS.maxBlock),
  }),
}
