import { Balance } from '../../../../core'
import { call, ensureSigned, type Weights } from '../../../../runtime'
import { MsaId } from '../types'
import type { CapacityV2Context } from './declaration'
import type { Rewards } from './rewards'
import type { StakingWithBoosts } from './staking'
import type { WEIGHTS } from './weights'

export function boostCalls(
  { emit }: CapacityV2Context,
  weights: Weights<typeof WEIGHTS>,
  staking: StakingWithBoosts,
  rewards: Rewards,
) {
  return {
    changeStakingTarget: call(
      {
        index: 4,
        doc: 'Moves some of a stake or a boost, with its Capacity, to another provider. Nothing has to thaw.',
        args: { from: MsaId, to: MsaId, amount: Balance },
        weight: weights.changeStakingTarget,
      },
      (origin, { from, to, amount }) => {
        const account = ensureSigned(origin)
        staking.retarget(account, from, to, amount)
        emit('StakingTargetChanged', { account, fromMsa: from, toMsa: to, amount })
      },
    ),
    providerBoost: call(
      {
        index: 5,
        doc: 'Like `stake`, for half the Capacity. The tokens earn a reward for each whole era.',
        args: { target: MsaId, amount: Balance },
        weight: weights.providerBoost,
      },
      (origin, { target, amount }) => {
        const account = ensureSigned(origin)
        emit('ProviderBoosted', { account, target, ...staking.boost(account, target, amount) })
      },
    ),
    claimStakingRewards: call(
      { index: 6, doc: 'Mints the caller’s rewards that have not expired.', weight: weights.claimStakingRewards },
      (origin) => {
        const account = ensureSigned(origin)
        emit('ProviderBoostRewardClaimed', { account, rewardAmount: rewards.claim(account) })
      },
    ),
  }
}
