import { type AccountId, type Call, Weight } from '../../../core'
import { constant, ensureInvariant, type OriginCheck } from '../../../runtime'
import { collectiveCalls } from './calls'
import type { CollectiveConfig } from './config'
import type { CollectiveContext } from './declaration'
import { membersGenesis } from './members'
import { type CollectiveWeights, Motions } from './motions'

export type { CollectiveConfig }

function checkInvariants({ storage }: CollectiveContext, { maxMembers }: CollectiveConfig): void {
  const open = storage.Proposals.get()
  for (const hash of open) ensureInvariant(storage.ProposalOf.has(hash), `the motion ${hash} has no call`)
  ensureInvariant(open.length <= storage.ProposalCount.get(), 'more motions are open than were ever counted')
  ensureInvariant(
    open.length === [...storage.ProposalOf.keys()].length,
    'the numbers of open motions and of their calls differ',
  )

  const indices = new Set<number>()
  for (const [[hash], { index, ayes, nays }] of storage.Voting.entries()) {
    ensureInvariant(open.includes(hash), `there are votes on ${hash}, which is no open motion`)
    ensureInvariant(ayes.length + nays.length <= maxMembers, `the motion ${hash} has more than ${maxMembers} votes`)
    ensureInvariant(!indices.has(index), `two motions have the index ${index}`)
    indices.add(index)
  }

  const members = storage.Members.get()
  const prime = storage.Prime.get()
  ensureInvariant(members.length <= maxMembers, `${members.length} members are over the limit of ${maxMembers}`)
  ensureInvariant(
    [...members].sort().every((who, position) => who === members[position]),
    'the members are out of order',
  )
  ensureInvariant(prime === undefined || members.includes(prime), 'the prime has no seat')
}

/** Lets another pallet put a motion to the collective in the name of an account, which need not be a member. */
export interface Proposals {
  propose(who: AccountId, threshold: number, call: Call): void
  proposeWithSimpleMajority(who: AccountId, call: Call): void
}

/** Checks for the origins that the collective dispatches from. */
export interface CollectiveOrigins {
  /** One member, who acts alone. */
  readonly member: OriginCheck
  /** A motion that at least `count` members approved. */
  members(count: number): OriginCheck
  moreThan(numerator: number, denominator: number): OriginCheck
  atLeast(numerator: number, denominator: number): OriginCheck
}

function originChecks({ ownOrigin }: CollectiveContext): CollectiveOrigins {
  const backedBy =
    (isEnough: (ayes: number, seats: number) => boolean): OriginCheck =>
    (origin) => {
      const own = ownOrigin(origin)
      return own?.type === 'Members' && isEnough(...own.value)
    }
  return {
    member: (origin) => ownOrigin(origin)?.type === 'Member',
    members: (count) => backedBy((ayes) => ayes >= count),
    moreThan: (numerator, denominator) => backedBy((ayes, seats) => ayes * denominator > numerator * seats),
    atLeast: (numerator, denominator) => backedBy((ayes, seats) => ayes * denominator >= numerator * seats),
  }
}

export const collectiveParts = (pallet: CollectiveContext, config: CollectiveConfig, weights: CollectiveWeights) => {
  const motions = new Motions(pallet, config, weights)
  const proposals: Proposals = {
    propose: (who, threshold, call) => void motions.open(who, threshold, motions.admit(call)),
    proposeWithSimpleMajority: (who, call) =>
      proposals.propose(who, Math.floor(pallet.storage.Members.length() / 2) + 1, call),
  }

  return {
    calls: collectiveCalls(pallet, config, weights, motions),
    constants: {
      MaxProposalWeight: constant(Weight, config.maxProposalWeight, 'The most that a proposed call may weigh.'),
    },
    genesis: membersGenesis(pallet, config),
    hooks: { tryState: () => checkInvariants(pallet, config) },
    provides: { proposals, origins: originChecks(pallet) },
  }
}
