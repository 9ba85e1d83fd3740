import type { Benchmarks } from '../../../../runtime'

/** As measured for Frequency v2.0.1. */
export const WEIGHTS = {
  batch: (calls: number) => ({ time: 11_772_579 + 3_149_309 * calls }),
  asDerivative: () => ({ time: 5_200_000 }),
  batchAll: (calls: number) => ({ time: 5_967_994 + 3_381_386 * calls }),
  dispatchAs: () => ({ time: 7_847_000 }),
  forceBatch: (calls: number) => ({ time: 8_130_718 + 3_082_044 * calls }),
  dispatchAsFallible: () => ({ time: 7_603_000 }),
  ifElse: () => ({ time: 9_618_000 }),
} satisfies Benchmarks
