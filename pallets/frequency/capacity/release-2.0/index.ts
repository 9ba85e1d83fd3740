import { AccountId, addWeights, Balance, errorOf, Permill, u32, vec } from '../../../../core'
import { apiMethod, constant } from '../../../../runtime'
import { capacityBalances } from '../balances'
import { capacityCalls } from '../calls'
import { stakingConstants } from '../config'
import { startEpochIfDue } from '../epochs'
import { boostCalls } from './calls'
import type { CapacityV2Config } from './config'
import { declared } from './declaration'
import { Eras } from './eras'
import { Rewards } from './rewards'
import { StakingWithBoosts } from './staking'
import { UnclaimedRewardInfo } from './types'
import { WEIGHTS } from './weights'

function capacityApis(rewards: Rewards) {
  const listUnclaimedRewards = apiMethod(
    {
      doc: 'What a claim would pay for each past era. It is empty until a whole era has passed since a boost or a claim.',
      args: { who: AccountId },
      returns: vec(UnclaimedRewardInfo),
    },
    ({ who }) => {
      let unclaimed: UnclaimedRewardInfo[] = []
      errorOf(() => (unclaimed = rewards.unclaimed(who)))
      return unclaimed
    },
  )
  return { CapacityRuntimeApi: { version: 1, doc: 'The rewards of boosts.', methods: { listUnclaimedRewards } } }
}

export const Capacity = declared.implement((pallet, config: CapacityV2Config) => {
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const eras = new Eras(pallet, config)
  const rewards = new Rewards(pallet, config, eras)
  const staking = new StakingWithBoosts(pallet, config, rewards)
  const epochStart = weights.startEpoch()

  return {
    calls: { ...capacityCalls(pallet, config, weights, staking), ...boostCalls(pallet, weights, staking, rewards) },
    hooks: {
      onInitialize: (block) =>
        addWeights(
          startEpochIfDue(pallet, epochStart, block),
          eras.startIfDue(block) ? weights.startRewardEra() : pallet.price({ reads: 1 }),
        ),
    },
    constants: {
      MinimumStakingAmount: constant(
        Balance,
        config.minimumStakingAmount,
        'The least that one call can stake or move.',
      ),
      MinimumTokenBalance: constant(Balance, config.minimumTokenBalance, 'What a staker must keep outside its stakes.'),
      ...stakingConstants(config),
      EraLength: constant(u32, config.eraLength, 'How many blocks a reward era lasts.'),
      ProviderBoostHistoryLimit: constant(
        u32,
        config.providerBoostHistoryLimit,
        'For how many eras a reward can be claimed.',
      ),
      MaxRetargetsPerRewardEra: constant(
        u32,
        config.maxRetargetsPerRewardEra,
        'How often an account can move a stake in an era.',
      ),
      RewardPoolPerEra: constant(Balance, config.rewardPoolPerEra, 'The most that all boosts earn in an era.'),
      RewardPercentCap: constant(
        Permill,
        config.rewardPercentCap,
        'The most that a boost earns in an era, as a share of it.',
      ),
      RewardPoolChunkLength: constant(u32, config.rewardPoolChunkLength, 'How many eras’ totals are stored together.'),
    },
    runtimeApis: capacityApis(rewards),
    provides: { balances: capacityBalances(pallet, () => pallet.fail('InsufficientCapacityBalance')) },
  }
})
