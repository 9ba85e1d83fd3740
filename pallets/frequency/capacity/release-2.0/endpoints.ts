import { AccountId, errorOf, vec } from '../../../../core'
import { apiMethod } from '../../../../runtime'
import type { Rewards } from './rewards'
import { UnclaimedRewardInfo } from './types'

export function capacityApis(rewards: Rewards) {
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
