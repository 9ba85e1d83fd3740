import type { Benchmarks } from '../../../runtime'

/** Estimates from the storage that each call touches. An item is a target, a selector or a recipient. */
export const WEIGHTS = {
  authorizeKey: (limits: number, items: number) => ({
    time: 20_000_000 + 3_000_000 * limits + 500_000 * items,
    proof: 3600,
    reads: 2,
    writes: 2 + limits,
  }),
  revokeKey: () => ({ time: 20_000_000, proof: 3600, reads: 1, writes: 3 }),
  updateSpendingLimit: () => ({ time: 20_000_000, proof: 6200, reads: 3, writes: 2 }),
  setAllowedCalls: (items: number) => ({ time: 25_000_000 + 500_000 * items, proof: 20_000, reads: 3, writes: 1 }),
  removeAllowedCalls: () => ({ time: 25_000_000, proof: 20_000, reads: 3, writes: 1 }),
} satisfies Benchmarks
