import { enumeration, Hash, Header, struct, text, tuple, type Value, variants, vec } from '../../core'
import { BackedCandidate, SignedBitfield, ValidityAttestation } from './backing'
import { CandidateHash, CandidateReceipt } from './candidates'
import { ParaId } from './para'
import { PRIMITIVES } from './paths'
import { SessionIndex, ValidatorIndex, ValidatorSignature } from './validators'

export const RELAY_INHERENT_ID = 'parachn0'

const DisputeStatement = variants(`${PRIMITIVES}::DisputeStatement`, {
  Valid: variants(`${PRIMITIVES}::ValidDisputeStatementKind`, {
    Explicit: null,
    BackingSeconded: Hash,
    BackingValid: Hash,
    ApprovalChecking: null,
    ApprovalCheckingMultipleCandidates: vec(CandidateHash),
  }),
  Invalid: enumeration(`${PRIMITIVES}::InvalidDisputeStatementKind`, ['Explicit']),
})

/** Only so that the types are Polkadot's: nothing here is ever disputed. */
const Disputes = vec(
  struct(`${PRIMITIVES}::DisputeStatementSet`, {
    candidateHash: CandidateHash,
    session: SessionIndex,
    statements: vec(tuple(DisputeStatement, ValidatorIndex, ValidatorSignature)),
  }),
)

/** What validators tell each block of the relay chain. The bitfields are in the order of their validators. */
export const RelayInherentData = struct(
  { path: `${PRIMITIVES}::InherentData`, params: { HDR: Header } },
  { bitfields: vec(SignedBitfield), backedCandidates: vec(BackedCandidate), disputes: Disputes, parentHeader: Header },
)
export type RelayInherentData = Value<typeof RelayInherentData>

/** A backed candidate, and who voted for it. */
export const CandidateVotes = tuple(CandidateReceipt, vec(tuple(ValidatorIndex, ValidityAttestation)))
export type CandidateVotes = Value<typeof CandidateVotes>

export const OnChainVotes = struct(
  { path: `${PRIMITIVES}::ScrapedOnChainVotes`, params: { H: Hash } },
  { session: SessionIndex, backingValidatorsPerCandidate: vec(CandidateVotes), disputes: Disputes },
)

/** A candidate that a block's author left out. `error` is like `ParaInclusion.InvalidOutboundHrmp`. */
export const DroppedCandidate = struct('palletry::DroppedCandidate', {
  paraId: ParaId,
  candidateHash: CandidateHash,
  error: text,
  reason: text,
})
export type DroppedCandidate = Value<typeof DroppedCandidate>
