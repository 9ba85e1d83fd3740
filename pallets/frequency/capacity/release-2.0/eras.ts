import { U32_MAX } from '../../../../core'
import type { CapacityV2Config } from './config'
import type { CapacityV2Context } from './declaration'

/** Reward eras, and the sum of all boosts at the end of each. */
export class Eras {
  constructor(
    private readonly pallet: CapacityV2Context,
    private readonly config: CapacityV2Config,
  ) {
    if (config.providerBoostHistoryLimit % config.rewardPoolChunkLength !== 0) {
      throw new TypeError('the length of a reward pool chunk must divide the history limit')
    }
  }

  current(): number {
    return this.pallet.storage.CurrentEraInfo.get().eraIndex
  }

  /** Returns whether an era started. */
  startIfDue(block: number): boolean {
    const { CurrentEraInfo, CurrentEraProviderBoostTotal, ProviderBoostRewardPools } = this.pallet.storage
    const { eraIndex: ended, startedAt } = CurrentEraInfo.get()
    if (Math.max(block - startedAt, 0) < this.config.eraLength) return false
    CurrentEraInfo.set({ eraIndex: Math.min(ended + 1, U32_MAX), startedAt: block })
    const index = this.#chunkOf(ended)
    const chunk = ProviderBoostRewardPools.get(index)
    // Chunks are reused in a ring, so a full one holds expired eras and starts afresh.
    const kept = chunk && chunk.size < this.config.rewardPoolChunkLength ? chunk : []
    ProviderBoostRewardPools.set(index, new Map([...kept, [ended, CurrentEraProviderBoostTotal.get()]]))
    return true
  }

  /** The era must be within the history limit. */
  totalAtEndOf(era: number): bigint {
    const { storage, fail } = this.pallet
    return storage.ProviderBoostRewardPools.get(this.#chunkOf(era))?.get(era) ?? fail('EraOutOfRange')
  }

  /** The era must be the current one or later. */
  lastBlockOf(era: number): number {
    const { eraIndex, startedAt } = this.pallet.storage.CurrentEraInfo.get()
    return Math.min(startedAt + this.config.eraLength * (era - eraIndex + 1) - 1, U32_MAX)
  }

  /** The ring has one chunk more than the history needs: the one that is being filled. */
  #chunkOf(era: number): number {
    const { providerBoostHistoryLimit, rewardPoolChunkLength } = this.config
    return Math.floor((era % (providerBoostHistoryLimit + rewardPoolChunkLength)) / rewardPoolChunkLength)
  }
}
