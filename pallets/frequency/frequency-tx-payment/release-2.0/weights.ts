import type { Benchmarks } from '../../../../runtime'

/** As measured for Frequency v2.0.1. */
export const WEIGHTS = {
  payWithCapacity: () => ({ time: 4_313_000 }),
  payWithCapacityBatchAll: (calls: number) => ({ time: 8_306_901 + 3_566_508 * calls }),
  chargeNothing: () => ({ time: 1_036_000 }),
  chargeTokens: () => ({ time: 30_965_000 }),
  chargeCapacity: () => ({ time: 31_896_000, proof: 4088, reads: 3, writes: 1 }),
} satisfies Benchmarks
