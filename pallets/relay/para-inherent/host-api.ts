import { bits, bool, btreeMap, Hash, option, tuple, u32, vec } from '../../../core'
import { apiMethod } from '../../../runtime'
import {
  AsyncBackingParams,
  CandidateCommitments,
  CandidateEvent,
  CommittedCandidateReceipt,
  CoreIndex,
  CoreState,
  GroupRotationInfo,
  InboundDownwardMessage,
  InboundHrmpMessage,
  OccupiedCoreAssumption,
  OnChainVotes,
  ParaId,
  PersistedValidationData,
  SessionIndex,
  ValidationCode,
  ValidationCodeHash,
  validationDataHash,
  ValidatorId,
  ValidatorIndex,
} from '../../../runtime/parachains'
import type { ParaInherentConfig } from './config'
import type { InherentContext } from './declaration'

const ASSUMING = { paraId: ParaId, assumption: OccupiedCoreAssumption }

function validatorApis({ storage, system }: InherentContext, config: ParaInherentConfig) {
  const { configuration, shared, schedule, candidates } = config

  function coreState(paraId: ParaId | undefined): CoreState {
    if (paraId === undefined) return { type: 'Free' }
    const pending = candidates.pending(paraId)
    if (!pending) return { type: 'Scheduled', value: { paraId } }
    const value = {
      nextUpOnAvailable: { paraId },
      occupiedSince: pending.backedInNumber,
      timeOutAt: schedule.timeOutAt(pending.backedInNumber),
      nextUpOnTimeOut: { paraId },
      availability: pending.availabilityVotes,
      groupResponsible: pending.backingGroup,
      candidateHash: pending.hash,
      candidateDescriptor: pending.descriptor,
    }
    return { type: 'Occupied', value }
  }

  return {
    validators: apiMethod(
      { doc: 'The keys of those that work on parachains.', returns: vec(ValidatorId) },
      shared.validators,
    ),
    validatorGroups: apiMethod(
      {
        doc: 'The groups, and where their rotation stands for the next block.',
        returns: tuple(vec(vec(ValidatorIndex)), GroupRotationInfo),
      },
      () => [schedule.groups(), schedule.rotation(system.blockNumber() + 1)] as const,
    ),
    availabilityCores: apiMethod({ doc: 'What is on each core.', returns: vec(CoreState) }, () =>
      schedule.cores().map(coreState),
    ),
    claimQueue: apiMethod(
      { doc: 'The paras that come next on each core.', returns: btreeMap(CoreIndex, vec(ParaId)) },
      () => {
        const turns = Math.max(configuration.active().schedulingLookahead, 1)
        const queue = (para: ParaId | undefined): ParaId[] =>
          para === undefined ? [] : Array<ParaId>(turns).fill(para)
        return new Map(schedule.cores().map((para, core) => [core, queue(para)]))
      },
    ),
    sessionIndexForChild: apiMethod(
      { doc: 'The session that votes and bitfields for the next block are signed in.', returns: SessionIndex },
      shared.sessionIndex,
    ),
    checkValidationOutputs: apiMethod(
      {
        doc: 'Whether a candidate that builds on this block may commit to these.',
        args: { paraId: ParaId, outputs: CandidateCommitments },
        returns: bool,
      },
      ({ paraId, outputs }) => candidates.acceptsOutputs(paraId, system.blockNumber(), outputs),
    ),
    candidateEvents: apiMethod(
      { doc: 'What this block did with candidates.', returns: vec(CandidateEvent) },
      candidates.events,
    ),
    onChainVotes: apiMethod({ doc: 'Who backed the latest candidates.', returns: option(OnChainVotes) }, () =>
      storage.OnChainVotes.get(),
    ),
    minimumBackingVotes: apiMethod(
      { doc: 'How many votes a candidate needs, if its group has that many.', returns: u32 },
      () => configuration.active().minimumBackingVotes,
    ),
    asyncBackingParams: apiMethod(
      { doc: 'How far ahead and behind a para may build.', returns: AsyncBackingParams },
      () => configuration.active().asyncBackingParams,
    ),
    nodeFeatures: apiMethod(
      { doc: 'The flags for validators’ software.', returns: bits },
      () => configuration.active().nodeFeatures,
    ),
  }
}

function collatorApis({ system, runtime }: InherentContext, config: ParaInherentConfig) {
  const { configuration, candidates, paras, downward, horizontal } = config

  function assuming<T>(paraId: ParaId, assumption: OccupiedCoreAssumption, answer: () => T): T | undefined {
    if (assumption === 'Free' && candidates.pending(paraId)) return undefined
    if (assumption === 'Included') candidates.assumeIncluded(paraId)
    return answer()
  }

  /** Take the root first: assuming that a candidate is included changes the state. */
  function validationData(paraId: ParaId, assumption: OccupiedCoreAssumption): PersistedValidationData | undefined {
    const relayParent = { relayParentNumber: system.blockNumber(), relayParentStorageRoot: runtime.storageRoot() }
    const parentHead = assuming(paraId, assumption, () => paras.head(paraId))
    return parentHead && { parentHead, ...relayParent, maxPovSize: configuration.active().maxPovSize }
  }

  function pendingReceipts(paraId: ParaId): CommittedCandidateReceipt[] {
    const pending = candidates.pending(paraId)
    return pending ? [{ descriptor: pending.descriptor, commitments: pending.commitments }] : []
  }

  return {
    persistedValidationData: apiMethod(
      {
        doc: 'What a candidate builds on, if this block is its relay parent.',
        args: ASSUMING,
        returns: option(PersistedValidationData),
      },
      ({ paraId, assumption }) => validationData(paraId, assumption),
    ),
    assumedValidationData: apiMethod(
      {
        doc: 'The validation data with this hash, with or without the pending candidate, and the code that goes with it.',
        args: { paraId: ParaId, expectedPersistedValidationDataHash: Hash },
        returns: option(tuple(PersistedValidationData, ValidationCodeHash)),
      },
      ({ paraId, expectedPersistedValidationDataHash: expected }) => {
        for (const assumption of ['TimedOut', 'Included'] as const) {
          const data = validationData(paraId, assumption)
          const code = paras.codeHash(paraId)
          if (data && code && validationDataHash(data) === expected) return [data, code] as const
        }
        return undefined
      },
    ),
    validationCodeHash: apiMethod(
      {
        doc: 'The hash of the code that checks the para’s next candidate.',
        args: ASSUMING,
        returns: option(ValidationCodeHash),
      },
      ({ paraId, assumption }) => assuming(paraId, assumption, () => paras.codeHash(paraId)),
    ),
    validationCode: apiMethod(
      { doc: 'The code that checks the para’s next candidate.', args: ASSUMING, returns: option(ValidationCode) },
      ({ paraId, assumption }) => {
        const hash = assuming(paraId, assumption, () => paras.codeHash(paraId))
        return hash && paras.code(hash)
      },
    ),
    validationCodeByHash: apiMethod(
      { doc: 'Any code that the chain keeps.', args: { hash: ValidationCodeHash }, returns: option(ValidationCode) },
      ({ hash }) => paras.code(hash),
    ),
    candidatePendingAvailability: apiMethod(
      {
        doc: 'The candidate on the para’s core.',
        args: { paraId: ParaId },
        returns: option(CommittedCandidateReceipt),
      },
      ({ paraId }) => pendingReceipts(paraId)[0],
    ),
    candidatesPendingAvailability: apiMethod(
      { doc: 'The same, as a list.', args: { paraId: ParaId }, returns: vec(CommittedCandidateReceipt) },
      ({ paraId }) => pendingReceipts(paraId),
    ),
    dmqContents: apiMethod(
      {
        doc: 'The downward messages that no included candidate has processed.',
        args: { recipient: ParaId },
        returns: vec(InboundDownwardMessage),
      },
      ({ recipient }) => downward.contents(recipient),
    ),
    inboundHrmpChannelsContents: apiMethod(
      {
        doc: 'The horizontal messages past the para’s watermark, for each para that has a channel to it.',
        args: { recipient: ParaId },
        returns: btreeMap(ParaId, vec(InboundHrmpMessage)),
      },
      ({ recipient }) => horizontal.inbound(recipient),
    ),
  }
}

/** Polkadot's, without the methods for approvals, disputes, slashing, pre-checking and prospective candidates. */
export function hostApis(pallet: InherentContext, config: ParaInherentConfig) {
  const methods = { ...validatorApis(pallet, config), ...collatorApis(pallet, config) }
  return { ParachainHost: { version: 11, doc: 'What collators and validators ask of a relay chain.', methods } }
}
