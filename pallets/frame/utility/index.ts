import {
  type AccountId,
  actualWeight,
  addWeights,
  Call,
  concatBytes,
  encode,
  fromHex,
  hashOf,
  Origin,
  ROOT,
  signed,
  u16,
  u32,
  utf8,
  Weight,
} from '../../../core'
import {
  type Announced,
  call,
  constant,
  ensureRoot,
  ensureSigned,
  type RuntimeServices,
  type Weights,
} from '../../../runtime'
import { batchCalls, MAX_BATCHED_CALLS } from './batches'
import type { UtilityBenchmarks, UtilityContext } from './declaration'

function derivativeOf(who: AccountId, index: number): AccountId {
  return hashOf(concatBytes([utf8('modlpy/utilisuba'), fromHex(who), encode(u16, index)]))
}

export function announceOne(runtime: RuntimeServices, overhead: Weight, inner: Call): Announced {
  const info = runtime.dispatchInfo(inner)
  return { weight: addWeights(overhead, info.weight), class: info.class }
}

export const utilityParts = (pallet: UtilityContext, weights: Weights<UtilityBenchmarks>) => {
  const { runtime, emit } = pallet

  // The benchmark leaves out the derived account's own entry.
  const derivativeOverhead = (): Weight => addWeights(weights.asDerivative(), pallet.price({ reads: 1, writes: 1 }))

  return {
    calls: {
      ...batchCalls(pallet, weights),
      asDerivative: call(
        {
          index: 1,
          doc: 'Makes a call from an account that is derived from the caller’s and a number.',
          args: { index: u16, call: Call },
          weight: ({ call }) => announceOne(runtime, derivativeOverhead(), call),
        },
        (origin, { index, call }) => {
          // Spread over the caller's origin, whose filter still applies.
          const derived = { ...origin, ...signed(derivativeOf(ensureSigned(origin), index)) }
          const outcome = runtime.dispatch(derived, call)
          const used = actualWeight(runtime.dispatchInfo(call), outcome)
          return { error: outcome.error, actualWeight: addWeights(derivativeOverhead(), used) }
        },
      ),
      dispatchAs: call(
        {
          index: 3,
          doc: 'Lets root make a call from any origin.',
          args: { asOrigin: Origin, call: Call },
          weight: ({ call }) => announceOne(runtime, weights.dispatchAs(), call),
        },
        (origin, { asOrigin, call }) => {
          ensureRoot(origin)
          emit('DispatchedAs', { result: runtime.dispatchUnfiltered(asOrigin, call).error })
        },
      ),
      withWeight: call(
        {
          index: 5,
          doc: 'Lets root make a call, and counts the given weight for it.',
          args: { call: Call, weight: Weight },
          weight: ({ call, weight }) => ({ weight, class: runtime.dispatchInfo(call).class }),
        },
        (origin, { call }) => {
          ensureRoot(origin)
          return { error: runtime.dispatchUnfiltered(ROOT, call).error }
        },
      ),
    },
    constants: { batched_calls_limit: constant(u32, MAX_BATCHED_CALLS, 'The most calls in one batch.') },
  }
}
