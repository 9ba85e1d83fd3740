import { BlockNumber } from '../../../core'
import { call, ensureRoot, type Weights } from '../../../runtime'
import { HeadData, ParaId, ValidationCode, ValidationCodeHash, validationCodeHash } from '../../../runtime/parachains'
import type { SharedState } from '../paras-shared'
import type { CodeStore } from './code-store'
import type { ParasContext } from './declaration'
import type { ParaControl } from './interfaces'
import type { Lifecycles } from './lifecycles'
import type { Prechecks } from './prechecks'
import type { Upgrades } from './upgrades'
import type { WEIGHTS } from './weights'

interface Workings {
  readonly shared: SharedState
  readonly codes: CodeStore
  readonly prechecks: Prechecks
  readonly lifecycles: Lifecycles
  readonly upgrades: Upgrades
  readonly control: ParaControl
}

/** None of these calls checks that the para exists. */
export function rootCalls(
  { storage, emit, system }: ParasContext,
  { shared, codes, prechecks, lifecycles, upgrades, control }: Workings,
  weights: Weights<typeof WEIGHTS>,
) {
  return {
    forceSetCurrentCode: call(
      {
        index: 0,
        doc: 'Replaces a para’s code at once, with no vote.',
        args: { para: ParaId, newCode: ValidationCode },
        weight: ({ newCode }) => weights.forceSetCurrentCode(newCode.length),
      },
      (origin, { para, newCode }) => {
        ensureRoot(origin)
        const hash = validationCodeHash(newCode)
        codes.retain(hash, newCode)
        codes.replace(para, hash, system.blockNumber())
        emit('CurrentCodeUpdated', para)
      },
    ),
    forceSetCurrentHead: call(
      {
        index: 1,
        doc: 'Overwrites a para’s head, and does nothing else.',
        args: { para: ParaId, newHead: HeadData },
        weight: ({ newHead }) => weights.forceSetCurrentHead(newHead.length),
      },
      (origin, { para, newHead }) => {
        ensureRoot(origin)
        control.setHead(para, newHead)
      },
    ),
    forceScheduleCodeUpgrade: call(
      {
        index: 2,
        doc: 'Proposes new code for a para, with the delay and the cooldown counted from the given block.',
        args: { para: ParaId, newCode: ValidationCode, relayParentNumber: BlockNumber },
        weight: ({ newCode }) => weights.forceScheduleCodeUpgrade(newCode.length),
      },
      (origin, { para, newCode, relayParentNumber }) => {
        ensureRoot(origin)
        upgrades.propose(para, newCode, relayParentNumber, 'No')
        emit('CodeUpgradeScheduled', para)
      },
    ),
    forceNoteNewHead: call(
      {
        index: 3,
        doc: 'Moves a para to a new head, as a candidate built on this block would.',
        args: { para: ParaId, newHead: HeadData },
        weight: ({ newHead }) => weights.forceNoteNewHead(newHead.length),
      },
      (origin, { para, newHead }) => {
        ensureRoot(origin)
        upgrades.noteNewHead(para, newHead, system.blockNumber())
        emit('NewHeadNoted', para)
      },
    ),
    forceQueueAction: call(
      {
        index: 4,
        doc: 'Moves a para’s lifecycle on at the very next session.',
        args: { para: ParaId },
        weight: weights.forceQueueAction,
      },
      (origin, { para }) => {
        ensureRoot(origin)
        const session = shared.sessionIndex() + 1
        lifecycles.queue(para, session)
        emit('ActionQueued', [para, session])
      },
    ),
    addTrustedValidationCode: call(
      {
        index: 5,
        doc: 'Stores code that will need no vote. An open vote on it ends in its favour.',
        args: { validationCode: ValidationCode },
        weight: ({ validationCode }) => weights.addTrustedValidationCode(validationCode.length),
      },
      (origin, { validationCode }) => {
        ensureRoot(origin)
        const hash = validationCodeHash(validationCode)
        const vote = storage.PvfActiveVoteMap.get(hash)
        if (vote) prechecks.conclude(hash, vote, true)
        else if (!storage.CodeByHash.has(hash)) storage.CodeByHash.set(hash, validationCode)
      },
    ),
    pokeUnusedValidationCode: call(
      {
        index: 6,
        doc: 'Removes trusted code, unless a para uses it.',
        args: { validationCodeHash: ValidationCodeHash },
        weight: weights.pokeUnusedValidationCode,
      },
      (origin, { validationCodeHash: hash }) => {
        ensureRoot(origin)
        if (storage.CodeByHashRefs.get(hash) === 0) storage.CodeByHash.remove(hash)
      },
    ),
    forceSetMostRecentContext: call(
      {
        index: 8,
        doc: 'Overwrites the number of the relay block that a para’s head was built on.',
        args: { para: ParaId, context: BlockNumber },
        weight: weights.forceSetMostRecentContext,
      },
      (origin, { para, context }) => {
        ensureRoot(origin)
        storage.MostRecentContext.set(para, context)
      },
    ),
  }
}
