/** The acceptance checks, in Polkadot's order. None of them writes. */
import {
  type BackedCandidate,
  type CandidateCommitments,
  type CandidateHash,
  type CommittedCandidateReceipt,
  headDataHash,
  isCollatorSigned,
  isVoteSigned,
  type ParaId,
  validationDataHash,
  type ValidatorId,
} from '../../../runtime/parachains'
import type { RelayParent } from '../paras-shared'
import type { ParaInclusionConfig } from './config'
import type { InclusionError } from './declaration'
import type { Refusal } from './interfaces'
import type { Upward } from './upward'

export type Fault = Refusal<InclusionError>

/** Undefined without a reason. */
export function fault(error: InclusionError, reason: string | undefined | false): Fault | undefined {
  return reason ? { error, reason } : undefined
}

const oversize = (what: string, { length }: Uint8Array, limit: number): string | false =>
  length > limit && `its ${what} has ${length} bytes, and the limit is ${limit}`

export class Checks {
  constructor(
    private readonly config: ParaInclusionConfig,
    private readonly upward: Upward,
  ) {}

  descriptor({ descriptor, commitments }: CommittedCandidateReceipt, parent: RelayParent): Fault | undefined {
    const { paras, configuration } = this.config
    const context = paras.mostRecentContext(descriptor.paraId) ?? 0
    const code = paras.codeHash(descriptor.paraId)
    const parentHead = paras.head(descriptor.paraId)
    const dataHash =
      parentHead &&
      validationDataHash({
        parentHead,
        relayParentNumber: parent.number,
        relayParentStorageRoot: parent.stateRoot,
        maxPovSize: configuration.active().maxPovSize,
      })
    return (
      fault(
        'DisallowedRelayParent',
        parent.number < context && `its relay parent ${parent.number} is before that of its para’s head, ${context}`,
      ) ??
      fault(
        'ValidationDataHashMismatch',
        descriptor.persistedValidationDataHash !== dataHash &&
          `it was not built on its para’s head and the state of relay block ${parent.number}`,
      ) ??
      fault('NotCollatorSigned', !isCollatorSigned(descriptor) && 'its collator did not sign it') ??
      fault(
        'InvalidValidationCodeHash',
        descriptor.validationCodeHash !== code && `it names the code ${descriptor.validationCodeHash}, not ${code}`,
      ) ??
      fault(
        'ParaHeadMismatch',
        descriptor.paraHead !== headDataHash(commitments.headData) && 'it names another head than it commits to',
      )
    )
  }

  outputs(para: ParaId, relayParentNumber: number, outputs: CandidateCommitments): Fault | undefined {
    const { configuration, paras, downward, horizontal } = this.config
    const { maxHeadDataSize, maxCodeSize } = configuration.active()
    const { newValidationCode: code, processedDownwardMessages: processed, hrmpWatermark } = outputs
    return (
      fault('HeadDataTooLarge', oversize('head', outputs.headData, maxHeadDataSize)) ??
      fault('PrematureCodeUpgrade', code && !paras.canUpgrade(para) && 'it brings new code too soon after the last') ??
      fault('NewCodeTooLarge', code && oversize('new code', code, maxCodeSize)) ??
      fault('IncorrectDownwardMessageHandling', downward.refusal(para, relayParentNumber, processed)) ??
      fault('InvalidUpwardMessages', this.upward.refusal(para, outputs.upwardMessages)) ??
      fault('HrmpWatermarkMishandling', horizontal.watermarkRefusal(para, relayParentNumber, hrmpWatermark)) ??
      fault('InvalidOutboundHrmp', horizontal.outboundRefusal(para, outputs.horizontalMessages))
    )
  }

  backing(backed: BackedCandidate, hash: CandidateHash, group: readonly number[]): Fault | undefined {
    const { shared, configuration } = this.config
    const { validatorIndices: flags, validityVotes: votes } = backed
    const voters = votersOf(backed, group)
    const context = { sessionIndex: shared.sessionIndex(), parentHash: backed.candidate.descriptor.relayParent }
    const needed = Math.min(group.length, configuration.active().minimumBackingVotes)
    const forgery = (): string | false => {
      const keys = voters.map((index) => shared.validators()[index] as ValidatorId)
      const at = votes.findIndex((vote, position) => !isVoteSigned(keys[position] as ValidatorId, vote, hash, context))
      return at >= 0 && `the vote of validator ${voters[at]} is not signed by it for this candidate and session`
    }
    return (
      fault(
        'InvalidBacking',
        flags.length !== group.length &&
          `it has flags for ${flags.length} validators, and its group has ${group.length}`,
      ) ??
      fault('InvalidBacking', votes.length > voters.length && 'it has more votes than flags that are set') ??
      fault('InvalidBacking', forgery()) ??
      fault('InsufficientBacking', votes.length < needed && `it has ${votes.length} of the ${needed} votes it needs`)
    )
  }
}

/** The validator of each vote. A flag after the last vote counts for nothing. */
export function votersOf({ validatorIndices, validityVotes }: BackedCandidate, group: readonly number[]): number[] {
  return group.filter((_, position) => validatorIndices[position]).slice(0, validityVotes.length)
}
