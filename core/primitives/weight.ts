import { compact, struct, u64, type Value } from '../codec'
import { max, min, perbill, type Perbill, portion, saturatingSub, U64_MAX } from './arithmetic'

/** Picoseconds on reference hardware, and bytes of storage proof. Its arithmetic saturates. */
export const Weight = struct('sp_weights::weight_v2::Weight', { refTime: compact(u64), proofSize: compact(u64) })
export type Weight = Value<typeof Weight>

export function weight(refTime: bigint | number, proofSize: bigint | number = 0n): Weight {
  if (refTime < 0 || proofSize < 0) throw new RangeError(`a weight cannot be negative: ${refTime}, ${proofSize}`)
  return { refTime: min(BigInt(refTime), U64_MAX), proofSize: min(BigInt(proofSize), U64_MAX) }
}

export const ZERO_WEIGHT: Weight = Object.freeze(weight(0))

/** The price of any weight, given that the time of `unit` costs `fee`. Proof size is free. */
export function feeByTime(fee: bigint, unit: Weight): (weight: Weight) => bigint {
  const perPicosecond = perbill(fee, unit.refTime)
  return ({ refTime }) => portion(perPicosecond, refTime)
}

export function addWeights(...weights: readonly Weight[]): Weight {
  return sumWeights(weights)
}

export function sumWeights(weights: Iterable<Weight>): Weight {
  let refTime = 0n
  let proofSize = 0n
  for (const part of weights) {
    refTime += part.refTime
    proofSize += part.proofSize
  }
  return weight(refTime, proofSize)
}

function partwise(combine: (left: bigint, right: bigint) => bigint): (left: Weight, right: Weight) => Weight {
  return (left, right) => ({
    refTime: combine(left.refTime, right.refTime),
    proofSize: combine(left.proofSize, right.proofSize),
  })
}

export const subtractWeight = partwise(saturatingSub)
export const minWeight = partwise(min)
export const maxWeight = partwise(max)

export function weightPortion(fraction: Perbill, { refTime, proofSize }: Weight): Weight {
  return weight(portion(fraction, refTime), portion(fraction, proofSize))
}

/** Whether `used` is over `limit` in either dimension. */
export function exceeds(used: Weight, limit: Weight): boolean {
  return used.refTime > limit.refTime || used.proofSize > limit.proofSize
}

/** Counts weight against a limit. */
export class WeightMeter {
  #consumed = ZERO_WEIGHT

  constructor(readonly limit: Weight) {}

  get consumed(): Weight {
    return this.#consumed
  }

  get remaining(): Weight {
    return subtractWeight(this.limit, this.#consumed)
  }

  canConsume(weight: Weight): boolean {
    return !exceeds(weight, this.remaining)
  }

  /** For work that is already done: it does not check the limit. */
  consume(weight: Weight): void {
    this.#consumed = addWeights(this.#consumed, weight)
  }

  /** Counts `weight` only if it fits, and says whether it did. */
  tryConsume(weight: Weight): boolean {
    const fits = this.canConsume(weight)
    if (fits) this.consume(weight)
    return fits
  }
}
