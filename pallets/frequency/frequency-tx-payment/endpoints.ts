import { alsoNamed, OpaqueBytes, u32, UncheckedExtrinsic } from '../../../core'
import { apiMethod, type Parts, rpcMethod } from '../../../runtime'
import type { Estimates } from '../../frame/transaction-payment'
import type { CapacityFees } from './fees'

export function capacityFeeApis(fees: CapacityFees, { FeeDetails }: Estimates) {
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

export function capacityFeeRpc(fees: CapacityFees, { FeeDetailsAnswer, parse }: Estimates): NonNullable<Parts['rpc']> {
  return {
    frequencyTxPayment_computeCapacityFeeDetails: rpcMethod(
      { params: { extrinsic: alsoNamed(OpaqueBytes, 'encodedXt') }, at: 'optional', returns: FeeDetailsAnswer },
      ({ extrinsic }) =>
        fees.estimated(parse(extrinsic, 'Unable to query capacity fee details.').call, extrinsic.length),
    ),
  }
}
