import { u8 } from '../../../core'
import { constant, ownCall } from '../../../runtime'
import { capacityPaidCalls, type WrapperWeights } from './calls'
import { chargeFrqTransactionPayment } from './charge'
import type { CapacityPaymentConfig } from './config'
import type { FrequencyTxPaymentContext } from './declaration'
import { capacityFeeApis, capacityFeeRpc } from './endpoints'
import { CapacityFees, type Tariff } from './fees'

/** The parts that every release has. */
export const capacityPayment = (
  pallet: FrequencyTxPaymentContext,
  config: CapacityPaymentConfig,
  weights: WrapperWeights,
  tariff: Tariff,
) => {
  const calls = capacityPaidCalls(pallet, config, weights)
  const fees = new CapacityFees(pallet, config, tariff, (call) => {
    const wrapper = ownCall(pallet, calls, call)
    return wrapper?.name === 'payWithCapacity' ? [wrapper.args.call] : wrapper?.args.calls
  })

  return {
    calls,
    constants: {
      MaximumCapacityBatchLength: constant(
        u8,
        config.maximumCapacityBatchLength,
        'The most calls in a batch that Capacity pays for.',
      ),
    },
    runtimeApis: capacityFeeApis(fees, config.payment.estimates),
    rpc: capacityFeeRpc(fees, config.payment.estimates),
    provides: { extension: chargeFrqTransactionPayment(fees, config) },
  }
}
