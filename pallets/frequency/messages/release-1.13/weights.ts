import type { Benchmarks } from '../../../../runtime'

/** As measured for Frequency v1.13.2. */
export const WEIGHTS = {
  addOnchainMessage: (size: number) => ({ time: 28_914_770 + 938 * size, proof: 4177, reads: 3, writes: 1 }),
  addIpfsMessage: () => ({ time: 28_689_000, proof: 4008, reads: 2, writes: 1 }),
} satisfies Benchmarks
