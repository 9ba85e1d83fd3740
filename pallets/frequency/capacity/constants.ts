import { BlockNumber, Perbill, u16, u32 } from '../../../core'
import { constant } from '../../../runtime'
import type { StakingConfig } from './config'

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
