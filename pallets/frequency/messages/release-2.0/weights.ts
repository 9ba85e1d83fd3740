import type { Benchmarks } from '../../../../runtime'

/** As measured for Frequency v2.0.1. */
export const WEIGHTS = {
  addOnchainMessage: (size: number) => ({ time: 38_952_021 + 1242 * size, proof: 4177, reads: 3, writes: 1 }),
  addIpfsMessage: () => ({ time: 37_140_000, proof: 4008, reads: 2, writes: 1 }),
} satisfies Benchmarks
