import {
  AccountId,
  alias,
  Balance,
  BlockNumber,
  boundedVec,
  map,
  struct,
  twox64Concat,
  u32,
  unit,
  value,
  variants,
} from '../../../core'
import { type ContextOf, definePallet, event } from '../../../runtime'

export const ProposalIndex = alias('ProposalIndex', u32)
export const SpendIndex = alias('SpendIndex', u32)

/** Asset kinds and payment ids are `()`: only the chain's own token is paid, and a payment completes at once. */
export const AssetKind = alias('AssetKind', unit)
const PaymentId = alias('PaymentId', unit)

const Proposal = struct(
  { path: 'pallet_treasury::Proposal', params: { AccountId, Balance } },
  { proposer: AccountId, value: Balance, beneficiary: AccountId, bond: Balance },
)

const PaymentState = variants(
  { path: 'pallet_treasury::PaymentState', params: { Id: PaymentId } },
  { Pending: null, Attempted: { id: PaymentId }, Failed: null },
)

const spendTerms = {
  assetKind: AssetKind,
  amount: Balance,
  beneficiary: AccountId,
  validFrom: BlockNumber,
  expireAt: BlockNumber,
}

const SpendStatus = struct(
  {
    path: 'pallet_treasury::SpendStatus',
    params: { AssetKind, AssetBalance: Balance, Beneficiary: AccountId, BlockNumber, PaymentId },
  },
  { ...spendTerms, status: PaymentState },
)

export const declared = definePallet('Treasury', {
  doc: 'Keeps a pot of funds, and pays out of it what governance approves.',
  storage: {
    ProposalCount: value(ProposalIndex, { default: 0, doc: 'How many proposals were ever made.' }),
    Proposals: map(twox64Concat(ProposalIndex), Proposal, { doc: 'The proposals that are neither paid nor rejected.' }),
    Deactivated: value(Balance, { default: 0n, doc: 'How much of the issuance the treasury has marked as inactive.' }),
    Approvals: value(boundedVec(ProposalIndex), { default: [], doc: 'The proposals that wait to be paid, in order.' }),
    SpendCount: value(SpendIndex, { default: 0, doc: 'How many spends were ever approved.' }),
    Spends: map(twox64Concat(SpendIndex), SpendStatus, { doc: 'The spends that have not been cleared away.' }),
  },
  events: {
    Proposed: event('Somebody asked for funds.', { proposalIndex: ProposalIndex }),
    Spending: event('A spend period ended with this much in the pot.', { budgetRemaining: Balance }),
    Awarded: event('A proposal was paid.', { proposalIndex: ProposalIndex, award: Balance, account: AccountId }),
    Rejected: event('A proposal was turned down, and lost its bond.', {
      proposalIndex: ProposalIndex,
      slashed: Balance,
    }),
    Burnt: event('A share of what was left in the pot was burned.', { burntFunds: Balance }),
    Rollover: event('This much stays in the pot for the next period.', { rolloverBalance: Balance }),
    Deposit: event('Another pallet paid into the pot.', { value: Balance }),
    SpendApproved: event('A proposal was made and approved in one step.', {
      proposalIndex: ProposalIndex,
      amount: Balance,
      beneficiary: AccountId,
    }),
    UpdatedInactive: event('The pot changed, and the inactive issuance with it.', {
      reactivated: Balance,
      deactivated: Balance,
    }),
    AssetSpendApproved: event('A spend was approved, and can be paid out between these blocks.', {
      index: SpendIndex,
      ...spendTerms,
    }),
    AssetSpendVoided: event('A spend was called off.', { index: SpendIndex }),
    Paid: event('A spend was paid out.', { index: SpendIndex, paymentId: PaymentId }),
    PaymentFailed: event('Never emitted: a payout that cannot be made fails at once.', {
      index: SpendIndex,
      paymentId: PaymentId,
    }),
    SpendProcessed: event('A spend that was paid, or has expired, was cleared away.', { index: SpendIndex }),
  },
  errors: {
    InsufficientProposersBalance: 'The proposer cannot put up the bond.',
    InvalidIndex: 'No proposal or spend has this index.',
    TooManyApprovals: 'No more proposals can wait to be paid.',
    InsufficientPermission: 'The origin may not spend this much.',
    ProposalNotApproved: 'The proposal is not waiting to be paid.',
    FailedToConvertBalance: 'Never raised: every spend is in the chain’s own asset.',
    SpendExpired: 'The time to pay out the spend is over.',
    EarlyPayout: 'The time to pay out the spend has not begun.',
    AlreadyAttempted: 'The spend has been paid out.',
    PayoutError: 'The transfer from the pot failed.',
    NotAttempted: 'The spend has not been paid out, and has not expired.',
    Inconclusive: 'Never raised: a payout is over at once.',
  },
})

export type TreasuryContext = ContextOf<typeof declared>
