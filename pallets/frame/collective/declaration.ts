import {
  AccountId,
  alias,
  BlockNumber,
  bool,
  boundedVec,
  Call,
  DispatchResult,
  Hash,
  identity,
  map,
  struct,
  u32,
  type Value,
  value,
  variants,
  vec,
} from '../../../core'
import { type Context, type Declaration, event } from '../../../runtime'

export const MemberCount = alias('MemberCount', u32)
export const ProposalIndex = alias('ProposalIndex', u32)

const Votes = struct(
  { path: 'pallet_collective::Votes', params: { AccountId, BlockNumber } },
  { index: ProposalIndex, threshold: MemberCount, ayes: vec(AccountId), nays: vec(AccountId), end: BlockNumber },
)
export type Votes = Value<typeof Votes>

/** `Members` holds the ayes and the seats. Nothing dispatches from `_Phantom`, which only Rust's generics need. */
const CollectiveOrigin = variants(
  { path: 'pallet_collective::RawOrigin', params: { AccountId, I: undefined } },
  { Members: [MemberCount, MemberCount], Member: AccountId, _Phantom: null },
)

export const sharedDeclaration = {
  doc: 'A group of accounts that votes on calls, and makes them as one.',
  storageVersion: 4,
  origin: CollectiveOrigin,
  storage: {
    Proposals: value(boundedVec(Hash), { default: [], doc: 'The open motions, oldest first, by their calls’ hashes.' }),
    ProposalOf: map(identity(Hash), Call, { doc: 'The call of each open motion.' }),
    Voting: map(identity(Hash), Votes, { doc: 'How each open motion stands.' }),
    ProposalCount: value(u32, { default: 0, doc: 'How many motions were ever opened.' }),
    Members: value(vec(AccountId), { default: [], doc: 'Who has a seat, in the order of their ids.' }),
    Prime: value(AccountId, { doc: 'The member whose vote stands in for those who did not vote in time.' }),
  },
  events: {
    Proposed: event('A motion was opened.', {
      account: AccountId,
      proposalIndex: ProposalIndex,
      proposalHash: Hash,
      threshold: MemberCount,
    }),
    Voted: event('A member voted, which brought the motion to this tally.', {
      account: AccountId,
      proposalHash: Hash,
      voted: bool,
      yes: MemberCount,
      no: MemberCount,
    }),
    Approved: event('A motion passed.', { proposalHash: Hash }),
    Disapproved: event('A motion was turned down.', { proposalHash: Hash }),
    Executed: event('A motion’s call was made.', { proposalHash: Hash, result: DispatchResult }),
    MemberExecuted: event('A member made a call from their seat.', { proposalHash: Hash, result: DispatchResult }),
    Closed: event('Voting on a motion ended with this tally.', {
      proposalHash: Hash,
      yes: MemberCount,
      no: MemberCount,
    }),
  },
  errors: {
    NotMember: 'The caller has no seat.',
    DuplicateProposal: 'A motion for the same call is open.',
    ProposalMissing: 'No open motion has this hash.',
    WrongIndex: 'The motion with this hash has another index.',
    DuplicateVote: 'The member has already voted this way.',
    AlreadyInitialized: 'The first members have been seated before.',
    TooEarly: 'The motion is undecided, and there is still time to vote.',
    TooManyProposals: 'No more motions can be open at once.',
    WrongProposalWeight: 'The call weighs more than its bound.',
    WrongProposalLength: 'The call is longer than its bound.',
    PrimeAccountNotMember: 'The prime must be one of the new members.',
  },
} as const satisfies Declaration

export type CollectiveContext = Context<typeof sharedDeclaration>
