import type { Benchmarks } from '../../../../runtime'

/** As measured for Frequency v1.13.2. */
export const WEIGHTS = {
  stake: () => ({ time: 38_878_000, proof: 5259, reads: 7, writes: 4 }),
  withdrawUnstaked: () => ({ time: 25_737_000, proof: 5259, reads: 4, writes: 2 }),
  unstake: () => ({ time: 25_352_000, proof: 4081, reads: 4, writes: 4 }),
  setEpochLength: () => ({ time: 4_251_000, writes: 1 }),
  onInitialize: () => ({ time: 2_169_000, proof: 1984, reads: 2, writes: 1 }),
} satisfies Benchmarks
