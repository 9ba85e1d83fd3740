/** What passes between a collator and the validators. */
import { bytes, encode, type Hash, hashOf, Header, type Hex, type KeyPair, struct, ZERO_HASH } from '../../core'
import { ReplayRecord } from '../../node'
import {
  type CandidateCommitments,
  type CommittedCandidateReceipt,
  headDataHash,
  type ParaId,
  type PersistedValidationData,
  signDescriptor,
  StorageProof,
  type ValidationCodeHash,
  validationDataHash,
  type ValidatorId,
} from '../../runtime/parachains'

/** The proof of validity: a block, and all of its parent's state that it touches. */
export const PoV = struct('', { header: Header, body: ReplayRecord, storageProof: StorageProof })

export interface Collation extends CandidateCommitments {
  readonly proofOfValidity: Uint8Array
}

/** A validator's signed word that it has checked the candidate and proposes it. */
export interface Seconded {
  readonly relayParent: Hash
  readonly candidate: CommittedCandidateReceipt
  readonly validator: ValidatorId
  readonly signature: Hex
}

export interface CollationResult {
  readonly collation: Collation
  onSeconded?(statement: Seconded): void
}

/** Returns undefined to offer nothing on this relay parent. */
export type Collator = (relayParent: Hash, validationData: PersistedValidationData) => CollationResult | undefined

export interface Candidate {
  readonly receipt: CommittedCandidateReceipt
  readonly proofOfValidity: Uint8Array
}

export class CandidateRefused extends Error {
  override readonly name = 'CandidateRefused'

  constructor(
    readonly paraId: ParaId,
    readonly reason: string,
    options?: { readonly cause?: unknown },
  ) {
    super(`the candidate of para ${paraId} is refused: ${reason}`, options)
  }
}

export const povHash = (proofOfValidity: Uint8Array): Hash => hashOf(encode(bytes, proofOfValidity))

export interface CandidateContext {
  readonly paraId: ParaId
  readonly relayParent: Hash
  readonly validationData: PersistedValidationData
  readonly validationCodeHash: ValidationCodeHash
}

export function signCandidate(
  collator: KeyPair,
  { proofOfValidity, ...commitments }: Collation,
  { validationData, ...context }: CandidateContext,
): Candidate {
  const descriptor = signDescriptor(collator, {
    ...context,
    persistedValidationDataHash: validationDataHash(validationData),
    povHash: povHash(proofOfValidity),
    // Every validator gets the whole PoV, so it is not erasure-coded.
    erasureRoot: ZERO_HASH,
    paraHead: headDataHash(commitments.headData),
  })
  return { receipt: { descriptor, commitments }, proofOfValidity }
}
