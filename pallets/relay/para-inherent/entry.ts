/**
 * The same steps run twice. A block's author tries the data, takes the writes back and keeps what passed. The block
 * then runs that, and is invalid if any candidate fails.
 */
import {
  encode,
  exceeds,
  type Hash,
  Header,
  headerHash,
  subtractWeight,
  type Weight,
  weight,
  WeightMeter,
} from '../../../core'
import type { Weights } from '../../../runtime'
import {
  type BackedCandidate,
  candidateHash,
  type CandidateVotes,
  type DroppedCandidate,
  isBitfieldSigned,
  plainReceipt,
  type RelayInherentData,
  type SignedBitfield,
} from '../../../runtime/parachains'
import type { Refusal } from '../para-inclusion'
import type { ParaInherentConfig } from './config'
import type { InherentContext } from './declaration'
import { candidateWeight, inherentWeight, type WEIGHTS } from './weights'

/** For the bytes that have no weight, besides the header: the call's own, and the other inherents. */
const SPARE_BYTES = 1024

const inParaOrder = (candidates: readonly BackedCandidate[]): BackedCandidate[] =>
  candidates.toSorted((left, right) => left.candidate.descriptor.paraId - right.candidate.descriptor.paraId)

function dropped({ candidate }: BackedCandidate, refusal: Refusal): DroppedCandidate {
  return { paraId: candidate.descriptor.paraId, candidateHash: candidateHash(plainReceipt(candidate)), ...refusal }
}

interface Selection {
  readonly data: RelayInherentData
  readonly dropped: readonly DroppedCandidate[]
}

export class Entry {
  constructor(
    private readonly pallet: InherentContext,
    private readonly config: ParaInherentConfig,
    private readonly weights: Weights<typeof WEIGHTS>,
  ) {}

  /** It changes nothing. */
  select(offered: RelayInherentData): Selection {
    return this.pallet.runtime.transaction(
      () => this.#try(offered),
      () => false,
    )
  }

  enter(data: RelayInherentData): void {
    const { storage, ensure, fail } = this.pallet
    const { inclusion, shared } = this.config
    ensure(!storage.Included.has(), 'TooManyInclusionInherents')
    storage.Included.set(true)
    ensure(!exceeds(inherentWeight(this.weights, data), this.#limit()), 'InherentOverweight')
    this.#freeCores(data)
    const backingValidatorsPerCandidate = inParaOrder(data.backedCandidates).map((backed): CandidateVotes => {
      const outcome = inclusion.back(backed)
      return 'error' in outcome ? fail('CandidatesFilteredDuringExecution') : outcome.votes
    })
    storage.OnChainVotes.set({ session: shared.sessionIndex(), backingValidatorsPerCandidate, disputes: [] })
  }

  #try(offered: RelayInherentData): Selection {
    const { parentHeader } = offered
    const backedCandidates: BackedCandidate[] = []
    const data = { bitfields: this.#freeCores(offered), backedCandidates, disputes: [], parentHeader }
    const unweighed = weight(0, encode(Header, parentHeader).length + SPARE_BYTES)
    const meter = new WeightMeter(subtractWeight(this.#limit(), unweighed))
    meter.consume(inherentWeight(this.weights, data))
    const tooHeavy = { error: this.pallet.error('InherentOverweight'), reason: 'the block has no room left for it' }
    const left: DroppedCandidate[] = []
    for (const backed of inParaOrder(offered.backedCandidates)) {
      const cost = candidateWeight(this.weights, backed)
      const outcome = meter.canConsume(cost) ? this.config.inclusion.back(backed) : tooHeavy
      if ('error' in outcome) {
        left.push(dropped(backed, outcome))
      } else {
        meter.consume(cost)
        backedCandidates.push(backed)
      }
    }
    return { data, dropped: left }
  }

  /** Everything before the new candidates. Returns the bitfields that counted. */
  #freeCores({ parentHeader, bitfields }: RelayInherentData): SignedBitfield[] {
    const { ensure, system } = this.pallet
    const { configuration, shared, inclusion } = this.config
    const parent = {
      hash: headerHash(parentHeader),
      number: system.blockNumber() - 1,
      stateRoot: parentHeader.stateRoot,
    }
    ensure(parent.hash === system.blockHash(parent.number), 'InvalidParentHeader')
    shared.allowRelayParent(parent, configuration.active().asyncBackingParams.allowedAncestryLen)
    const valid = this.#validBitfields(bitfields, parent.hash)
    inclusion.noteAvailability(valid)
    inclusion.dropTimedOut()
    return valid
  }

  #validBitfields(bitfields: readonly SignedBitfield[], parentHash: Hash): SignedBitfield[] {
    const { shared, schedule } = this.config
    const context = { sessionIndex: shared.sessionIndex(), parentHash }
    const cores = schedule.cores().length
    const valid: SignedBitfield[] = []
    let previous = -1
    for (const bitfield of bitfields) {
      const key = shared.validators()[bitfield.validatorIndex]
      if (!key || bitfield.payload.length !== cores || bitfield.validatorIndex <= previous) continue
      if (isBitfieldSigned(key, bitfield, context)) valid.push(bitfield)
      previous = bitfield.validatorIndex
    }
    return valid
  }

  #limit(): Weight {
    const { blockWeights, blockLength } = this.pallet.system
    const { refTime } = blockWeights.perClass.mandatory.maxTotal ?? blockWeights.maxBlock
    return weight(refTime, blockLength.max.mandatory)
  }
}
