/** Utility as of Polkadot SDK stable2506. */
import { announceOne, utilityParts } from '..'
import { actualWeight, addWeights, Call, DispatchError, Origin } from '../../../../core'
import {
  badOrigin,
  type BenchmarksLike,
  type BenchmarksOf,
  call,
  definePallet,
  ensureRoot,
  event,
  isNone,
} from '../../../../runtime'
import { announceAll } from '../batches'
import { sharedDeclaration, type UtilityBenchmarks } from '../declaration'

/** As measured for Frequency v2.0.1. */
const WEIGHTS = {
  batch: (calls: number) => ({ time: 11_772_579 + 3_149_309 * calls }),
  asDerivative: () => ({ time: 5_200_000 }),
  batchAll: (calls: number) => ({ time: 5_967_994 + 3_381_386 * calls }),
  dispatchAs: () => ({ time: 7_847_000 }),
  forceBatch: (calls: number) => ({ time: 8_130_718 + 3_082_044 * calls }),
  dispatchAsFallible: () => ({ time: 7_603_000 }),
  ifElse: () => ({ time: 9_618_000 }),
} satisfies UtilityBenchmarks & BenchmarksOf<'dispatchAsFallible' | 'ifElse'>

export interface UtilityConfig {
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

export const Utility = definePallet('Utility', {
  ...sharedDeclaration,
  events: {
    ...sharedDeclaration.events,
    IfElseMainSuccess: event('The first of two calls succeeded, so the second was not made.'),
    IfElseFallbackCalled: event('The first of two calls failed, and the second succeeded.', {
      mainError: DispatchError,
    }),
  },
}).implement((pallet, config: UtilityConfig = {}) => {
  const { runtime, emit } = pallet
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const shared = utilityParts(pallet, weights)

  return {
    ...shared,
    calls: {
      ...shared.calls,
      ifElse: call(
        {
          index: 6,
          doc: 'Makes a call, and another if that one fails. It fails only if both do.',
          args: { main: Call, fallback: Call },
          weight: ({ main, fallback }) => announceAll(runtime, weights.ifElse(), [main, fallback]),
        },
        (origin, { main, fallback }) => {
          if (isNone(origin)) badOrigin()
          let used = weights.ifElse()
          function attempt(inner: Call): DispatchError | undefined {
            const outcome = runtime.dispatch(origin, inner)
            used = addWeights(used, actualWeight(runtime.dispatchInfo(inner), outcome))
            return outcome.error
          }
          const mainError = attempt(main)
          const error = mainError && attempt(fallback)
          if (!mainError) emit('IfElseMainSuccess')
          else if (!error) emit('IfElseFallbackCalled', { mainError })
          return { error, actualWeight: used }
        },
      ),
      dispatchAsFallible: call(
        {
          index: 7,
          doc: 'Lets root make a call from any origin, and fails if that call does.',
          args: { asOrigin: Origin, call: Call },
          weight: ({ call }) => announceOne(runtime, weights.dispatchAsFallible(), call),
        },
        (origin, { asOrigin, call }) => {
          ensureRoot(origin)
          const { error } = runtime.dispatchUnfiltered(asOrigin, call)
          if (!error) emit('DispatchedAs', { result: undefined })
          return { error }
        },
      ),
    },
  }
})
