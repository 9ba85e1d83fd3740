import { type Call, percent, portion, type Weight } from '../../../../core'
import type { Benchmarks, BenchmarksLike } from '../../../../runtime'
import type { CapacityPaymentConfig } from '../config'
import { declared } from '../declaration'
import { capacityPayment } from '../parts'

/** As measured for Frequency v2.0.1. */
const WEIGHTS = {
  payWithCapacity: () => ({ time: 4_313_000 }),
  payWithCapacityBatchAll: (calls: number) => ({ time: 8_306_901 + 3_566_508 * calls }),
  chargeNothing: () => ({ time: 1_036_000 }),
  chargeTokens: () => ({ time: 30_965_000 }),
  chargeCapacity: () => ({ time: 31_896_000, proof: 4088, reads: 3, writes: 1 }),
} satisfies Benchmarks

export { STABLE_WEIGHTS } from './stable-weights'

export interface FrequencyTxPaymentV2Config extends CapacityPaymentConfig {
  /** Whether Capacity pays less for a call. It is asked before any call of the transaction has run. */
  readonly isSubsidized: (call: Call) => boolean
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

const SUBSIDY = percent(70)

export const FrequencyTxPayment = declared.implement((pallet, config: FrequencyTxPaymentV2Config) => {
  const weights = pallet.weigh(config.weights ?? WEIGHTS)

  function extensionWeight(call: Call): Weight {
    if (call.pallet === pallet.name) return weights.chargeCapacity()
    return pallet.runtime.dispatchInfo(call).paysFee === 'No' ? weights.chargeNothing() : weights.chargeTokens()
  }

  const parts = capacityPayment(pallet, config, weights, {
    wrapperWeight: ({ name }, calls) =>
      name === 'payWithCapacity' ? weights.payWithCapacity() : weights.payWithCapacityBatchAll(calls.length),
    // It also covers the base fee and all the transaction's bytes, whatever else is in a batch.
    discount(fees, calls, length) {
      const subsidized = calls.filter(config.isSubsidized)
      return subsidized.length > 0 ? portion(SUBSIDY, fees.cost(subsidized, length) ?? 0n) : 0n
    },
  })
  return { ...parts, provides: { extension: { ...parts.provides.extension, weight: extensionWeight } } }
})
