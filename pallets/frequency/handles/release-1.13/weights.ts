import type { Benchmarks } from '../../../../runtime'

/** As measured for Frequency v1.13.2. */
export const WEIGHTS = {
  claimHandle: (bytes: number) => ({ time: 69_744_583 + 86_433 * bytes, proof: 4019, reads: 3, writes: 3 }),
  changeHandle: (bytes: number) => ({ time: 80_404_655 + 141_027 * bytes, proof: 4019, reads: 3, writes: 4 }),
  retireHandle: () => ({ time: 19_519_000, proof: 4019, reads: 2, writes: 2 }),
} satisfies Benchmarks
