import type { Benchmarks } from '../../../runtime'

/** As measured for Frequency v2.0.1. */
export const WEIGHTS = {
  notePreimage: (bytes: number) => ({ time: 51_255_000 + 2554 * bytes, proof: 4051, reads: 3, writes: 3 }),
  unnotePreimage: () => ({ time: 69_412_000, proof: 4051, reads: 3, writes: 3 }),
  requestPreimage: () => ({ time: 32_717_000, proof: 4051, reads: 2, writes: 1 }),
  unrequestPreimage: () => ({ time: 32_940_000, proof: 4051, reads: 2, writes: 2 }),
  ensureUpdated: (hashes: number) => ({
    time: 57_983_000 + 55_196_210 * hashes,
    proof: 1485 + 2603 * hashes,
    reads: 3 * hashes,
    writes: 4 * hashes,
  }),
} satisfies Benchmarks
