import {
  type AccountId,
  addWeights,
  Call,
  exceeds,
  type Hash,
  hashOf,
  type Outcome,
  U32_MAX,
  type Weight,
} from '../../../core'
import type { Weights } from '../../../runtime'
import type { CollectiveConfig } from './config'
import type { CollectiveContext, Votes } from './declaration'
import type { CollectiveBenchmarks } from './weights'

export type CollectiveWeights = Weights<CollectiveBenchmarks>

export interface Proposal {
  readonly call: Call
  readonly hash: Hash
  /** In bytes. */
  readonly length: number
}

export interface Bounds {
  readonly length: number
  readonly weight: Weight
}

/** Fills the gap with the last voter, as FRAME does: the order is part of the stored bytes. */
function withoutVoter(voters: readonly AccountId[], who: AccountId): AccountId[] {
  if (!voters.includes(who)) return [...voters]
  const last = voters.at(-1) as AccountId
  return voters.slice(0, -1).map((voter) => (voter === who ? last : voter))
}

/** Returns the count that the weight goes by: the motions that remain, plus one. */
export function removeMotion(storage: CollectiveContext['storage'], hash: Hash): number {
  const others = storage.Proposals.get().filter((other) => other !== hash)
  storage.Proposals.set(others)
  storage.ProposalOf.remove(hash)
  storage.Voting.remove(hash)
  return others.length + 1
}

/** The life of a motion, from its proposal to its end. */
export class Motions {
  constructor(
    private readonly pallet: CollectiveContext,
    private readonly config: CollectiveConfig,
    private readonly weights: CollectiveWeights,
  ) {}

  measure(call: Call, lengthBound: number): Proposal {
    const encoded = this.pallet.runtime.encode(Call, call)
    this.pallet.ensure(encoded.length <= lengthBound, 'WrongProposalLength')
    return { call, hash: hashOf(encoded), length: encoded.length }
  }

  /** Fails unless a motion may be made of `call`. */
  admit(call: Call, lengthBound = U32_MAX): Proposal {
    const proposal = this.#within(call, { length: lengthBound, weight: this.config.maxProposalWeight })
    this.pallet.ensure(!this.pallet.storage.ProposalOf.has(proposal.hash), 'DuplicateProposal')
    return proposal
  }

  /** Returns how many motions are open with this one. */
  open(account: AccountId, threshold: number, { call, hash }: Proposal): number {
    const { storage, system, ensure, emit } = this.pallet
    const openMotions = storage.Proposals.length() + 1
    ensure(openMotions <= this.config.maxProposals, 'TooManyProposals')
    const index = storage.ProposalCount.get()
    const end = system.blockNumber() + this.config.motionDuration
    storage.Proposals.append(hash)
    storage.ProposalCount.set(index + 1)
    storage.ProposalOf.set(hash, call)
    storage.Voting.set(hash, { index, threshold, ayes: [], nays: [], end })
    emit('Proposed', { account, proposalIndex: index, proposalHash: hash, threshold })
    return openMotions
  }

  vote(account: AccountId, hash: Hash, index: number, approve: boolean): 'first' | 'changed' {
    const { storage, ensure, emit } = this.pallet
    const votes = this.#votes(hash, index)
    const [side, opposite] = approve ? (['ayes', 'nays'] as const) : (['nays', 'ayes'] as const)
    ensure(!votes[side].includes(account), 'DuplicateVote')
    const next = { ...votes, [side]: [...votes[side], account], [opposite]: withoutVoter(votes[opposite], account) }
    storage.Voting.set(hash, next)
    emit('Voted', { account, proposalHash: hash, voted: approve, yes: next.ayes.length, no: next.nays.length })
    return votes[opposite].includes(account) ? 'changed' : 'first'
  }

  close(hash: Hash, index: number, bounds: Bounds): Outcome {
    const { storage, runtime, emit, fail } = this.pallet
    const { weights } = this
    const votes = this.#votes(hash, index)
    const seats = storage.Members.length()
    const isDecided = votes.ayes.length >= votes.threshold || seats - votes.nays.length < votes.threshold
    const tally = isDecided ? { yes: votes.ayes.length, no: votes.nays.length } : this.#tallyAfterEnd(votes, seats)
    emit('Closed', { proposalHash: hash, ...tally })

    if (tally.yes < votes.threshold) {
      const weigh = isDecided ? weights.closeEarlyDisapproved : weights.closeDisapproved
      return { actualWeight: weigh(seats, this.disapprove(hash)), paysFee: 'No' }
    }
    const proposal = this.#within(storage.ProposalOf.get(hash) ?? fail('ProposalMissing'), bounds)
    emit('Approved', { proposalHash: hash })
    const used = this.enact(proposal, tally.yes).actualWeight ?? runtime.dispatchInfo(proposal.call).weight
    const weigh = isDecided ? weights.closeEarlyApproved : weights.closeApproved
    return { actualWeight: addWeights(weigh(proposal.length, seats, removeMotion(this.pallet.storage, hash)), used) }
  }

  /** Makes the call with the backing of `ayes` members. */
  enact({ call, hash }: Proposal, ayes: number): Outcome {
    const { storage, runtime, origin, emit } = this.pallet
    const outcome = runtime.dispatch(origin({ type: 'Members', value: [ayes, storage.Members.length()] }), call)
    emit('Executed', { proposalHash: hash, result: outcome.error })
    return outcome
  }

  /** Returns what `removeMotion` does. */
  disapprove(hash: Hash): number {
    this.pallet.emit('Disapproved', { proposalHash: hash })
    return removeMotion(this.pallet.storage, hash)
  }

  #within(call: Call, bounds: Bounds): Proposal {
    const proposal = this.measure(call, bounds.length)
    this.pallet.ensure(!exceeds(this.pallet.runtime.dispatchInfo(call).weight, bounds.weight), 'WrongProposalWeight')
    return proposal
  }

  #votes(hash: Hash, index: number): Votes {
    const votes = this.pallet.storage.Voting.get(hash) ?? this.pallet.fail('ProposalMissing')
    this.pallet.ensure(votes.index === index, 'WrongIndex')
    return votes
  }

  /** Those who did not vote count as ayes if the prime voted aye, and otherwise as nays. */
  #tallyAfterEnd({ ayes, nays, end }: Votes, seats: number): { yes: number; no: number } {
    const { storage, system, ensure } = this.pallet
    ensure(system.blockNumber() >= end, 'TooEarly')
    const prime = storage.Prime.get()
    const silent = Math.max(seats - ayes.length - nays.length, 0)
    return prime && ayes.includes(prime)
      ? { yes: ayes.length + silent, no: nays.length }
      : { yes: ayes.length, no: nays.length + silent }
  }
}
