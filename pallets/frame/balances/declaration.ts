import {
  AccountData,
  AccountId,
  Balance,
  blake2_128Concat,
  boundedVec,
  byteArray,
  EMPTY_ACCOUNT_DATA,
  enumeration,
  FreezeReason,
  HoldReason,
  map,
  newtype,
  type Reason,
  struct,
  type Type,
  value,
  vec,
} from '../../../core'
import { type Context, type Declaration, event } from '../../../runtime'

const TYPES = 'pallet_balances::types'

const Lock = struct(`${TYPES}::BalanceLock`, {
  id: byteArray(8),
  amount: Balance,
  reasons: enumeration(`${TYPES}::Reasons`, ['Fee', 'Misc', 'All']),
})
const LockList = newtype(
  { path: 'bounded_collections::weak_bounded_vec::WeakBoundedVec', params: { T: Lock, S: undefined } },
  vec(Lock),
)
const NamedReserve = struct(`${TYPES}::ReserveData`, { id: byteArray(8), amount: Balance })
const BalanceStatus = enumeration('frame_support::traits::tokens::misc::BalanceStatus', ['Free', 'Reserved'])

function amountsBy(
  id: Type<Reason>,
  module: string,
): Type<readonly { readonly id: Reason; readonly amount: bigint }[]> {
  return boundedVec(struct({ path: `${module}::IdAmount`, params: { Id: id, Balance } }, { id, amount: Balance }))
}

const byAccount = blake2_128Concat(AccountId)
const movement = { who: AccountId, amount: Balance }

/** `amountModule` is the Rust module of the entries in `Holds` and `Freezes`. */
export const sharedDeclaration = (amountModule: string) =>
  ({
    doc: 'The chain’s own token.',
    storageVersion: 1,
    storage: {
      TotalIssuance: value(Balance, { default: 0n, doc: 'All tokens that exist.' }),
      InactiveIssuance: value(Balance, { default: 0n, doc: 'The tokens that are out of circulation.' }),
      Account: map(byAccount, AccountData, {
        default: EMPTY_ACCOUNT_DATA,
        doc: 'Always empty: balances are in System’s accounts.',
      }),
      Locks: map(byAccount, LockList, { default: [], doc: 'Each account’s locks.' }),
      Reserves: map(byAccount, boundedVec(NamedReserve), { default: [], doc: 'Each account’s named reserves, by id.' }),
      Holds: map(byAccount, amountsBy(HoldReason, amountModule), {
        default: [],
        doc: 'What each account has on hold, and why.',
      }),
      Freezes: map(byAccount, amountsBy(FreezeReason, amountModule), {
        default: [],
        doc: 'What each account has frozen, and why.',
      }),
    },
    events: {
      Endowed: event('An account got its first funds.', { account: AccountId, freeBalance: Balance }),
      DustLost: event('An account fell under the existential deposit, and lost the rest.', {
        account: AccountId,
        amount: Balance,
      }),
      Transfer: event('Funds went from one account to another.', { from: AccountId, to: AccountId, amount: Balance }),
      BalanceSet: event('Root set a free balance.', { who: AccountId, free: Balance }),
      Reserved: event('Free funds became reserved.', movement),
      Unreserved: event('Reserved funds became free.', movement),
      ReserveRepatriated: event('Reserved funds went to another account.', {
        from: AccountId,
        to: AccountId,
        amount: Balance,
        destinationStatus: BalanceStatus,
      }),
      Deposit: event('Funds were paid in, such as a fee’s refund.', movement),
      Withdraw: event('Funds were taken out, such as a fee.', movement),
      Slashed: event('Funds were taken as a penalty.', movement),
      Minted: event('New tokens went to an account.', movement),
      Burned: event('An account’s tokens were destroyed.', movement),
      Suspended: event('An account’s tokens were put aside.', movement),
      Restored: event('Tokens that were put aside came back.', movement),
      Upgraded: event('An account moved to the current rules for reference counts.', { who: AccountId }),
      Issued: event('The issuance rose.', { amount: Balance }),
      Rescinded: event('The issuance fell.', { amount: Balance }),
      Locked: event('A lock froze this much more.', movement),
      Unlocked: event('A lock freezes this much less.', movement),
      Frozen: event('A freeze froze this much more.', movement),
      Thawed: event('A freeze freezes this much less.', movement),
      TotalIssuanceForced: event('Root changed the issuance.', { old: Balance, new: Balance }),
    },
    errors: {
      VestingBalance: 'The funds have not vested yet.',
      LiquidityRestrictions: 'The funds are locked or frozen.',
      InsufficientBalance: 'The account has too little.',
      ExistentialDeposit: 'The amount is too small to start an account.',
      Expendability: 'This would end the account.',
      ExistingVestingSchedule: 'The account is vesting already.',
      DeadAccount: 'The receiving account does not exist.',
      TooManyReserves: 'The account has as many named reserves as it may.',
      TooManyHolds: 'The account has as many holds as it may.',
      TooManyFreezes: 'The account has as many freezes as it may.',
      IssuanceDeactivated: 'The issuance would be less than its inactive part.',
      DeltaZero: 'The change is zero.',
    },
  }) as const satisfies Declaration

export type BalancesContext = Context<ReturnType<typeof sharedDeclaration>>
