import {
  AccountId,
  Balance,
  BlockNumber,
  boundedVec,
  doubleMap,
  type Empty,
  map,
  twox64Concat,
  value,
} from '../../../core'
import { type Context, event } from '../../../runtime'
import {
  CapacityDetails,
  EpochInfo,
  EpochNumber,
  MsaId,
  StakingDetails,
  StakingTargetDetails,
  UnlockChunk,
} from './types'

export const stakeChange = { account: AccountId, target: MsaId, amount: Balance, capacity: Balance }

/** What every release declares first. */
export const common = {
  doc: 'Tokens that are staked for a provider give it Capacity, which pays for transactions and refills each epoch.',
  freezeReasons: ['CapacityStaking'] as const,
  storage: {
    StakingAccountLedger: map(twox64Concat(AccountId), StakingDetails, {
      doc: 'What each account has at stake, over all providers.',
    }),
    StakingTargetLedger: doubleMap(twox64Concat(AccountId), twox64Concat(MsaId), StakingTargetDetails, {
      doc: 'What an account has at stake for a provider, and the Capacity that came of it.',
    }),
    CapacityLedger: map(twox64Concat(MsaId), CapacityDetails, {
      doc: 'Each provider’s Capacity. What remains is only refilled when the provider next pays with it.',
    }),
    CurrentEpoch: value(EpochNumber, { default: 0, doc: 'How many epochs have ended.' }),
    CurrentEpochInfo: value(EpochInfo, { default: { epochStart: 0 }, doc: 'The block in which this epoch began.' }),
    EpochLength: value(BlockNumber, { default: 100, doc: 'How many blocks an epoch lasts.' }),
    UnstakeUnlocks: map(twox64Concat(AccountId), boundedVec(UnlockChunk), {
      doc: 'Tokens that are unstaked but still frozen, with the epoch from which they can be withdrawn.',
    }),
  },
  events: {
    Staked: event('An account staked tokens, and the provider gained this much Capacity.', stakeChange),
    StakeWithdrawn: event('Unstaked tokens are no longer frozen.', { account: AccountId, amount: Balance }),
    UnStaked: event('An account unstaked tokens, and the provider lost this much Capacity.', stakeChange),
    EpochLengthUpdated: event('Epochs have a new length, starting with this one.', { blocks: BlockNumber }),
    CapacityWithdrawn: event('A provider spent Capacity.', { msaId: MsaId, amount: Balance }),
  },
}

/** An error's place is its index, so those that each release names or explains in its own way are slotted in. */
export const stakingErrors = <Low, Excess>(own: { tooLow: Low; tooMuchToUnstake: Excess; balanceDoc: string }) => ({
  InvalidTarget: 'The MSA is not a registered provider.',
  ...own.tooLow,
  ZeroAmountNotAllowed: 'A stake must be more than zero.',
  NotAStakingAccount: 'The account has nothing at stake.',
  NoUnstakedTokensAvailable: 'The account has no unstaked tokens.',
  UnstakedAmountIsZero: 'The amount to unstake must be more than zero.',
  ...own.tooMuchToUnstake,
  StakerTargetRelationshipNotFound: 'The account has nothing at stake for this provider.',
  TargetCapacityNotFound: 'Nobody has ever staked for this MSA.',
  MaxUnlockingChunksExceeded: 'Too many unstaked amounts are waiting to be withdrawn.',
  IncreaseExceedsAvailable: 'Unused.',
  MaxEpochLengthExceeded: 'An epoch cannot be that long.',
  BalanceTooLowtoStake: own.balanceDoc,
  NoThawedTokenAvailable: 'None of the unstaked tokens have thawed yet.',
})

export type CapacityContext = Context<typeof common & { errors: ReturnType<typeof stakingErrors<Empty, Empty>> }>
