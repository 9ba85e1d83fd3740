import type { Benchmarks } from '../../../../runtime'

/** As measured for Frequency v1.13.2. */
export const WEIGHTS = {
  preDispatch: () => ({ time: 1_756_751_000, proof: 5078, reads: 3, writes: 2 }),
} satisfies Benchmarks
