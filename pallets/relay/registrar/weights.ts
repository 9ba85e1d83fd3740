import type { Benchmarks } from '../../../runtime'

/** As Paseo charges them. The times include the database. */
export const WEIGHTS = {
  reserve: () => ({ time: 257_312_000, proof: 3562 }),
  register: () => ({ time: 6_890_325_000, proof: 3855 }),
  forceRegister: () => ({ time: 6_360_328_000, proof: 3772 }),
  deregister: () => ({ time: 521_585_000, proof: 3969 }),
  swap: () => ({ time: 935_763_000, proof: 6748 }),
  scheduleCodeUpgrade: (bytes: number) => ({ time: 1_357_482_478 + 1584 * bytes, proof: 3703 }),
  setCurrentHead: (bytes: number) => ({ time: 122_448_156 + 919 * bytes }),
} satisfies Benchmarks
