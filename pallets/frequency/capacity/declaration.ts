import { AccountId, Balance, BlockNumber, boundedVec, doubleMap, map, twox64Concat, value } from '../../../core'
import { type Context, type ContextOf, definePallet, event } from '../../../runtime'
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

export const declared = definePallet('Capacity', {
  doc: 'Tokens that are staked for a provider give it Capacity, which pays for transactions and refills each epoch.',
  storageVersion: 3,
  freezeReasons: ['CapacityStaking'],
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
  errors: {
    InvalidTarget: 'The MSA is not a registered provider.',
    InsufficientBalance: 'The provider has too little Capacity left.',
    InsufficientStakingAmount: 'The account would have less than the minimum at stake.',
    ZeroAmountNotAllowed: 'A stake must be more than zero.',
    NotAStakingAccount: 'The account has nothing at stake.',
    NoUnstakedTokensAvailable: 'The account has no unstaked tokens.',
    UnstakedAmountIsZero: 'The amount to unstake must be more than zero.',
    AmountToUnstakeExceedsAmountStaked: 'The account has less than that at stake.',
    StakerTargetRelationshipNotFound: 'The account has nothing at stake for this provider.',
    TargetCapacityNotFound: 'Nobody has ever staked for this MSA.',
    MaxUnlockingChunksExceeded: 'Too many unstaked amounts are waiting to be withdrawn.',
    IncreaseExceedsAvailable: 'Unused.',
    MaxEpochLengthExceeded: 'An epoch cannot be that long.',
    BalanceTooLowtoStake: 'The free balance is not above the minimum that a staker keeps.',
    NoThawedTokenAvailable: 'None of the unstaked tokens have thawed yet.',
  },
})

export type CapacityV1Context = ContextOf<typeof declared>

type Declared = typeof declared.declaration
type RenamedErrors = 'InsufficientBalance' | 'InsufficientStakingAmount' | 'AmountToUnstakeExceedsAmountStaked'

/** What both releases declare. */
export type CapacityContext = Context<
  Pick<Declared, 'storage' | 'events' | 'freezeReasons'> & { errors: Omit<Declared['errors'], RenamedErrors> }
>
