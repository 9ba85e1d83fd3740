import { CodecError, type Type, newtype, u128, u32 } from '../codec'

export const U8_MAX = 2 ** 8 - 1
export const U16_MAX = 2 ** 16 - 1
export const U32_MAX = 2 ** 32 - 1
export const U64_MAX = 2n ** 64n - 1n
export const U128_MAX = 2n ** 128n - 1n

export function min(left: bigint, right: bigint): bigint {
  return left < right ? left : right
}

export function max(left: bigint, right: bigint): bigint {
  return left > right ? left : right
}

export function saturatingSub(left: bigint, right: bigint): bigint {
  return left > right ? left - right : 0n
}

export function sum(amounts: Iterable<bigint>): bigint {
  let total = 0n
  for (const amount of amounts) total += amount
  return total
}

const BILLION = 1_000_000_000n

/** Like Rust's, it cannot be more than one. */
function fractionType(name: string, whole: number): Type<number> {
  const checked = (parts: number): number => {
    if (parts > whole) throw new CodecError(`${parts} is out of range for ${name}`)
    return parts
  }
  return {
    ...newtype(`sp_arithmetic::per_things::${name}`, u32),
    write: (writer, parts) => u32.write(writer, checked(parts)),
    read: (reader) => checked(u32.read(reader)),
  }
}

/** A fraction from 0 to 1, in billionths. */
export type Perbill = number
export const Perbill = fractionType('Perbill', Number(BILLION))
export const Permill = fractionType('Permill', 1_000_000)

/** Rounds down. */
export function perbill(numerator: bigint | number, denominator: bigint | number): Perbill {
  if (BigInt(denominator) === 0n) return Number(BILLION)
  return Number(min((BigInt(numerator) * BILLION) / BigInt(denominator), BILLION))
}

export function percent(parts: number): Perbill {
  return perbill(parts, 100)
}

/** Rust's `fraction * amount`, which rounds to the nearest whole number, and a half down. */
export function portion(fraction: Perbill, amount: bigint): bigint {
  return (BigInt(fraction) * amount + BILLION / 2n - 1n) / BILLION
}

export function portionRoundedUp(fraction: Perbill, amount: bigint): bigint {
  return (BigInt(fraction) * amount + BILLION - 1n) / BILLION
}

/** A number with 18 decimals. */
export const FixedU128 = newtype('sp_arithmetic::fixed_point::FixedU128', u128)
export const FIXED_ONE = 10n ** 18n

/** Rounds down, and saturates. */
export function fixedRatio(numerator: bigint, denominator: bigint): bigint {
  return min((numerator * FIXED_ONE) / denominator, U128_MAX)
}

/** Multiplies a fixed-point number by another, or by a whole number. Rounds down, and saturates. */
export function fixedMultiply(fixed: bigint, factor: bigint): bigint {
  return min((fixed * factor) / FIXED_ONE, U128_MAX)
}
