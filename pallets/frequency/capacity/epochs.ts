import { U32_MAX, type Weight } from '../../../core'
import type { CapacityContext } from './declaration'

/** The number of the epoch that is `count` after this one. */
export function epochAfter({ storage }: CapacityContext, count: number): number {
  return Math.min(storage.CurrentEpoch.get() + count, U32_MAX)
}

/** Returns the weight that it used, which is `startWeight` if an epoch starts. */
export function startEpochIfDue(pallet: CapacityContext, startWeight: Weight, block: number): Weight {
  const { storage, price } = pallet
  const elapsed = Math.max(block - storage.CurrentEpochInfo.get().epochStart, 0)
  if (elapsed < storage.EpochLength.get()) return price({ reads: 2, writes: 1 })
  storage.CurrentEpoch.set(epochAfter(pallet, 1))
  storage.CurrentEpochInfo.set({ epochStart: block })
  return startWeight
}
