/** A candidate is a para's block as the relay chain sees it: what it was built on, and what came out. */
import {
  BlockNumber,
  boundedVec,
  encode,
  Hash,
  hashOf,
  newtype,
  option,
  struct,
  type Type,
  u32,
  type Value,
  vec,
} from '../../core'
import { MAX_HORIZONTAL_MESSAGE_NUM, MAX_UPWARD_MESSAGE_NUM } from './limits'
import { OutboundHrmpMessage, UpwardMessage } from './messages'
import { HeadData, ParaId, ValidationCode, ValidationCodeHash } from './para'
import { CORE_PRIMITIVES, PRIMITIVES } from './paths'
import { CollatorId, CollatorSignature } from './validators'

export const PersistedValidationData = struct(
  { path: `${PRIMITIVES}::PersistedValidationData`, params: { H: Hash, N: BlockNumber } },
  { parentHead: HeadData, relayParentNumber: BlockNumber, relayParentStorageRoot: Hash, maxPovSize: u32 },
)
export type PersistedValidationData = Value<typeof PersistedValidationData>

export const CandidateDescriptor = struct(
  { path: `${PRIMITIVES}::CandidateDescriptor`, params: { H: Hash } },
  {
    paraId: ParaId,
    relayParent: Hash,
    collator: CollatorId,
    persistedValidationDataHash: Hash,
    povHash: Hash,
    erasureRoot: Hash,
    signature: CollatorSignature,
    paraHead: Hash,
    validationCodeHash: ValidationCodeHash,
  },
)
export type CandidateDescriptor = Value<typeof CandidateDescriptor>

export const CandidateCommitments = struct(
  { path: `${PRIMITIVES}::CandidateCommitments`, params: { N: BlockNumber } },
  {
    upwardMessages: boundedVec(UpwardMessage, MAX_UPWARD_MESSAGE_NUM),
    horizontalMessages: boundedVec(OutboundHrmpMessage, MAX_HORIZONTAL_MESSAGE_NUM),
    newValidationCode: option(ValidationCode),
    headData: HeadData,
    processedDownwardMessages: u32,
    hrmpWatermark: BlockNumber,
  },
)
export type CandidateCommitments = Value<typeof CandidateCommitments>

export const CandidateReceipt = struct(
  { path: `${PRIMITIVES}::CandidateReceipt`, params: { H: Hash } },
  { descriptor: CandidateDescriptor, commitmentsHash: Hash },
)
export type CandidateReceipt = Value<typeof CandidateReceipt>

export const CommittedCandidateReceipt = struct(
  { path: `${PRIMITIVES}::CommittedCandidateReceipt`, params: { H: Hash } },
  { descriptor: CandidateDescriptor, commitments: CandidateCommitments },
)
export type CommittedCandidateReceipt = Value<typeof CommittedCandidateReceipt>

export type CandidateHash = Hash
export const CandidateHash: Type<CandidateHash> = newtype(`${CORE_PRIMITIVES}::CandidateHash`, Hash)

/** The commitments as a para's runtime reports them to its collator. The head comes last here. */
export const CollationInfo = struct('cumulus_primitives_core::CollationInfo', {
  upwardMessages: vec(UpwardMessage),
  horizontalMessages: vec(OutboundHrmpMessage),
  newValidationCode: option(ValidationCode),
  processedDownwardMessages: u32,
  hrmpWatermark: BlockNumber,
  headData: HeadData,
})
export type CollationInfo = Value<typeof CollationInfo>

export function validationDataHash(data: PersistedValidationData): Hash {
  return hashOf(encode(PersistedValidationData, data))
}

export function plainReceipt({ descriptor, commitments }: CommittedCandidateReceipt): CandidateReceipt {
  return { descriptor, commitmentsHash: hashOf(encode(CandidateCommitments, commitments)) }
}

export function candidateHash(receipt: CandidateReceipt): CandidateHash {
  return hashOf(encode(CandidateReceipt, receipt))
}
