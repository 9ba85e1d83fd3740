import {
  actualWeight,
  addWeights,
  Call,
  type DispatchError,
  type Origin,
  sumWeights,
  vec,
  type Weight,
} from '../../../core'
import {
  type Announced,
  badOrigin,
  call,
  isNone,
  type RuntimeServices,
  type Weights,
  withFilter,
} from '../../../runtime'
import type { UtilityBenchmarks, UtilityContext } from './declaration'

/** How many calls of 1 KiB fit into a third of the 32 MiB that a Wasm runtime can allocate at once. */
export const MAX_BATCHED_CALLS = 10_922

interface Run {
  /** The last call that failed. */
  readonly failure: { readonly index: number; readonly error: DispatchError } | undefined
  readonly attempted: number
  /** By the calls themselves. */
  readonly used: Weight
}

/** Several calls are operational only if each of them is. */
export function announceAll(runtime: RuntimeServices, overhead: Weight, calls: readonly Call[]): Announced {
  const infos = calls.map((inner) => runtime.dispatchInfo(inner))
  return {
    weight: addWeights(overhead, sumWeights(infos.map(({ weight }) => weight))),
    class: infos.every((info) => info.class === 'Operational') ? 'Operational' : 'Normal',
  }
}

export function batchCalls(pallet: UtilityContext, weights: Weights<UtilityBenchmarks>) {
  const { runtime, emit, ensure } = pallet
  const args = { calls: vec(Call) }
  const isNotBatchAll = (inner: Call): boolean => inner.pallet !== pallet.name || inner.name !== 'batchAll'

  function run(origin: Origin, calls: readonly Call[], onFailure: 'stop' | 'go on'): Run {
    if (isNone(origin)) badOrigin()
    ensure(calls.length <= MAX_BATCHED_CALLS, 'TooManyCalls')
    const used: Weight[] = []
    let failure: Run['failure']
    for (const [index, inner] of calls.entries()) {
      const outcome = runtime.dispatch(origin, inner)
      used.push(actualWeight(runtime.dispatchInfo(inner), outcome))
      if (outcome.error === undefined) {
        emit('ItemCompleted')
        continue
      }
      failure = { index, error: outcome.error }
      if (onFailure === 'stop') break
      emit('ItemFailed', { error: outcome.error })
    }
    return { failure, attempted: used.length, used: sumWeights(used) }
  }

  return {
    batch: call(
      {
        index: 0,
        doc: 'Makes calls in order until one fails, and keeps what those before it did.',
        args,
        weight: ({ calls }) => announceAll(runtime, weights.batch(calls.length), calls),
      },
      (origin, { calls }) => {
        const { failure, attempted, used } = run(origin, calls, 'stop')
        if (failure) emit('BatchInterrupted', failure)
        else emit('BatchCompleted')
        return { actualWeight: addWeights(weights.batch(attempted), used) }
      },
    ),
    batchAll: call(
      {
        index: 2,
        doc: 'Makes calls in order, and undoes them all if one fails. Only root may nest it.',
        args,
        weight: ({ calls }) => announceAll(runtime, weights.batchAll(calls.length), calls),
      },
      (origin, { calls }) => {
        const { failure, attempted, used } = run(withFilter(origin, isNotBatchAll), calls, 'stop')
        if (!failure) emit('BatchCompleted')
        return { error: failure?.error, actualWeight: addWeights(weights.batchAll(attempted), used) }
      },
    ),
    forceBatch: call(
      {
        index: 4,
        doc: 'Makes calls in order, and goes on past those that fail.',
        args,
        weight: ({ calls }) => announceAll(runtime, weights.forceBatch(calls.length), calls),
      },
      (origin, { calls }) => {
        const { failure, attempted, used } = run(origin, calls, 'go on')
        emit(failure ? 'BatchCompletedWithErrors' : 'BatchCompleted')
        // FRAME announces this call's own benchmark, but settles by that of `batch`.
        return { actualWeight: addWeights(weights.batch(attempted), used) }
      },
    ),
  }
}
