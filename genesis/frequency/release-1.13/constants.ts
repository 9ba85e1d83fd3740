/** Frequency v1.13.2 as it is built for development, with no relay chain. */
import { weight } from '../../../core'
import type { DbWeight } from '../../../runtime'
import { blockWeightsOf, MEBIBYTE } from '../constants'

export const BLOCK_WEIGHTS = blockWeightsOf({
  maxBlock: weight(500e9, 5 * MEBIBYTE),
  baseBlock: weight(371_527_000),
  baseExtrinsic: weight(84_280_000),
})

export const DB_WEIGHT: DbWeight = { read: 47_280_000n, write: 74_376_000n }
