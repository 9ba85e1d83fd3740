import { BlockNumber, Perbill, u16, u32 } from '../../../core'
import { constant, type OriginCheck } from '../../../runtime'
import type { Freezes } from '../../frame/balances'
import type { Providers } from '../msa'

/** What both releases need. */
export interface StakingConfig {
  readonly freezes: Freezes
  /** Only these can be staked for. */
  readonly providers: Providers
  readonly minimumStakingAmount: bigint
  /** What a staker must keep. */
  readonly minimumTokenBalance: bigint
  readonly maxUnlockingChunks: number
  /** In epochs. */
  readonly unstakingThawPeriod: number
  /** In blocks. */
  readonly maxEpochLength: number
  readonly capacityPerToken: Perbill
  /** Who may set the length of an epoch. */
  readonly epochLengthOrigin: OriginCheck
}

/** The constants that mean the same in both releases. */
export const stakingConstants = (config: StakingConfig) => ({
  MaxUnlockingChunks: constant(
    u32,
    config.maxUnlockingChunks,
    'How many unstaked amounts an account can have waiting.',
  ),
  UnstakingThawPeriod: constant(u16, config.unstakingThawPeriod, 'How many epochs unstaked tokens take to thaw.'),
  MaxEpochLength: constant(BlockNumber, config.maxEpochLength, 'The most blocks that an epoch can be set to last.'),
  CapacityPerToken: constant(Perbill, config.capacityPerToken, 'The Capacity that one staked token gives.'),
})
