import { addWeights, Call, sumWeights, vec, type Weight } from '../../../core'
import { call, ensureSigned } from '../../../runtime'
import type { CapacityPaymentConfig } from './config'
import type { FrequencyTxPaymentContext } from './declaration'

export interface WrapperWeights {
  payWithCapacity(): Weight
  payWithCapacityBatchAll(calls: number): Weight
}

/** These calls charge nothing. The extension takes the Capacity, if one of them is a transaction's outermost call. */
export function capacityPaidCalls(
  pallet: FrequencyTxPaymentContext,
  config: CapacityPaymentConfig,
  weights: WrapperWeights,
) {
  const { runtime, ensure } = pallet

  return {
    payWithCapacity: call(
      {
        index: 0,
        doc: 'Makes a call, and pays for it with the Capacity of the caller’s MSA.',
        args: { call: Call },
        weight({ call }) {
          const info = runtime.dispatchInfo(call)
          return { weight: addWeights(weights.payWithCapacity(), info.weight), class: info.class }
        },
      },
      (origin, { call }) => {
        ensureSigned(origin)
        return runtime.dispatch(origin, call)
      },
    ),
    payWithCapacityBatchAll: call(
      {
        index: 1,
        doc: 'Makes all of some calls or none, and pays for them with the Capacity of the caller’s MSA.',
        args: { calls: vec(Call) },
        weight({ calls }) {
          const inner = sumWeights(calls.map((each) => runtime.dispatchInfo(each).weight))
          return addWeights(weights.payWithCapacityBatchAll(calls.length), inner)
        },
      },
      (origin, { calls }) => {
        ensureSigned(origin)
        ensure(calls.length <= config.maximumCapacityBatchLength, 'BatchedCallAmountExceedsMaximum')
        return runtime.dispatchUnfiltered(origin, config.batchAll(calls))
      },
    ),
  }
}
