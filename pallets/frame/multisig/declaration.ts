import {
  AccountId,
  alias,
  Balance,
  blake2_128Concat,
  BlockNumber,
  boundedVec,
  byteArray,
  DispatchResult,
  doubleMap,
  struct,
  twox64Concat,
  u32,
  type Value,
} from '../../../core'
import { type ContextOf, definePallet, event } from '../../../runtime'

export const CallHash = alias('CallHash', byteArray(32))

/** The block and the extrinsic that opened an operation. It tells apart operations for the same call. */
export const Timepoint = struct(
  { path: 'pallet_multisig::Timepoint', params: { BlockNumber } },
  { height: BlockNumber, index: u32 },
)
export type Timepoint = Value<typeof Timepoint>

const Operation = struct(
  { path: 'pallet_multisig::Multisig', params: { BlockNumber, Balance, AccountId, MaxApprovals: undefined } },
  { when: Timepoint, deposit: Balance, depositor: AccountId, approvals: boundedVec(AccountId) },
)
export type Operation = Value<typeof Operation>

const subject = { multisig: AccountId, callHash: CallHash }
const approval = { approving: AccountId, timepoint: Timepoint, ...subject }

export const declared = definePallet('Multisig', {
  doc: 'Accounts that belong to several signatories, and make a call once enough of them approve it.',
  storageVersion: 1,
  storage: {
    Multisigs: doubleMap(twox64Concat(AccountId), blake2_128Concat(CallHash), Operation, {
      doc: 'The operations that are collecting approvals, by the shared account and the hash of the call.',
    }),
  },
  events: {
    NewMultisig: event('A first approval opened an operation.', { approving: AccountId, ...subject }),
    MultisigApproval: event('An operation got another approval.', approval),
    MultisigExecuted: event('A shared account made its call.', { ...approval, result: DispatchResult }),
    MultisigCancelled: event('An operation was closed without its call.', {
      cancelling: AccountId,
      timepoint: Timepoint,
      ...subject,
    }),
    DepositPoked: event('An operation’s deposit was set to today’s price.', {
      who: AccountId,
      callHash: CallHash,
      oldDeposit: Balance,
      newDeposit: Balance,
    }),
  },
  errors: {
    MinimumThreshold: 'An operation needs a threshold of at least two.',
    AlreadyApproved: 'The caller has approved before, or the operation needs no more approvals.',
    NoApprovalsNeeded: 'Unused.',
    TooFewSignatories: 'The list of other signatories is empty.',
    TooManySignatories: 'With the caller, the signatories are more than the limit.',
    SignatoriesOutOfOrder: 'The other signatories must be in ascending order, each once.',
    SenderInSignatories: 'The caller is listed among the other signatories.',
    NotFound: 'No such operation is open.',
    NotOwner: 'Somebody else opened the operation.',
    NoTimepoint: 'The operation is open, so its timepoint is needed.',
    WrongTimepoint: 'The operation was opened at another timepoint.',
    UnexpectedTimepoint: 'The operation is not open yet, so it has no timepoint.',
    MaxWeightTooLow: 'The call weighs more than `maxWeight`.',
    AlreadyStored: 'Unused.',
  },
})

export type MultisigContext = ContextOf<typeof declared>
