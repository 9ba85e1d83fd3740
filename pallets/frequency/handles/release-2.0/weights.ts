import type { Benchmarks } from '../../../../runtime'

/** As measured for Frequency v2.0.1. */
export const WEIGHTS = {
  claimHandle: (bytes: number) => ({ time: 113_862_769 + 107_291 * bytes, proof: 4019, reads: 3, writes: 3 }),
  changeHandle: (bytes: number) => ({ time: 123_307_162 + 127_191 * bytes, proof: 4019, reads: 3, writes: 4 }),
  retireHandle: () => ({ time: 26_620_000, proof: 4019, reads: 2, writes: 2 }),
  validateRetireHandle: () => ({ time: 13_385_000, proof: 4019, reads: 2 }),
} satisfies Benchmarks
