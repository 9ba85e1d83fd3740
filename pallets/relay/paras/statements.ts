/** A validator's signed ballot. Nothing here sends one, but whoever has a validator's key can. */
import {
  type Call,
  concatBytes,
  encode,
  type FieldValues,
  invalid,
  text,
  toHex,
  tuple,
  u32,
  U64_MAX,
  utf8,
  verifySignature,
} from '../../../core'
import { call, ensureNone, type UnsignedValidator, type Weights } from '../../../runtime'
import { ValidationCodeHash, ValidatorSignature } from '../../../runtime/parachains'
import type { ParasConfig } from './config'
import type { ParasContext } from './declaration'
import type { Prechecks } from './prechecks'
import { PvfCheckStatement, type PvfVote } from './types'
import type { WEIGHTS } from './weights'

export const UNSIGNED_PRIORITY = U64_MAX

const ARGS = { stmt: PvfCheckStatement, signature: ValidatorSignature }
type Ballot = FieldValues<typeof ARGS>

const BallotTag = tuple(text, u32, u32, ValidationCodeHash)

/** For each error of the call, why the pool refuses it. */
const REFUSALS = {
  PvfCheckStatementStale: 'Stale',
  PvfCheckStatementFuture: 'Future',
  PvfCheckValidatorIndexOutOfBounds: 1,
  PvfCheckInvalidSignature: 'BadProof',
  PvfCheckSubjectInvalid: 2,
  PvfCheckDoubleVote: 3,
} as const

/** Returns the vote that the ballot may be cast in. */
function check(
  { storage }: ParasContext,
  { shared }: ParasConfig,
  { stmt, signature }: Ballot,
  refuse: (fault: keyof typeof REFUSALS) => never,
): PvfVote {
  if (stmt.sessionIndex < shared.sessionIndex()) refuse('PvfCheckStatementStale')
  if (stmt.sessionIndex > shared.sessionIndex()) refuse('PvfCheckStatementFuture')
  const key = shared.validators()[stmt.validatorIndex] ?? refuse('PvfCheckValidatorIndexOutOfBounds')
  const signed = concatBytes([utf8('VCPC'), encode(PvfCheckStatement, stmt)])
  if (!verifySignature({ type: 'Sr25519', value: signature }, signed, key)) refuse('PvfCheckInvalidSignature')
  const vote = storage.PvfActiveVoteMap.get(stmt.subject) ?? refuse('PvfCheckSubjectInvalid')
  const hasVoted = vote.votesAccept[stmt.validatorIndex] || vote.votesReject[stmt.validatorIndex]
  if (hasVoted ?? refuse('PvfCheckValidatorIndexOutOfBounds')) refuse('PvfCheckDoubleVote')
  return vote
}

export function statementCalls(
  pallet: ParasContext,
  config: ParasConfig,
  prechecks: Prechecks,
  weights: Weights<typeof WEIGHTS>,
) {
  return {
    includePvfCheckStatement: call(
      { index: 7, doc: 'Casts a validator’s ballot on new code.', args: ARGS, weight: weights.decidingStatement },
      (origin, ballot) => {
        ensureNone(origin)
        const isDecided = prechecks.cast(ballot.stmt, check(pallet, config, ballot, pallet.fail))
        return isDecided ? {} : { actualWeight: weights.statement() }
      },
    ),
  }
}

export function statementValidator(pallet: ParasContext, config: ParasConfig): UnsignedValidator {
  const ballotOf = ({ name, args }: Call): Ballot =>
    name === 'includePvfCheckStatement' ? (args as Ballot) : invalid('Call')
  return {
    validate(candidate) {
      const ballot = ballotOf(candidate)
      check(pallet, config, ballot, (fault) => invalid(REFUSALS[fault]))
      const { sessionIndex, validatorIndex, subject } = ballot.stmt
      return {
        priority: UNSIGNED_PRIORITY,
        longevity: BigInt(config.sessionLength >> 1),
        provides: [toHex(encode(BallotTag, ['PvfPreCheckingVote', sessionIndex, validatorIndex, subject]))],
      }
    },
    // The call checks the ballot itself, so one that comes after the verdict is included, and fails.
    prepare: () => undefined,
  }
}
