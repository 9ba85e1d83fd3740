/** A validator has none of a para's state. It has the relay chain's code and head for the para, and the PoV. */
import {
  decode,
  type Engines,
  equalBytes,
  Extrinsic,
  Header,
  importBlock,
  isRecord,
  messageOf,
  provenState,
  stateVersionOf,
} from '../../core'
import { blockOf } from '../../node/execution'
import { checkValidationData } from '../../pallets/parachain/parachain-system'
import { type CandidateCommitments, validationDataHash } from '../../runtime/parachains'
import { type Candidate, CandidateRefused, PoV, povHash } from './collation'
import { collationInfo } from './collator'
import type { RelayView } from './relay-view'

export interface Executor {
  /** Those that validation code may name. */
  readonly engines: Engines
  readonly mockSignatures: boolean
}

function isSame(one: unknown, other: unknown): boolean {
  if (ArrayBuffer.isView(one)) return ArrayBuffer.isView(other) && equalBytes(one as Uint8Array, other as Uint8Array)
  if (Array.isArray(one))
    return Array.isArray(other) && one.length === other.length && one.every((item, at) => isSame(item, other[at]))
  return isRecord(one)
    ? isRecord(other) && Object.keys(one).every((key) => isSame(one[key], other[key]))
    : one === other
}

function execute({ receipt, proofOfValidity }: Candidate, relay: RelayView, executor: Executor): CandidateCommitments {
  const { descriptor } = receipt
  const known = relay.validationData(descriptor.paraId)
  if (!known || validationDataHash(known) !== descriptor.persistedValidationDataHash) {
    throw new Error('it was built on other validation data than the relay chain’s')
  }
  if (proofOfValidity.length > known.maxPovSize) {
    throw new Error(`its PoV has ${proofOfValidity.length} bytes, and the limit is ${known.maxPovSize}`)
  }
  if (povHash(proofOfValidity) !== descriptor.povHash) throw new Error('its PoV is not the one that it names')

  const engine = executor.engines.forCode(relay.host.validationCodeByHash({ hash: descriptor.validationCodeHash }))
  const { header, body, storageProof } = decode(PoV, proofOfValidity)
  const block = blockOf(header, body, executor.mockSignatures)
  checkValidationData(
    header,
    block.extrinsics.map((extrinsic) => Extrinsic.from(extrinsic, engine.description.scope).call),
    known,
  )
  const proven = provenState(decode(Header, known.parentHead).stateRoot, storageProof.trieNodes)
  const parentState = body.edits.reduce((state, edit) => state.with(edit, stateVersionOf(engine.version)), proven)
  return collationInfo(engine, importBlock(engine, parentState, block).state, header)
}

/** Executes the candidate's block again, and throws `CandidateRefused` unless it gives the same commitments. */
export function validateCandidate(candidate: Candidate, relay: RelayView, executor: Executor): void {
  const { descriptor, commitments } = candidate.receipt
  let actual: CandidateCommitments
  try {
    actual = execute(candidate, relay, executor)
  } catch (cause) {
    throw new CandidateRefused(descriptor.paraId, messageOf(cause), { cause })
  }
  const wrong = (Object.keys(actual) as (keyof CandidateCommitments)[]).filter(
    (key) => !isSame(actual[key], commitments[key]),
  )
  if (wrong.length > 0) {
    throw new CandidateRefused(descriptor.paraId, `its commitments differ from its block’s in ${wrong.join(' and ')}`)
  }
}
