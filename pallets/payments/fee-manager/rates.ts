/** Pools have fixed prices. Providers earn the gap between the two. */
export const SCALE = 10_000n
export const FEE_SWAP_RATE = 9970n
export const REBALANCE_RATE = 9985n

/** The shares of a first deposit that nobody gets, so that nobody can inflate the price of a share. */
export const MIN_LIQUIDITY = 1000n

/** The validator tokens that a fee in user tokens becomes. */
export function swappedFee(fee: bigint): bigint {
  return (fee * FEE_SWAP_RATE) / SCALE
}

/** What a pool's user tokens are worth in validator tokens. */
export function rebalanceValue(userTokens: bigint): bigint {
  return (userTokens * REBALANCE_RATE) / SCALE
}
