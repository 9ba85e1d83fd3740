/** Frequency v1.13.2 as it is built for development, with no relay chain. */
import { blockLength, blockWeights, type DbWeight, perbill, percent, portion, type Weight, weight } from '../../runtime'

export const DECIMALS = 8
export const UNIT = 10n ** BigInt(DECIMALS)
export const CENT = UNIT / 100n
export const MILLICENT = CENT / 1000n

export const BLOCK_TIME = 6000
export const MINUTES = 60_000 / BLOCK_TIME
export const DAYS = 24 * 60 * MINUTES

export const TREASURY_ID = 'py/trsry'

const FIVE_MEBIBYTES = 5 * 1024 * 1024
const NORMAL_SHARE = percent(75)
const BASE_EXTRINSIC = weight(84_280_000)

export const BLOCK_WEIGHTS = blockWeights({
  maxBlock: weight(500e9, FIVE_MEBIBYTES),
  baseBlock: weight(371_527_000),
  baseExtrinsic: BASE_EXTRINSIC,
  normalShare: NORMAL_SHARE,
  initializationShare: percent(5),
})

export const BLOCK_LENGTH = blockLength(FIVE_MEBIBYTES, NORMAL_SHARE)

export const DB_WEIGHT: DbWeight = { read: 47_280_000n, write: 74_376_000n }

const FEE_PER_PICOSECOND = perbill(CENT, 10n * BASE_EXTRINSIC.refTime)

/** The base weight of an extrinsic costs a tenth of a cent. Proof size is free. */
export function weightToFee({ refTime }: Weight): bigint {
  return portion(FEE_PER_PICOSECOND, refTime)
}
