import type { BenchmarksLike } from '../../../../runtime'
import type { Fungible } from '../../../frame/balances'
import type { StakingConfig } from '../config'
import type { WEIGHTS } from './weights'

export interface CapacityV2Config extends StakingConfig {
  readonly currency: Pick<Fungible, 'total' | 'mint'>
  /** In blocks. */
  readonly eraLength: number
  /** For how many eras a reward can be claimed. */
  readonly providerBoostHistoryLimit: number
  /** How many eras' totals are stored together. It must divide the history limit. */
  readonly rewardPoolChunkLength: number
  readonly maxRetargetsPerRewardEra: number
  readonly rewardPoolPerEra: bigint
  /** The most that a boost earns in an era, in millionths of it. */
  readonly rewardPercentCap: number
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
