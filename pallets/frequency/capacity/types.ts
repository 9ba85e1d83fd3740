import { alias, Balance, BlockNumber, enumeration, struct, u32, u64, type Value } from '../../../core'

export const MODULE = 'pallet_capacity::types'

export const MsaId = alias('MessageSourceId', u64)
export const EpochNumber = alias('EpochNumber', u32)

const StakingType = enumeration(`${MODULE}::StakingType`, ['MaximumCapacity', 'ProviderBoost'])
export type StakingType = Value<typeof StakingType>

export const StakingDetails = struct(
  { path: `${MODULE}::StakingDetails`, params: { T: undefined } },
  { active: Balance, stakingType: StakingType },
)
export type StakingDetails = Value<typeof StakingDetails>

export const StakingTargetDetails = struct(
  { path: `${MODULE}::StakingTargetDetails`, params: { Balance } },
  { amount: Balance, capacity: Balance },
)
export type StakingTargetDetails = Value<typeof StakingTargetDetails>

export const CapacityDetails = struct(
  { path: `${MODULE}::CapacityDetails`, params: { Balance, EpochNumber } },
  {
    remainingCapacity: Balance,
    totalTokensStaked: Balance,
    totalCapacityIssued: Balance,
    lastReplenishedEpoch: EpochNumber,
  },
)
export type CapacityDetails = Value<typeof CapacityDetails>

export const EpochInfo = struct({ path: `${MODULE}::EpochInfo`, params: { BlockNumber } }, { epochStart: BlockNumber })

export const UnlockChunk = struct(
  { path: `${MODULE}::UnlockChunk`, params: { Balance, EpochNumber } },
  { value: Balance, thawAt: EpochNumber },
)
export type UnlockChunk = Value<typeof UnlockChunk>
