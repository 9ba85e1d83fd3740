import {
  alsoNamed,
  Balance,
  DispatchClass,
  type Extrinsic,
  OpaqueBytes,
  struct,
  toJson,
  u32,
  UncheckedExtrinsic,
  type Value,
  Weight,
} from '../../../core'
import { answer, apiMethod, type Parts, rpcMethod, type RuntimeServices } from '../../../runtime'
import type { Estimates } from './estimates'
import { FeeDetails, type Fees } from './fees'

const RuntimeDispatchInfo = struct('pallet_transaction_payment::types::RuntimeDispatchInfo', {
  weight: Weight,
  class: DispatchClass,
  partialFee: Balance,
})

const DispatchInfoAnswer = answer(RuntimeDispatchInfo, (info) => ({
  weight: toJson(Weight, info.weight),
  class: info.class.toLowerCase(),
  partialFee: String(info.partialFee),
}))

export function paymentEndpoints(
  fees: Fees,
  { FeeDetailsAnswer, parse }: Estimates,
  runtime: RuntimeServices,
): Pick<Parts, 'runtimeApis' | 'rpc'> {
  function queryInfo(extrinsic: Extrinsic, length: number): Value<typeof RuntimeDispatchInfo> {
    const info = runtime.extrinsicInfo(extrinsic)
    return {
      weight: info.weight,
      class: info.class,
      partialFee: extrinsic.extra ? fees.announced({ info, length }, 0n) : 0n,
    }
  }

  function queryDetails(extrinsic: Extrinsic, length: number): FeeDetails {
    return extrinsic.extra ? fees.details(runtime.extrinsicInfo(extrinsic), length) : { tip: 0n }
  }

  const args = { uxt: UncheckedExtrinsic, len: u32 }
  const methods = {
    queryInfo: apiMethod(
      { doc: 'An extrinsic’s weight, class and fee without a tip.', args, returns: RuntimeDispatchInfo },
      ({ uxt, len }) => queryInfo(uxt, len),
    ),
    queryFeeDetails: apiMethod({ doc: 'The parts of an extrinsic’s fee.', args, returns: FeeDetails }, ({ uxt, len }) =>
      queryDetails(uxt, len),
    ),
    queryWeightToFee: apiMethod(
      { doc: 'What a weight costs, before the multiplier.', args: { weight: Weight }, returns: Balance },
      ({ weight }) => fees.ofWeight(weight),
    ),
    queryLengthToFee: apiMethod(
      { doc: 'What so many bytes cost.', args: { length: u32 }, returns: Balance },
      ({ length }) => fees.ofLength(length),
    ),
  }

  const query = { params: { extrinsic: alsoNamed(OpaqueBytes, 'encodedXt') }, at: 'optional' } as const
  return {
    runtimeApis: { TransactionPaymentApi: { version: 4, doc: 'Fee estimates.', methods } },
    rpc: {
      payment_queryInfo: rpcMethod({ ...query, returns: DispatchInfoAnswer }, ({ extrinsic }) =>
        queryInfo(parse(extrinsic, 'Unable to query dispatch info.'), extrinsic.length),
      ),
      payment_queryFeeDetails: rpcMethod({ ...query, returns: FeeDetailsAnswer }, ({ extrinsic }) =>
        queryDetails(parse(extrinsic, 'Unable to query fee details.'), extrinsic.length),
      ),
    },
  }
}
