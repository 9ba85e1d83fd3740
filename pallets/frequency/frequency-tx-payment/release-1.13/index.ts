import type { BenchmarksLike } from '../../../../runtime'
import type { CapacityPaymentConfig } from '../config'
import { declared } from '../declaration'
import { capacityPayment } from '../parts'
import { WEIGHTS } from './weights'

export { STABLE_WEIGHTS } from './stable-weights'

export interface FrequencyTxPaymentConfig extends CapacityPaymentConfig {
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

export const FrequencyTxPayment = declared.implement((pallet, config: FrequencyTxPaymentConfig) =>
  capacityPayment(pallet, config, pallet.weigh(config.weights ?? WEIGHTS), {
    wrapperWeight: (wrapper) => pallet.runtime.dispatchInfo(wrapper).weight,
  }),
)
