import type { Benchmarks } from '../../../runtime'

/** Estimates from the storage that each call touches, and from the weights of Assets' transfers. */
export const WEIGHTS = {
  setUserToken: () => ({ time: 15_000_000, proof: 3700, reads: 3, writes: 1 }),
  setValidatorToken: () => ({ time: 15_000_000, proof: 3700, reads: 4, writes: 1 }),
  distributeFees: () => ({ time: 55_000_000, proof: 6300, reads: 5, writes: 5 }),
  mint: () => ({ time: 70_000_000, proof: 8900, reads: 11, writes: 7 }),
  burn: () => ({ time: 115_000_000, proof: 11_500, reads: 12, writes: 10 }),
  rebalanceSwap: () => ({ time: 100_000_000, proof: 11_500, reads: 9, writes: 8 }),
} satisfies Benchmarks
