import { alias, Balance, BlockNumber, boundedBTreeMap, newtype, struct, u32, type Value } from '../../../../core'
import { MODULE } from '../types'

const RewardEra = alias('RewardEra', u32)

export const RewardEraInfo = struct(
  { path: `${MODULE}::RewardEraInfo`, params: { RewardEra, BlockNumber } },
  { eraIndex: RewardEra, startedAt: BlockNumber },
)

export const RetargetInfo = struct(
  { path: `${MODULE}::RetargetInfo`, params: { T: undefined } },
  { retargetCount: u32, lastRetargetAt: RewardEra },
)

const AmountsByEra = boundedBTreeMap(RewardEra, Balance)
/** Oldest first. */
export type AmountsByEra = Value<typeof AmountsByEra>

export const RewardPoolHistoryChunk = newtype(
  { path: `${MODULE}::RewardPoolHistoryChunk`, params: { T: undefined } },
  AmountsByEra,
)
export const ProviderBoostHistory = newtype(
  { path: `${MODULE}::ProviderBoostHistory`, params: { T: undefined } },
  AmountsByEra,
)

export const UnclaimedRewardInfo = struct(
  { path: 'common_primitives::capacity::UnclaimedRewardInfo', params: { Balance, BlockNumber } },
  {
    rewardEra: RewardEra,
    expiresAtBlock: BlockNumber,
    stakedAmount: Balance,
    eligibleAmount: Balance,
    earnedAmount: Balance,
  },
)
export type UnclaimedRewardInfo = Value<typeof UnclaimedRewardInfo>
