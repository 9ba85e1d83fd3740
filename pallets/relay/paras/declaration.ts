import { BlockNumber, identity, map, tuple, twox64Concat, u32, value, vec } from '../../../core'
import { type ContextOf, definePallet, event } from '../../../runtime'
import {
  HeadData,
  ParaGenesisArgs,
  ParaId,
  SessionIndex,
  UpgradeGoAhead,
  UpgradeRestriction,
  ValidationCode,
  ValidationCodeHash,
} from '../../../runtime/parachains'
import { MODULE, ParaLifecycle, ParaPastCodeMeta, PvfVote, Timetable } from './types'

const byPara = twox64Concat(ParaId)
const byCode = identity(ValidationCodeHash)
const codeForPara = [ValidationCodeHash, ParaId] as const

export const declared = definePallet('Paras', {
  doc: 'Which paras there are, with the head and the code of each.',
  module: `${MODULE}::pallet`,
  storage: {
    PvfActiveVoteMap: map(twox64Concat(ValidationCodeHash), PvfVote, { doc: 'The open votes on new code.' }),
    PvfActiveVoteList: value(vec(ValidationCodeHash), { default: [], doc: 'What those votes are on, in order.' }),
    Parachains: value(vec(ParaId), { default: [], doc: 'The paras that are parachains, in order.' }),
    ParaLifecycles: map(byPara, ParaLifecycle, { doc: 'What each para is, or is becoming.' }),
    Heads: map(byPara, HeadData, { doc: 'Each para’s latest head.' }),
    MostRecentContext: map(byPara, BlockNumber, { doc: 'The relay block that each para’s head was built on.' }),
    CurrentCodeHash: map(byPara, ValidationCodeHash, { doc: 'The code that each para runs.' }),
    PastCodeHash: map(twox64Concat(tuple(ParaId, BlockNumber)), ValidationCodeHash, {
      doc: 'The code that a para ran until a block.',
    }),
    PastCodeMeta: map(byPara, ParaPastCodeMeta, {
      default: { upgradeTimes: [] },
      doc: 'When each para’s code was replaced, as far back as old code is kept.',
    }),
    PastCodePruning: value(Timetable, { default: [], doc: 'The replacements whose old code is still kept.' }),
    FutureCodeUpgrades: map(byPara, BlockNumber, { doc: 'When a para’s accepted new code is due.' }),
    FutureCodeHash: map(byPara, ValidationCodeHash, { doc: 'The code that a para is changing to.' }),
    UpgradeGoAheadSignal: map(byPara, UpgradeGoAhead, {
      doc: 'Tells a para to switch to its new code, or to drop it.',
    }),
    UpgradeRestrictionSignal: map(byPara, UpgradeRestriction, { doc: 'Tells a para not to announce new code yet.' }),
    UpgradeCooldowns: value(Timetable, { default: [], doc: 'When each restriction ends.' }),
    UpcomingUpgrades: value(Timetable, { default: [], doc: 'When each go-ahead will be given.' }),
    ActionsQueue: map(twox64Concat(SessionIndex), vec(ParaId), {
      default: [],
      doc: 'The paras whose lifecycles move on as a session begins.',
    }),
    UpcomingParasGenesis: map(byPara, ParaGenesisArgs, {
      doc: 'What an onboarding para starts from. Its code is empty here, and kept by hash.',
    }),
    CodeByHashRefs: map(byCode, u32, { default: 0, doc: 'How many past, present and future uses some code has.' }),
    CodeByHash: map(byCode, ValidationCode, { doc: 'All code that is in use or trusted.' }),
  },
  events: {
    CurrentCodeUpdated: event('Root replaced a para’s code.', ParaId),
    CurrentHeadUpdated: event('A para’s head was overwritten.', ParaId),
    CodeUpgradeScheduled: event('New code was proposed for a para.', ParaId),
    NewHeadNoted: event('Root moved a para on as if it had made a block.', ParaId),
    ActionQueued: event('A para’s lifecycle will move on in a session.', [ParaId, SessionIndex]),
    PvfCheckStarted: event('A para waits for the verdict on some code.', codeForPara),
    PvfCheckAccepted: event('The code that a para waited for is accepted.', codeForPara),
    PvfCheckRejected: event('The code that a para waited for is rejected.', codeForPara),
  },
  errors: {
    NotRegistered: 'There is no such para.',
    CannotOnboard: 'The id is in use, or the code is empty.',
    CannotOffboard: 'The para is between states, has code under a vote, or has upward messages waiting.',
    CannotUpgrade: 'Only a parathread can become a parachain.',
    CannotDowngrade: 'Only a parachain can become a parathread.',
    PvfCheckStatementStale: 'The statement is for an earlier session.',
    PvfCheckStatementFuture: 'The statement is for a later session.',
    PvfCheckValidatorIndexOutOfBounds: 'No validator has this index.',
    PvfCheckInvalidSignature: 'The validator did not sign the statement.',
    PvfCheckDoubleVote: 'The validator has voted on this code already.',
    PvfCheckSubjectInvalid: 'No vote on this code is open.',
    CannotUpgradeCode: 'The para has an upgrade pending, or had one too recently.',
  },
})

export type ParasContext = ContextOf<typeof declared>
