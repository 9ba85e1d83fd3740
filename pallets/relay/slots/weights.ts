import type { Benchmarks } from '../../../runtime'

/** As Paseo charges them. The times include the database. */
export const WEIGHTS = {
  forceLease: () => ({ time: 232_446_000, proof: 3752 }),
  clearAllLeases: () => ({ time: 1_050_032_000, proof: 21_814 }),
  triggerOnboard: () => ({ time: 271_802_000, proof: 4048 }),
  startPeriod: (parachains: number, leased: number) => ({
    time: 861_385_000 + 106_835_413 * parachains + 216_617_757 * leased,
    proof: 4061 + 2496 * parachains + 2709 * leased,
  }),
} satisfies Benchmarks
