import { Weight } from '../../../core'
import { constant, type OriginCheck } from '../../../runtime'
import { collectiveCalls } from './calls'
import type { CollectiveConfig } from './config'
import type { CollectiveContext } from './declaration'
import type { CollectiveOrigins, Proposals } from './interfaces'
import { checkInvariants } from './invariants'
import { membersGenesis } from './members'
import { type CollectiveWeights, Motions } from './motions'

export type * from './interfaces'
export type { CollectiveConfig }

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
