/** Collective as of Polkadot SDK stable2506, for a chain on which a motion takes no deposit. */
import { collectiveParts, type CollectiveConfig as SharedConfig } from '..'
import { AccountId, Hash, identity, map, tuple, unit } from '../../../../core'
import {
  type BenchmarksLike,
  call,
  definePallet,
  ensureOrigin,
  ensureSigned,
  event,
  isRoot,
  type OriginCheck,
} from '../../../../runtime'
import { sharedDeclaration } from '../declaration'
import { removeMotion } from '../motions'
import { WEIGHTS } from './weights'

export interface CollectiveConfig extends SharedConfig {
  /** Root unless given. */
  readonly killOrigin?: OriginCheck
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

const { Proposals, ProposalOf, ...laterStorage } = sharedDeclaration.storage
const deposit = { proposalHash: Hash, who: AccountId }

export const Collective = definePallet('Collective', {
  ...sharedDeclaration,
  storage: {
    Proposals,
    ProposalOf,
    CostOf: map(identity(Hash), tuple(AccountId, unit), { doc: 'Always empty: a motion takes no deposit.' }),
    ...laterStorage,
  },
  events: {
    ...sharedDeclaration.events,
    Killed: event('A motion was struck out.', { proposalHash: Hash }),
    ProposalCostBurned: event('The deposit for a motion was destroyed.', deposit),
    ProposalCostReleased: event('The deposit for a motion was given back.', deposit),
  },
  errors: { ...sharedDeclaration.errors, ProposalActive: 'The motion is still open.' },
}).implement((pallet, config: CollectiveConfig) => {
  const { storage, emit, ensure } = pallet
  const { killOrigin = isRoot } = config
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const shared = collectiveParts(pallet, config, weights)

  return {
    ...shared,
    calls: {
      ...shared.calls,
      kill: call(
        {
          index: 7,
          doc: 'Strikes an open motion out, however the votes stand.',
          args: { proposalHash: Hash },
          weight: () => weights.kill(1, config.maxProposals),
        },
        (origin, { proposalHash }) => {
          ensureOrigin(origin, killOrigin)
          ensure(storage.ProposalOf.has(proposalHash), 'ProposalMissing')
          const openMotions = removeMotion(storage, proposalHash)
          emit('Killed', { proposalHash })
          return { actualWeight: weights.kill(0, openMotions) }
        },
      ),
      releaseProposalCost: call(
        {
          index: 8,
          doc: 'Gives back the deposit for a motion that has ended. Here there is none.',
          args: { proposalHash: Hash },
          weight: weights.releaseProposalCost,
        },
        (origin, { proposalHash }) => {
          if (!isRoot(origin)) ensureSigned(origin)
          ensure(!storage.ProposalOf.has(proposalHash), 'ProposalActive')
        },
      ),
    },
  }
})
