/** A queue's delivery fee is multiplied by a `FixedU128` that grows while the queue is long, and shrinks back to one. */
import { FIXED_ONE, fixedMultiply, fixedRatio, max } from '../../core'

const STEP = fixedRatio(105n, 100n)
const STEP_PER_KIBIBYTE = fixedRatio(1n, 1000n)

export function raisedFeeFactor(factor: bigint, messageLength: number): bigint {
  return fixedMultiply(factor, STEP + BigInt(messageLength >> 10) * STEP_PER_KIBIBYTE)
}

export function loweredFeeFactor(factor: bigint): bigint {
  return max(FIXED_ONE, fixedRatio(factor, STEP))
}
