import { bits, BlockNumber, bool, enumeration, option, struct, tuple, type Value, variants, vec } from '../../../core'
import { ParaId, SessionIndex, ValidationCodeHash, ValidatorIndex } from '../../../runtime/parachains'

export const MODULE = 'polkadot_runtime_parachains::paras'

/** A parachain holds a lease, and a parathread does not. The other five last until a change of session. */
export const ParaLifecycle = enumeration(`${MODULE}::ParaLifecycle`, [
  'Onboarding',
  'Parathread',
  'Parachain',
  'UpgradingParathread',
  'DowngradingParachain',
  'OffboardingParathread',
  'OffboardingParachain',
])
export type ParaLifecycle = Value<typeof ParaLifecycle>

const ReplacementTimes = struct(
  { path: `${MODULE}::ReplacementTimes`, params: { N: BlockNumber } },
  { expectedAt: BlockNumber, activatedAt: BlockNumber },
)

export const ParaPastCodeMeta = struct(
  { path: `${MODULE}::ParaPastCodeMeta`, params: { N: BlockNumber } },
  { upgradeTimes: vec(ReplacementTimes), lastPruned: option(BlockNumber) },
)

/** Paras, each with a block, soonest first. */
export const Timetable = vec(tuple(ParaId, BlockNumber))
export type Timetable = Value<typeof Timetable>

/** Whether the para is told when to switch to its new code, or the code is replaced under it. */
const SetGoAhead = enumeration(`${MODULE}::SetGoAhead`, ['Yes', 'No'])
export type SetGoAhead = Value<typeof SetGoAhead>

const PvfCheckCause = variants(
  { path: `${MODULE}::PvfCheckCause`, params: { BlockNumber } },
  { Onboarding: ParaId, Upgrade: { id: ParaId, includedAt: BlockNumber, setGoAhead: SetGoAhead } },
)
export type PvfCheckCause = Value<typeof PvfCheckCause>

/** `age` counts changes of session. */
export const PvfVote = struct(
  { path: `${MODULE}::PvfCheckActiveVoteState`, params: { BlockNumber } },
  { votesAccept: bits, votesReject: bits, age: SessionIndex, createdAt: BlockNumber, causes: vec(PvfCheckCause) },
)
export type PvfVote = Value<typeof PvfVote>

export const PvfCheckStatement = struct('polkadot_primitives::v7::PvfCheckStatement', {
  accept: bool,
  subject: ValidationCodeHash,
  sessionIndex: SessionIndex,
  validatorIndex: ValidatorIndex,
})
export type PvfCheckStatement = Value<typeof PvfCheckStatement>
