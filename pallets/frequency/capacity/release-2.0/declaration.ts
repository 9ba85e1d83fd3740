import { AccountId, Balance, map, twox64Concat, u32, value } from '../../../../core'
import { type ContextOf, definePallet, event } from '../../../../runtime'
import { common, stakeChange, stakingErrors } from '../declaration'
import { MsaId } from '../types'
import { ProviderBoostHistory, RetargetInfo, RewardEraInfo, RewardPoolHistoryChunk } from './types'

export const declared = definePallet('Capacity', {
  ...common,
  storageVersion: 4,
  storage: {
    ...common.storage,
    Retargets: map(twox64Concat(AccountId), RetargetInfo, {
      doc: 'How often each account moved a stake, in the last era in which it did.',
    }),
    CurrentEraInfo: value(RewardEraInfo, {
      default: { eraIndex: 0, startedAt: 0 },
      doc: 'This reward era, and the block in which it began.',
    }),
    ProviderBoostRewardPools: map(twox64Concat(u32), RewardPoolHistoryChunk, {
      doc: 'The sum of all boosts at the end of each recent era, in a ring of chunks.',
    }),
    CurrentEraProviderBoostTotal: value(Balance, { default: 0n, doc: 'The sum of all boosts.' }),
    ProviderBoostHistories: map(twox64Concat(AccountId), ProviderBoostHistory, {
      doc: 'What an account had in boosts, for each era in which that changed since its last claim.',
    }),
  },
  events: {
    ...common.events,
    StakingTargetChanged: event('An account moved a stake, with its Capacity, to another provider.', {
      account: AccountId,
      fromMsa: MsaId,
      toMsa: MsaId,
      amount: Balance,
    }),
    ProviderBoosted: event(
      'An account staked tokens for rewards, and the provider gained this much Capacity.',
      stakeChange,
    ),
    ProviderBoostRewardClaimed: event('An account’s rewards were minted.', {
      account: AccountId,
      rewardAmount: Balance,
    }),
  },
  errors: {
    ...stakingErrors({
      tooLow: {
        InsufficientCapacityBalance: 'The provider has too little Capacity left.',
        StakingAmountBelowMinimum: 'The amount is less than the minimum.',
      },
      tooMuchToUnstake: { InsufficientStakingBalance: 'The account has less than that at stake for the provider.' },
      balanceDoc: 'The account would have less than the minimum left outside its stakes.',
    }),
    CannotChangeStakingType: 'An account cannot have both boosts and plain stakes.',
    EraOutOfRange: 'The history that this needs is missing.',
    CannotRetargetToSameProvider: 'A stake can only move to another provider.',
    NoRewardsEligibleToClaim: 'The account has earned nothing since its last claim.',
    MustFirstClaimRewards: 'The account has rewards to claim before it can unstake.',
    MaxRetargetsExceeded: 'The account has moved stakes as often as it may in this era.',
    CollectionBoundExceeded: 'Unused.',
    NotAProviderBoostAccount: 'The account has no history of boosts.',
  },
})

export type CapacityV2Context = ContextOf<typeof declared>
