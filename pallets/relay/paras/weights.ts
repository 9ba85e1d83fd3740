import type { Benchmarks } from '../../../runtime'

/** As Paseo charges them. The times include the database. */
export const WEIGHTS = {
  forceSetCurrentCode: (bytes: number) => ({ time: 1_130_341_181 + 1511 * bytes, proof: 11_774 }),
  forceSetCurrentHead: (bytes: number) => ({ time: 103_872_029 + 939 * bytes }),
  forceScheduleCodeUpgrade: (bytes: number) => ({ time: 817_982_295 + 2290 * bytes, proof: 11_954 }),
  forceNoteNewHead: (bytes: number) => ({ time: 338_085_207 + 1011 * bytes, proof: 3629 }),
  forceQueueAction: () => ({ time: 138_331_000, proof: 7781 }),
  addTrustedValidationCode: (bytes: number) => ({ time: 504_413_333 + 1543 * bytes, proof: 4148 }),
  pokeUnusedValidationCode: () => ({ time: 108_787_000, proof: 3493 }),
  decidingStatement: () => ({ time: 9_423_031_000, proof: 30_825 }),
  statement: () => ({ time: 238_089_000, proof: 30_171 }),
  forceSetMostRecentContext: () => ({ time: 85_804_000 }),
} satisfies Benchmarks
