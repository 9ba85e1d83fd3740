/** Utility as of Polkadot SDK 1.13. */
import { utilityParts } from '..'
import { type Benchmarks, definePallet } from '../../../../runtime'
import { type UtilityBenchmarks, sharedDeclaration } from '../declaration'

/** As measured for Frequency v1.13.2. */
const WEIGHTS = {
  batch: (calls: number) => ({ time: 4_423_986 + 2_710_177 * calls }),
  asDerivative: () => ({ time: 3_950_000 }),
  batchAll: (calls: number) => ({ time: 5_479_940 + 2_918_784 * calls }),
  dispatchAs: () => ({ time: 5_743_000 }),
  forceBatch: (calls: number) => ({ time: 4_042_930 + 2_686_873 * calls }),
} satisfies Benchmarks

export interface UtilityConfig {
  readonly weights?: UtilityBenchmarks
}

export const Utility = definePallet('Utility', sharedDeclaration).implement((pallet, config: UtilityConfig = {}) =>
  utilityParts(pallet, pallet.weigh(config.weights ?? WEIGHTS)),
)
