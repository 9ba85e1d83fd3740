import { type Applied, type BlockInProgress, StateUnavailable, TransactionPostponed, TransactionRefused } from '../core'
import type { Pool, Pooled } from './pool'

/** After so many transactions that do not fit, a block counts as full. Substrate's number. */
const MAX_SKIPPED = 8

/** A transaction that so many blocks have put off is dropped, so that sealing for its sake comes to an end. */
const MAX_POSTPONEMENTS = 100
const postponements = new WeakMap<Pooled, number>()

export interface Selection {
  readonly included: Map<Pooled, Applied>
  /** With the refusal, or with the exception of a pallet that has a bug. */
  readonly rejected: Map<Pooled, unknown>
  /** They stay in the pool, and need this block to pass. */
  readonly postponed: Set<Pooled>
}

function doesNotFit(cause: unknown): boolean {
  return cause instanceof TransactionRefused && cause.error.value.type === 'ExhaustsResources'
}

function mayWaitAgain(pooled: Pooled): boolean {
  const count = (postponements.get(pooled) ?? 0) + 1
  postponements.set(pooled, count)
  return count <= MAX_POSTPONEMENTS
}

/** Applies the pool's ready transactions to an open block, in order, until it is full. The pool is not changed. */
export function fillBlock(block: BlockInProgress, pool: Pool, limit = Infinity): Selection {
  const selection: Selection = { included: new Map(), rejected: new Map(), postponed: new Set() }
  const order = pool.inOrder()
  let skipped = 0
  for (
    let step = order.next();
    !step.done && skipped <= MAX_SKIPPED && selection.included.size < limit;
    step = order.next(selection.included.has(step.value))
  ) {
    try {
      selection.included.set(step.value, block.apply(step.value.extrinsic))
    } catch (cause) {
      if (cause instanceof StateUnavailable) throw cause
      // What does not even fit in an empty block would wait for ever.
      if (doesNotFit(cause) && selection.included.size > 0) skipped++
      else if (cause instanceof TransactionPostponed && mayWaitAgain(step.value)) selection.postponed.add(step.value)
      else selection.rejected.set(step.value, cause)
    }
  }
  return selection
}
