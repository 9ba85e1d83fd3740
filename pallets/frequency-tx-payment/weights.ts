import type { Benchmarks } from '../../runtime'

/** As measured for Frequency v1.13.2. */
export const WEIGHTS = {
  payWithCapacity: () => ({ time: 3_263_000 }),
  payWithCapacityBatchAll: (calls: number) => ({ time: 5_993_285 + 2_993_643 * calls }),
} satisfies Benchmarks
