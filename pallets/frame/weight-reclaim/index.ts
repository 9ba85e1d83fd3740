import { unit } from '../../../core'
import { type Benchmarks, type BenchmarksLike, definePallet, type Extension } from '../../../runtime'

/** As measured for Frequency v2.0.1. */
const WEIGHTS = { storageWeightReclaim: () => ({ time: 5_702_000 }) } satisfies Benchmarks

export interface WeightReclaimConfig {
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

/** A node that records no proof has no proof size to give back, so here the extension only has its weight. */
export const WeightReclaim = definePallet('WeightReclaim', {
  doc: 'Gives a parachain’s block back the proof size that a transaction did not use.',
  module: 'cumulus_pallet_weight_reclaim::pallet',
  storage: {},
}).implement(({ weigh }, config: WeightReclaimConfig = {}) => {
  const extension: Extension = {
    name: 'StorageWeightReclaim',
    explicit: { type: unit, choose: () => undefined },
    weight: weigh(config.weights ?? WEIGHTS).storageWeightReclaim,
  }
  return { provides: { extension } }
})
