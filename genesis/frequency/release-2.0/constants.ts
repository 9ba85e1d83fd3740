/** Frequency v2.0.1 as it is built for development, with no relay chain. */
import { type ProofCheck, type TypedDomain, unifiedProofs, weight } from '../../../core'
import type { DbWeight } from '../../../runtime'
import { blockWeightsOf, MEBIBYTE, MINUTES } from '../constants'

export const BLOCK_WEIGHTS = blockWeightsOf({
  maxBlock: weight(2e12, 10 * MEBIBYTE),
  baseBlock: weight(446_268_000),
  baseExtrinsic: weight(101_017_000),
})

export const DB_WEIGHT: DbWeight = { read: 89_193_000n, write: 122_587_000n }

/** How far ahead a signature for Msa or Handles may expire. */
export const SIGNATURE_WINDOW = 20 * MINUTES

export const TYPED_DOMAIN: TypedDomain = {
  name: 'Frequency',
  version: '1',
  chainId: 420_420_420,
  verifyingContract: `0x${'cc'.repeat(20)}`,
}

export const checkProof: ProofCheck = unifiedProofs(TYPED_DOMAIN)
