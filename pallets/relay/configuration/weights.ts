import type { Benchmarks } from '../../../runtime'

const update = { proof: 1640, reads: 3, writes: 1 }

/** As Paseo charges them. */
export const WEIGHTS = {
  blockNumber: () => ({ time: 6_619_000, ...update }),
  u32: () => ({ time: 6_980_000, ...update }),
  optionU32: () => ({ time: 9_595_000, ...update }),
  balance: () => ({ time: 9_764_000, ...update }),
  perbill: () => ({ time: 9_976_000, ...update }),
  executorParams: () => ({ time: 12_148_000, ...update }),
  nodeFeature: () => ({ time: 9_364_000, ...update }),
  hrmpOpenRequestTtl: () => ({ time: 2_000_000_000_000 }),
} satisfies Benchmarks
