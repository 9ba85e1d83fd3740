import { addWeights, Call, call, ensureSigned, sumWeights, vec } from '../../runtime'
import type { FrequencyTxPaymentConfig } from './config'
import type { FrequencyTxPaymentContext } from './declaration'
import { WEIGHTS } from './weights'

/** Of the provider's ledger and the epoch, which the benchmarks leave out. */
const LEDGER_ACCESS = { reads: 2, writes: 1 }

/** They only mark a transaction: the extension takes the Capacity, and only if one of them is its outermost call. */
export function capacityPaidCalls(pallet: FrequencyTxPaymentContext, config: FrequencyTxPaymentConfig) {
  const { runtime, ensure, price } = pallet
  const weights = pallet.weigh(config.weights ?? WEIGHTS)

  return {
    payWithCapacity: call(
      {
        index: 0,
        doc: 'Makes a call, and pays for it with the Capacity of the caller’s MSA.',
        args: { call: Call },
        weight({ call }) {
          const info = runtime.dispatchInfo(call)
          return { weight: addWeights(weights.payWithCapacity(), price(LEDGER_ACCESS), info.weight), class: info.class }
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
          return addWeights(weights.payWithCapacityBatchAll(calls.length), price(LEDGER_ACCESS), inner)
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
