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
import { type Announced, badOrigin, call, isNone, type Weights, withFilter } from '../../../runtime'
import type { UtilityContext } from './declaration'
import type { WEIGHTS } from './weights'

/** How many calls of 1 KiB fit into a third of the 32 MiB that a Wasm runtime can allocate at once. */
export const MAX_BATCHED_CALLS = 10_922

interface Run {
  /** The last call that failed. */
  readonly failure: { readonly index: number; readonly error: DispatchError } | undefined
  readonly attempted: number
  /** By the calls themselves. */
  readonly used: Weight
}

export function batchCalls(pallet: UtilityContext, weights: Weights<typeof WEIGHTS>) {
  const { runtime, emit, ensure } = pallet
  const args = { calls: vec(Call) }
  const isNotBatchAll = (inner: Call): boolean => inner.pallet !== pallet.name || inner.name !== 'batchAll'

  function announce(overhead: (count: number) => Weight): (batch: { calls: readonly Call[] }) => Announced {
    return ({ calls }) => {
      const infos = calls.map((inner) => runtime.dispatchInfo(inner))
      return {
        weight: addWeights(overhead(calls.length), sumWeights(infos.map(({ weight }) => weight))),
        class: infos.every((info) => info.class === 'Operational') ? 'Operational' : 'Normal',
      }
    }
  }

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
        weight: announce(weights.batch),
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
        weight: announce(weights.batchAll),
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
        weight: announce(weights.forceBatch),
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
