import { bits, BlockNumber, Hash, map, struct, twox64Concat, u32, type Value, vec } from '../../../core'
import { type ContextOf, definePallet, event } from '../../../runtime'
import {
  CANDIDATE_EVENTS,
  CandidateCommitments,
  CandidateDescriptor,
  CandidateHash,
  CoreIndex,
  GroupIndex,
  ParaId,
} from '../../../runtime/parachains'

const MODULE = 'polkadot_runtime_parachains::inclusion'

/** `availabilityVotes` and `backers` have a flag for each of the session's validators. */
const PendingCandidate = struct(
  { path: `${MODULE}::CandidatePendingAvailability`, params: { H: Hash, N: BlockNumber } },
  {
    core: CoreIndex,
    hash: CandidateHash,
    descriptor: CandidateDescriptor,
    commitments: CandidateCommitments,
    availabilityVotes: bits,
    backers: bits,
    relayParentNumber: BlockNumber,
    backedInNumber: BlockNumber,
    backingGroup: GroupIndex,
  },
)
export type PendingCandidate = Value<typeof PendingCandidate>

export const declared = definePallet('ParaInclusion', {
  doc: 'Checks candidates, holds them until they are available, and then does what they commit to.',
  module: `${MODULE}::pallet`,
  storageVersion: 1,
  storage: {
    V1: map(twox64Concat(ParaId), vec(PendingCandidate), {
      doc: 'Each para’s candidates that are backed and not yet included. With one core, that is at most one.',
    }),
  },
  events: {
    CandidateBacked: event('A candidate was backed, and took its para’s core.', CANDIDATE_EVENTS.CandidateBacked),
    CandidateIncluded: event(
      'A candidate was included, and became its para’s head.',
      CANDIDATE_EVENTS.CandidateIncluded,
    ),
    CandidateTimedOut: event('A candidate was not available in time.', CANDIDATE_EVENTS.CandidateTimedOut),
    UpwardMessagesReceived: event('A para’s messages joined its queue.', { from: ParaId, count: u32 }),
  },
  errors: {
    ValidatorIndexOutOfBounds: 'No validator has this index.',
    UnscheduledCandidate: 'The para has no free core.',
    HeadDataTooLarge: 'The head is over the configured limit.',
    PrematureCodeUpgrade: 'The para has an upgrade pending, or had one too recently.',
    NewCodeTooLarge: 'The new code is over the configured limit.',
    DisallowedRelayParent: 'The relay parent is unknown, too old, or before that of the para’s head.',
    InvalidAssignment: 'The core has no group.',
    InvalidGroupIndex: 'No group has this index.',
    InsufficientBacking: 'Too few of the group voted for the candidate.',
    InvalidBacking: 'The votes are not signed by the members of the group that they name.',
    NotCollatorSigned: 'The collator did not sign the descriptor.',
    ValidationDataHashMismatch: 'The candidate was built on another head, or other data about its relay parent.',
    IncorrectDownwardMessageHandling: 'The candidate processed more downward messages than wait, or none that did.',
    InvalidUpwardMessages: 'The upward messages break a limit.',
    HrmpWatermarkMishandling: 'The watermark is in the future, does not advance, or is a block with no messages.',
    InvalidOutboundHrmp: 'The horizontal messages are out of order, have no channel, or break a limit.',
    InvalidValidationCodeHash: 'The candidate names other code than the para’s.',
    ParaHeadMismatch: 'The descriptor names another head than the commitments hold.',
  },
})

export type InclusionContext = ContextOf<typeof declared>
export type InclusionError = keyof typeof declared.declaration.errors
