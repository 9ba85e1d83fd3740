/** Paseo's local testnet at spec 1002005, which is Polkadot's runtime with sudo and short sessions. */
import { feeByTime, palletAccount, percent, U64_MAX, weight } from '../../core'
import { blockLength, blockWeights, type DbWeight } from '../../runtime'

export const DECIMALS = 10
export const UNIT = 10n ** BigInt(DECIMALS)
export const CENT = UNIT / 100n
export const MILLICENT = CENT / 1000n

/** It gets the fees for delivering messages, which are too small to open it: genesis does that. */
export const TREASURY = palletAccount('py/trsry')

export const BLOCK_TIME = 6000
export const MINUTES = 60_000 / BLOCK_TIME
export const DAYS = 24 * 60 * MINUTES
export const SESSION_LENGTH = MINUTES

const NORMAL_SHARE = percent(75)
const BASE_EXTRINSIC = weight(126_045_000)

/** A relay block needs no proof, so its size is not limited. */
export const BLOCK_WEIGHTS = blockWeights({
  maxBlock: weight(2e12, U64_MAX),
  baseBlock: weight(13_806_190_000),
  baseExtrinsic: BASE_EXTRINSIC,
  normalShare: NORMAL_SHARE,
  initializationShare: percent(1),
})

export const BLOCK_LENGTH = blockLength(5 * 1024 * 1024, NORMAL_SHARE)

export const DB_WEIGHT: DbWeight = { read: 20_499_000n, write: 83_471_000n }

export const FEE_PER_BYTE = 10n * MILLICENT

/** The base weight of an extrinsic costs a tenth of a cent. */
export const weightToFee = feeByTime(CENT / 10n, BASE_EXTRINSIC)
