/**
 * Who vouches for a candidate. Its collator signs the descriptor, a group of validators backs it with statements, and
 * all validators then sign bitfields that say which cores' candidates they hold the data of. Every key is sr25519.
 */
import {
  atIndex,
  bits,
  concatBytes,
  encode,
  fromHex,
  Hash,
  type Hex,
  type KeyPair,
  memoized,
  newtype,
  struct,
  toHex,
  tuple,
  utf8,
  type Value,
  variants,
  vec,
  verifySignature,
} from '../../core'
import {
  type CandidateDescriptor,
  CandidateHash,
  candidateHash,
  CommittedCandidateReceipt,
  plainReceipt,
} from './candidates'
import { ParaId } from './para'
import { PRIMITIVES } from './paths'
import { SessionIndex, type ValidatorId, ValidatorIndex, ValidatorSignature } from './validators'

/** `parentHash` is a candidate's relay parent, or the parent of the block that a bitfield goes in. */
const SigningContext = struct(`${PRIMITIVES}::SigningContext`, { sessionIndex: SessionIndex, parentHash: Hash })
export type SigningContext = Value<typeof SigningContext>

/** A group's first validator seconds a candidate, and the others find it valid. */
const Statement = variants(`${PRIMITIVES}::CompactStatement`, {
  Seconded: atIndex(1, CandidateHash),
  Valid: CandidateHash,
})
export type Statement = Value<typeof Statement>

/** `Implicit` is the signature of a `Seconded` statement, and `Explicit` of a `Valid` one. */
export const ValidityAttestation = variants(`${PRIMITIVES}::ValidityAttestation`, {
  Implicit: atIndex(1, ValidatorSignature),
  Explicit: ValidatorSignature,
})
export type ValidityAttestation = Value<typeof ValidityAttestation>

/** `validatorIndices` has a flag for each member of the group, and there is a vote for each that is set. */
export const BackedCandidate = struct(
  { path: `${PRIMITIVES}::BackedCandidate`, params: { H: Hash } },
  { candidate: CommittedCandidateReceipt, validityVotes: vec(ValidityAttestation), validatorIndices: bits },
)
export type BackedCandidate = Value<typeof BackedCandidate>

const AvailabilityBitfield = newtype(`${PRIMITIVES}::AvailabilityBitfield`, bits)

/** The payload has a flag for each core. */
export const SignedBitfield = struct(
  {
    path: `${PRIMITIVES}::signed::UncheckedSigned`,
    params: { Payload: AvailabilityBitfield, RealPayload: AvailabilityBitfield },
  },
  { payload: AvailabilityBitfield, validatorIndex: ValidatorIndex, signature: ValidatorSignature },
)
export type SignedBitfield = Value<typeof SignedBitfield>

export type UnsignedDescriptor = Omit<CandidateDescriptor, 'collator' | 'signature'>

const CollatorPayload = tuple(Hash, ParaId, Hash, Hash, Hash)

function collatorPayload(descriptor: UnsignedDescriptor): Uint8Array {
  const { relayParent, paraId, persistedValidationDataHash, povHash, validationCodeHash } = descriptor
  return encode(CollatorPayload, [relayParent, paraId, persistedValidationDataHash, povHash, validationCodeHash])
}

function statementPayload(statement: Statement, context: SigningContext): Uint8Array {
  return concatBytes([utf8('BKNG'), encode(Statement, statement), encode(SigningContext, context)])
}

function bitfieldPayload(flags: readonly boolean[], context: SigningContext): Uint8Array {
  return concatBytes([encode(bits, flags), encode(SigningContext, context)])
}

export function signDescriptor(collator: KeyPair, descriptor: UnsignedDescriptor): CandidateDescriptor {
  return { ...descriptor, collator: collator.publicKey, signature: collator.sign(collatorPayload(descriptor)).value }
}

function signStatement(validator: KeyPair, statement: Statement, context: SigningContext): Hex {
  return validator.sign(statementPayload(statement, context)).value
}

/** `group` is the core's whole group in its order, with undefined for each member that does not vote. */
export function backCandidate(
  group: readonly (KeyPair | undefined)[],
  candidate: CommittedCandidateReceipt,
  sessionIndex: SessionIndex,
): BackedCandidate {
  const context = { sessionIndex, parentHash: candidate.descriptor.relayParent }
  const value = candidateHash(plainReceipt(candidate))
  const validityVotes = group
    .filter((member) => member !== undefined)
    .map((member, position): ValidityAttestation =>
      position === 0
        ? { type: 'Implicit', value: signStatement(member, { type: 'Seconded', value }, context) }
        : { type: 'Explicit', value: signStatement(member, { type: 'Valid', value }, context) },
    )
  return { candidate, validityVotes, validatorIndices: group.map((member) => member !== undefined) }
}

export function signBitfield(
  validator: KeyPair,
  validatorIndex: number,
  payload: readonly boolean[],
  context: SigningContext,
): SignedBitfield {
  return { payload, validatorIndex, signature: validator.sign(bitfieldPayload(payload, context)).value }
}

/** A block's author checks each signature to choose what goes in, and the block then asks again. */
const verdict = memoized(1024, (question: string): boolean => {
  const [key, value, payload] = question.split(' ') as [Hex, Hex, Hex]
  return verifySignature({ type: 'Sr25519', value }, fromHex(payload), key)
})

const isSigned = (key: Hex, signature: Hex, payload: Uint8Array): boolean =>
  verdict(`${key} ${signature} ${toHex(payload)}`)

export function isCollatorSigned(descriptor: CandidateDescriptor): boolean {
  return isSigned(descriptor.collator, descriptor.signature, collatorPayload(descriptor))
}

export function isVoteSigned(
  validator: ValidatorId,
  vote: ValidityAttestation,
  candidate: CandidateHash,
  context: SigningContext,
): boolean {
  const statement: Statement = { type: vote.type === 'Implicit' ? 'Seconded' : 'Valid', value: candidate }
  return isSigned(validator, vote.value, statementPayload(statement, context))
}

export function isBitfieldSigned(validator: ValidatorId, bitfield: SignedBitfield, context: SigningContext): boolean {
  return isSigned(validator, bitfield.signature, bitfieldPayload(bitfield.payload, context))
}
