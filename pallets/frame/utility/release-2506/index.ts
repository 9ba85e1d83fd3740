/** Utility as of Polkadot SDK stable2506. */
import { Utility as Earlier } from '..'
import { actualWeight, addWeights, Call, DispatchError, Origin } from '../../../../core'
import { badOrigin, type BenchmarksLike, call, definePallet, ensureRoot, event, isNone } from '../../../../runtime'
import { WEIGHTS } from './weights'

export interface UtilityConfig {
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

export const Utility = definePallet('Utility', {
  ...Earlier.declaration,
  events: {
    ...Earlier.declaration.events,
    IfElseMainSuccess: event('The first of two calls succeeded, so the second was not made.'),
    IfElseFallbackCalled: event('The first of two calls failed, and the second succeeded.', {
      mainError: DispatchError,
    }),
  },
}).implement((pallet, config: UtilityConfig = {}) => {
  const table = config.weights ?? WEIGHTS
  const { runtime, emit } = pallet
  const earlier = Earlier.create(pallet, { weights: table })
  const weights = pallet.weigh(table)

  return {
    ...earlier,
    calls: {
      ...earlier.calls,
      ifElse: call(
        {
          index: 6,
          doc: 'Makes a call, and another if that one fails. It fails only if both do.',
          args: { main: Call, fallback: Call },
          weight({ main, fallback }) {
            const infos = [runtime.dispatchInfo(main), runtime.dispatchInfo(fallback)]
            return {
              weight: addWeights(weights.ifElse(), ...infos.map(({ weight }) => weight)),
              class: infos.every((info) => info.class === 'Operational') ? 'Operational' : 'Normal',
            }
          },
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
          weight({ call }) {
            const info = runtime.dispatchInfo(call)
            return { weight: addWeights(weights.dispatchAsFallible(), info.weight), class: info.class }
          },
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
