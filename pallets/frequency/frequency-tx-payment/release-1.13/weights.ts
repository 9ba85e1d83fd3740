import type { Benchmarks } from '../../../../runtime'

/** Of the provider's ledger and the epoch, which the benchmarks leave out. */
const LEDGER_ACCESS = { reads: 2, writes: 1 }

/** As measured for Frequency v1.13.2. */
export const WEIGHTS = {
  payWithCapacity: () => ({ time: 3_263_000, ...LEDGER_ACCESS }),
  payWithCapacityBatchAll: (calls: number) => ({ time: 5_993_285 + 2_993_643 * calls, ...LEDGER_ACCESS }),
} satisfies Benchmarks
