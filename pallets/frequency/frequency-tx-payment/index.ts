import type { CapacityPaymentConfig, FrequencyTxPaymentConfig } from './config'
import { declared } from './declaration'
import { capacityPayment } from './parts'
import { WEIGHTS } from './weights'

export { STABLE_WEIGHTS } from './stable-weights'
export type { CapacityPaymentConfig, FrequencyTxPaymentConfig }

export const FrequencyTxPayment = declared.implement((pallet, config: FrequencyTxPaymentConfig) =>
  capacityPayment(pallet, config, pallet.weigh(config.weights ?? WEIGHTS), {
    wrapperWeight: (wrapper) => pallet.runtime.dispatchInfo(wrapper).weight,
  }),
)
