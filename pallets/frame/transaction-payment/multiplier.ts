import {
  FIXED_ONE,
  fixedMultiply,
  fixedRatio,
  max,
  min,
  minWeight,
  perbill,
  type Perbill,
  percent,
  portion,
  saturatingSub,
  U128_MAX,
  type Weight,
} from '../../../core'

export interface FeeAdjustment {
  /** The fullness at which fees stay as they are. */
  readonly target: Perbill
  /** Fixed-point, as the minimum is. */
  readonly speed: bigint
  readonly minimum: bigint
}

/** Polkadot's, which many parachains use too. */
export const SLOW_ADJUSTMENT: FeeAdjustment = {
  target: percent(25),
  speed: fixedRatio(75n, 1_000_000n),
  minimum: FIXED_ONE / 10n,
}

/** With `d` the distance from the target, the multiplier is scaled by 1 + speed·d + (speed·d)²/2. */
export function nextMultiplier(stored: bigint, weight: Weight, limit: Weight, adjustment: FeeAdjustment): bigint {
  const { target, speed, minimum } = adjustment
  const used = minWeight(weight, limit)
  const fullness = (dimension: keyof Weight): Perbill => perbill(used[dimension], max(limit[dimension], 1n))
  const fuller = fullness('refTime') < fullness('proofSize') ? 'proofSize' : 'refTime'

  const excess = used[fuller] - portion(target, limit[fuller])
  const distance = fixedRatio(excess < 0n ? -excess : excess, max(limit[fuller], 1n))
  const linear = fixedMultiply(speed, distance)
  const quadratic = fixedMultiply(fixedMultiply(speed, speed) / 2n, fixedMultiply(distance, distance))

  const previous = max(stored, minimum)
  if (excess >= 0n) return min(previous + fixedMultiply(linear + quadratic, previous), U128_MAX)
  return max(previous - fixedMultiply(saturatingSub(linear, quadratic), previous), minimum)
}
