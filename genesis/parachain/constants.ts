/** The numbers of Cumulus's parachain template. Amounts are in the smallest unit of the relay chain's token. */
import { feeByTime, percent, weight } from '../../core'
import { blockLength, blockWeights } from '../../runtime'
import { MAX_POV_SIZE } from '../../runtime/parachains'

export const EXISTENTIAL_DEPOSIT = 1_000_000_000n
export const FEE_PER_BYTE = 10_000_000n

export const BLOCK_TIME = 6000
export const HOURS = 3_600_000 / BLOCK_TIME

const NORMAL_SHARE = percent(75)
const BASE_EXTRINSIC = weight(125_000_000)
const BASE_EXTRINSIC_FEE = 1_000_000n

export const BLOCK_WEIGHTS = blockWeights({
  maxBlock: weight(2e12, MAX_POV_SIZE),
  baseBlock: weight(5_000_000_000),
  baseExtrinsic: BASE_EXTRINSIC,
  normalShare: NORMAL_SHARE,
  initializationShare: percent(5),
})

export const BLOCK_LENGTH = blockLength(5 * 1024 * 1024, NORMAL_SHARE)

export const weightToFee = feeByTime(BASE_EXTRINSIC_FEE, BASE_EXTRINSIC)
