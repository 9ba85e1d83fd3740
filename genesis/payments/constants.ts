import type { Weight } from '../../core'

/** Of the stablecoins, and of the native token, which is only for deposits. */
export const DECIMALS = 6
export const DOLLAR = 10n ** BigInt(DECIMALS)
export const UNIT = DOLLAR

export const ALPHA_USD = 1
export const BETA_USD = 2

export const BLOCK_TIME = 6000
/** A day, in blocks. */
export const SESSION_LENGTH = 86_400_000 / BLOCK_TIME

export const FEE_PER_BYTE = 1n

/** A millionth of a dollar for each microsecond, so that a transfer costs about a tenth of a cent. */
export function weightToFee({ refTime }: Weight): bigint {
  return refTime / 1_000_000n
}
