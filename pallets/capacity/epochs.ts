import { addWeights, U32_MAX, type Weight, type Weights } from '../../runtime'
import type { CapacityContext } from './declaration'
import type { WEIGHTS } from './weights'

/** The number of the epoch that is `count` after this one. */
export function epochAfter({ storage }: CapacityContext, count: number): number {
  return Math.min(storage.CurrentEpoch.get() + count, U32_MAX)
}

export function startEpochIfDue(pallet: CapacityContext, weights: Weights<typeof WEIGHTS>, block: number): Weight {
  const { storage, price } = pallet
  const elapsed = Math.max(block - storage.CurrentEpochInfo.get().epochStart, 0)
  if (elapsed < storage.EpochLength.get()) return price({ reads: 2, writes: 1 })
  storage.CurrentEpoch.set(epochAfter(pallet, 1))
  storage.CurrentEpochInfo.set({ epochStart: block })
  return addWeights(weights.onInitialize(), price({ reads: 1, writes: 2 }))
}
