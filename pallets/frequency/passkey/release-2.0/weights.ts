import type { Benchmarks } from '../../../../runtime'

/** As measured for Frequency v2.0.1. */
export const WEIGHTS = {
  preDispatch: () => ({ time: 1_793_145_000, proof: 4088, reads: 1, writes: 1 }),
} satisfies Benchmarks
