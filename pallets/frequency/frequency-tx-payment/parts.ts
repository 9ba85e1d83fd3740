import { alsoNamed, OpaqueBytes, u32, u8, UncheckedExtrinsic } from '../../../core'
import { apiMethod, constant, ownCall, type Parts, rpcMethod } from '../../../runtime'
import type { Estimates } from '../../frame/transaction-payment'
import { capacityPaidCalls, type WrapperWeights } from './calls'
import { chargeFrqTransactionPayment } from './charge'
import type { CapacityPaymentConfig } from './config'
import type { FrequencyTxPaymentContext } from './declaration'
import { CapacityFees, type Tariff } from './fees'

function capacityFeeApis(fees: CapacityFees, { FeeDetails }: Estimates) {
  const computeCapacityFee = apiMethod(
    {
      doc: 'The parts of what an extrinsic costs in Capacity, or none if Capacity cannot pay for it.',
      args: { uxt: UncheckedExtrinsic, len: u32 },
      returns: FeeDetails,
    },
    ({ uxt, len }) => fees.estimated(uxt.call, len),
  )
  return {
    CapacityTransactionPaymentRuntimeApi: {
      version: 1,
      doc: 'Estimates in Capacity.',
      methods: { computeCapacityFee },
    },
  }
}

function capacityFeeRpc(fees: CapacityFees, { FeeDetailsAnswer, parse }: Estimates): NonNullable<Parts['rpc']> {
  return {
    frequencyTxPayment_computeCapacityFeeDetails: rpcMethod(
      { params: { extrinsic: alsoNamed(OpaqueBytes, 'encodedXt') }, at: 'optional', returns: FeeDetailsAnswer },
      ({ extrinsic }) =>
        fees.estimated(parse(extrinsic, 'Unable to query capacity fee details.').call, extrinsic.length),
    ),
  }
}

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
