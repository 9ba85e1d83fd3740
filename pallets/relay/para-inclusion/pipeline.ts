/** A candidate is backed in one block, and included in a later one once enough validators hold its data. */
import {
  type BackedCandidate,
  candidateHash,
  type CandidateVotes,
  groupForCore,
  type ParaId,
  plainReceipt,
  type SignedBitfield,
  type ValidityAttestation,
} from '../../../runtime/parachains'
import { type Checks, type Fault, votersOf } from './checks'
import type { ParaInclusionConfig } from './config'
import type { InclusionContext, PendingCandidate } from './declaration'
import type { Inclusion, Refusal } from './interfaces'
import type { Upward } from './upward'

/** More than two thirds. */
const supermajorityOf = (count: number): number => count - Math.floor(Math.max(count - 1, 0) / 3)

export class Pipeline implements Inclusion {
  constructor(
    private readonly pallet: InclusionContext,
    private readonly config: ParaInclusionConfig,
    private readonly checks: Checks,
    private readonly upward: Upward,
  ) {}

  pending(para: ParaId): PendingCandidate | undefined {
    return this.pallet.storage.V1.get(para)?.[0]
  }

  noteAvailability(bitfields: readonly SignedBitfield[]): void {
    const needed = supermajorityOf(this.config.shared.validators().length)
    for (const [[para], [pending]] of this.pallet.storage.V1.entries()) {
      if (!pending) continue
      const holders = new Set(bitfields.filter(({ payload }) => payload[pending.core]).map((it) => it.validatorIndex))
      const availabilityVotes = pending.availabilityVotes.map((held, index) => held || holders.has(index))
      if (availabilityVotes.filter(Boolean).length >= needed) this.include(pending)
      else this.pallet.storage.V1.set(para, [{ ...pending, availabilityVotes }])
    }
  }

  dropTimedOut(): void {
    const { storage, emit, system } = this.pallet
    const { schedule, paras } = this.config
    for (const para of paras.parachains()) {
      const pending = this.pending(para)
      if (!pending || schedule.timeOutAt(pending.backedInNumber) > system.blockNumber()) continue
      storage.V1.set(para, [])
      emit('CandidateTimedOut', [plainReceipt(pending), pending.commitments.headData, pending.core])
    }
  }

  back(backed: BackedCandidate): { readonly votes: CandidateVotes } | Refusal {
    const outcome = this.#back(backed)
    return 'error' in outcome ? { ...outcome, error: this.pallet.error(outcome.error) } : outcome
  }

  include(pending: PendingCandidate): void {
    const { storage, emit, system } = this.pallet
    const { progress, downward, horizontal } = this.config
    const { commitments } = pending
    const para = pending.descriptor.paraId
    storage.V1.set(para, [])
    if (commitments.newValidationCode) {
      progress.scheduleCodeUpgrade(para, commitments.newValidationCode, system.blockNumber())
    }
    downward.prune(para, commitments.processedDownwardMessages)
    this.upward.receive(para, commitments.upwardMessages)
    horizontal.prune(para, commitments.hrmpWatermark)
    horizontal.send(para, commitments.horizontalMessages)
    emit('CandidateIncluded', [plainReceipt(pending), commitments.headData, pending.core, pending.backingGroup])
    progress.noteNewHead(para, commitments.headData, pending.relayParentNumber)
  }

  #back(backed: BackedCandidate): { readonly votes: CandidateVotes } | Fault {
    const { storage, emit, system } = this.pallet
    const { schedule, shared } = this.config
    const { candidate } = backed
    const { paraId, relayParent } = candidate.descriptor

    const core = schedule.cores().indexOf(paraId)
    if (core < 0) return { error: 'UnscheduledCandidate', reason: 'its para is no parachain, and so has no core' }
    if (this.pending(paraId)) return { error: 'UnscheduledCandidate', reason: 'another candidate is on its core' }
    const parent = shared.relayParent(relayParent)
    if (!parent) {
      return {
        error: 'DisallowedRelayParent',
        reason: `its relay parent ${relayParent} is no recent block of this session`,
      }
    }
    const groups = schedule.groups()
    const backingGroup = groupForCore(schedule.rotation(parent.number + 1), core, groups.length)
    const group = groups[backingGroup]
    if (!group) return { error: 'InvalidAssignment', reason: 'there is no validator to back it' }
    const receipt = plainReceipt(candidate)
    const hash = candidateHash(receipt)
    const fault =
      this.checks.descriptor(candidate, parent) ??
      this.checks.outputs(paraId, parent.number, candidate.commitments) ??
      this.checks.backing(backed, hash, group)
    if (fault) return fault

    const voters = votersOf(backed, group)
    const validators = shared.validators()
    const pending: PendingCandidate = {
      core,
      hash,
      ...candidate,
      availabilityVotes: validators.map(() => false),
      backers: validators.map((_, index) => voters.includes(index)),
      relayParentNumber: parent.number,
      backedInNumber: system.blockNumber(),
      backingGroup,
    }
    storage.V1.set(paraId, [pending])
    emit('CandidateBacked', [receipt, candidate.commitments.headData, core, backingGroup])
    return { votes: [receipt, voters.map((voter, at) => [voter, backed.validityVotes[at] as ValidityAttestation])] }
  }
}
