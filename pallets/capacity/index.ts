import { Balance, BlockNumber, constant, Perbill, u16, u32 } from '../../runtime'
import { capacityBalances } from './balances'
import { capacityCalls } from './calls'
import type { CapacityConfig } from './config'
import { declared } from './declaration'
import { startEpochIfDue } from './epochs'
import { WEIGHTS } from './weights'

export type * from './interfaces'
export type { CapacityConfig }

export const Capacity = declared.implement((pallet, config: CapacityConfig) => {
  const weights = pallet.weigh(config.weights ?? WEIGHTS)

  return {
    calls: capacityCalls(pallet, config, weights),
    hooks: { onInitialize: (block) => startEpochIfDue(pallet, weights, block) },
    constants: {
      MinimumStakingAmount: constant(
        Balance,
        config.minimumStakingAmount,
        'The least that an account can have at stake.',
      ),
      MinimumTokenBalance: constant(
        Balance,
        config.minimumTokenBalance,
        'A stake is cut to the free balance less this.',
      ),
      MaxUnlockingChunks: constant(
        u32,
        config.maxUnlockingChunks,
        'How many unstaked amounts an account can have waiting.',
      ),
      UnstakingThawPeriod: constant(u16, config.unstakingThawPeriod, 'How many epochs unstaked tokens take to thaw.'),
      MaxEpochLength: constant(BlockNumber, config.maxEpochLength, 'The most blocks that an epoch can be set to last.'),
      CapacityPerToken: constant(Perbill, config.capacityPerToken, 'The Capacity that one staked token gives.'),
    },
    provides: { balances: capacityBalances(pallet) },
  }
})
