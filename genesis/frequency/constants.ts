/** What every release of Frequency has when it is built for development. */
import { feeByTime, percent, type Weight } from '../../core'
import { blockLength, blockWeights, type BlockWeights } from '../../runtime'

export const DECIMALS = 8
export const UNIT = 10n ** BigInt(DECIMALS)
export const CENT = UNIT / 100n
export const MILLICENT = CENT / 1000n

export const BLOCK_TIME = 6000
export const MINUTES = 60_000 / BLOCK_TIME
export const DAYS = 24 * 60 * MINUTES

export const MEBIBYTE = 1024 * 1024
export const TREASURY_ID = 'py/trsry'

const NORMAL_SHARE = percent(75)

export const BLOCK_LENGTH = blockLength(5 * MEBIBYTE, NORMAL_SHARE)

export function blockWeightsOf(measured: Record<'maxBlock' | 'baseBlock' | 'baseExtrinsic', Weight>): BlockWeights {
  return blockWeights({ ...measured, normalShare: NORMAL_SHARE, initializationShare: percent(5) })
}

/** The base weight of an extrinsic costs a tenth of a cent. */
export function weightToFeeOf({ perClass }: BlockWeights): (weight: Weight) => bigint {
  return feeByTime(CENT / 10n, perClass.normal.baseExtrinsic)
}

/** What is reserved for keeping so much in storage. */
export function deposit(entries: number, bytes: number): bigint {
  return BigInt(entries) * 20n * UNIT + BigInt(bytes) * 100n * MILLICENT
}
