import type { Benchmarks, BenchmarksLike } from '../../../../runtime'
import type { CapacityPaymentConfig } from '../config'
import { declared } from '../declaration'
import { capacityPayment } from '../parts'

/** Of the provider's ledger and the epoch, which the benchmarks leave out. */
const LEDGER_ACCESS = { reads: 2, writes: 1 }

/** As measured for Frequency v1.13.2. */
const WEIGHTS = {
  payWithCapacity: () => ({ time: 3_263_000, ...LEDGER_ACCESS }),
  payWithCapacityBatchAll: (calls: number) => ({ time: 5_993_285 + 2_993_643 * calls, ...LEDGER_ACCESS }),
} satisfies Benchmarks

export { STABLE_WEIGHTS } from './stable-weights'

export interface FrequencyTxPaymentConfig extends CapacityPaymentConfig {
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

export const FrequencyTxPayment = declared.implement((pallet, config: FrequencyTxPaymentConfig) =>
  capacityPayment(pallet, config, pallet.weigh(config.weights ?? WEIGHTS), {
    wrapperWeight: (wrapper) => pallet.runtime.dispatchInfo(wrapper).weight,
  }),
)
