import { constant, ownCall, u8 } from '../../runtime'
import { capacityPaidCalls } from './calls'
import { chargeFrqTransactionPayment } from './charge'
import type { FrequencyTxPaymentConfig } from './config'
import { declared } from './declaration'
import { capacityFeeApis, capacityFeeRpc } from './endpoints'
import { CapacityFees } from './fees'

export { STABLE_WEIGHTS } from './stable-weights'
export type { FrequencyTxPaymentConfig }

export const FrequencyTxPayment = declared.implement((pallet, config: FrequencyTxPaymentConfig) => {
  const calls = capacityPaidCalls(pallet, config)
  const fees = new CapacityFees(pallet, config, (call) => {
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
})
