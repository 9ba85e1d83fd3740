import {
  AccountId,
  addWeights,
  bool,
  Call,
  compact,
  Hash,
  maxWeight,
  option,
  type Origin,
  type Outcome,
  u32,
  vec,
  Weight,
} from '../../../core'
import { call, ensureOrigin, ensureSigned, isRoot } from '../../../runtime'
import type { CollectiveConfig } from './config'
import { type CollectiveContext, MemberCount, ProposalIndex } from './declaration'
import { replaceMembers } from './members'
import type { CollectiveWeights, Motions } from './motions'

/** The proposer's own aye meets such a threshold, so there is no vote. */
const needsNoVote = (threshold: number): boolean => threshold < 2

/** Nothing is given back, not even of the overhead, unless the inner call says what it used. */
function refundAround(inner: Outcome, overhead: Weight): Outcome {
  return { actualWeight: inner.actualWeight && addWeights(overhead, inner.actualWeight) }
}

export function collectiveCalls(
  pallet: CollectiveContext,
  config: CollectiveConfig,
  weights: CollectiveWeights,
  motions: Motions,
) {
  const { storage, runtime, emit, ensure } = pallet
  const { maxMembers, maxProposals, setMembersOrigin = isRoot, disapproveOrigin = isRoot } = config

  function ensureMember(origin: Origin): { who: AccountId; seats: number } {
    const who = ensureSigned(origin)
    const members = storage.Members.get()
    ensure(members.includes(who), 'NotMember')
    return { who, seats: members.length }
  }

  function heaviestClose(bytes: number): Weight {
    return [
      weights.closeEarlyApproved(bytes, maxMembers, maxProposals),
      weights.closeEarlyDisapproved(maxMembers, maxProposals),
      weights.closeApproved(bytes, maxMembers, maxProposals),
      weights.closeDisapproved(maxMembers, maxProposals),
    ].reduce(maxWeight)
  }

  return {
    setMembers: call(
      {
        index: 0,
        doc: 'Replaces the members and the prime. `old_count`, the number of members so far, only sets the weight.',
        args: { newMembers: vec(AccountId), prime: option(AccountId), oldCount: MemberCount },
        weight: ({ newMembers, oldCount }) => weights.setMembers(oldCount, newMembers.length, maxProposals),
        class: 'Operational',
      },
      (origin, { newMembers, prime }) => {
        ensureOrigin(origin, setMembersOrigin)
        ensure(prime === undefined || newMembers.includes(prime), 'PrimeAccountNotMember')
        const oldSeats = storage.Members.length()
        replaceMembers(pallet, newMembers)
        storage.Prime.set(prime)
        return { actualWeight: weights.setMembers(oldSeats, newMembers.length, maxProposals) }
      },
    ),
    execute: call(
      {
        index: 1,
        doc: 'Makes a call with the standing of a single member.',
        args: { proposal: Call, lengthBound: compact(u32) },
        weight: ({ proposal, lengthBound }) =>
          addWeights(weights.execute(lengthBound, maxMembers), runtime.dispatchInfo(proposal).weight),
        class: 'Operational',
      },
      (origin, { proposal, lengthBound }) => {
        const { who, seats } = ensureMember(origin)
        const { hash, length } = motions.measure(proposal, lengthBound)
        const outcome = runtime.dispatch(pallet.origin({ type: 'Member', value: who }), proposal)
        emit('MemberExecuted', { proposalHash: hash, result: outcome.error })
        return refundAround(outcome, weights.execute(length, seats))
      },
    ),
    propose: call(
      {
        index: 2,
        doc: 'Opens a motion that needs `threshold` ayes. If that is under two, makes the call at once.',
        args: { threshold: compact(MemberCount), proposal: Call, lengthBound: compact(u32) },
        weight: ({ threshold, proposal, lengthBound }) =>
          needsNoVote(threshold)
            ? addWeights(weights.proposeExecute(lengthBound, maxMembers), runtime.dispatchInfo(proposal).weight)
            : weights.proposeProposed(lengthBound, maxMembers, maxProposals),
        class: 'Operational',
      },
      (origin, args) => {
        const { who, seats } = ensureMember(origin)
        const proposal = motions.admit(args.proposal, args.lengthBound)
        if (needsNoVote(args.threshold)) {
          return refundAround(motions.enact(proposal, 1), weights.proposeExecute(proposal.length, seats))
        }
        const openMotions = motions.open(who, args.threshold, proposal)
        return { actualWeight: weights.proposeProposed(proposal.length, seats, openMotions) }
      },
    ),
    vote: call(
      {
        index: 3,
        doc: 'Votes on a motion. A member’s first vote on it is free, and a change of mind is not.',
        args: { proposal: Hash, index: compact(ProposalIndex), approve: bool },
        weight: () => weights.vote(maxMembers),
        class: 'Operational',
      },
      (origin, { proposal, index, approve }) => {
        const { who, seats } = ensureMember(origin)
        const isFirst = motions.vote(who, proposal, index, approve) === 'first'
        return { actualWeight: weights.vote(seats), paysFee: isFirst ? 'No' : 'Yes' }
      },
    ),
    disapproveProposal: call(
      {
        index: 5,
        doc: 'Lets root throw a motion out, however the votes stand.',
        args: { proposalHash: Hash },
        weight: () => weights.disapproveProposal(maxProposals),
      },
      (origin, { proposalHash }) => {
        ensureOrigin(origin, disapproveOrigin)
        return { actualWeight: weights.disapproveProposal(motions.disapprove(proposalHash)) }
      },
    ),
    close: call(
      {
        index: 6,
        doc: 'Ends a motion that is decided or out of time, and makes its call if it passed. Free if it did not.',
        args: {
          proposalHash: Hash,
          index: compact(ProposalIndex),
          proposalWeightBound: Weight,
          lengthBound: compact(u32),
        },
        weight: ({ proposalWeightBound, lengthBound }) => addWeights(heaviestClose(lengthBound), proposalWeightBound),
        class: 'Operational',
      },
      (origin, { proposalHash, index, proposalWeightBound, lengthBound }) => {
        ensureSigned(origin)
        return motions.close(proposalHash, index, { length: lengthBound, weight: proposalWeightBound })
      },
    ),
  }
}
