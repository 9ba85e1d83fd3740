import { addWeights, Balance } from '../../../../core'
import { constant } from '../../../../runtime'
import { capacityBalances } from '../balances'
import { capacityCalls } from '../calls'
import { stakingConstants } from '../config'
import { startEpochIfDue } from '../epochs'
import { declared } from './declaration'
import { type CapacityConfig, staking } from './staking'
import { WEIGHTS } from './weights'

export const Capacity = declared.implement((pallet, config: CapacityConfig) => {
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const epochStart = addWeights(weights.onInitialize(), pallet.price({ reads: 1, writes: 2 }))

  return {
    calls: capacityCalls(pallet, config, weights, staking(pallet, config)),
    hooks: { onInitialize: (block) => startEpochIfDue(pallet, epochStart, block) },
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
      ...stakingConstants(config),
    },
    provides: { balances: capacityBalances(pallet, () => pallet.fail('InsufficientBalance')) },
  }
})
