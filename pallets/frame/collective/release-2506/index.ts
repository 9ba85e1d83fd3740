/** Collective as of Polkadot SDK stable2506, for a chain on which a motion takes no deposit. */
import { collectiveParts, type CollectiveConfig as SharedConfig } from '..'
import { AccountId, Hash, identity, map, tuple, unit } from '../../../../core'
import {
  type Benchmarks,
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
import { benchmarksTaking } from '../weights'

/** As measured for the council of Frequency v2.0.1. */
const WEIGHTS = {
  ...benchmarksTaking({
    setMembers: (oldMembers, _newMembers, proposals) => 9_358_000 + 3_657_514 * oldMembers + 4_095_603 * proposals,
    execute: (bytes) => 15_929_614 + 1377 * bytes,
    proposeExecute: (bytes, members) => 18_564_224 + 1586 * bytes + 13_318 * members,
    proposeProposed: (bytes, members, proposals) => 22_484_400 + 2851 * bytes + 200_739 * members + 322_918 * proposals,
    vote: (members) => 23_583_317 + 70_044 * members,
    closeEarlyDisapproved: (members, proposals) => 25_102_234 + 213_437 * members + 268_876 * proposals,
    closeEarlyApproved: (bytes, members, proposals) =>
      33_383_922 + 2417 * bytes + 227_012 * members + 442_181 * proposals,
    closeDisapproved: (members, proposals) => 27_811_056 + 186_594 * members + 264_510 * proposals,
    closeApproved: (bytes, members, proposals) => 36_031_042 + 2425 * bytes + 182_864 * members + 457_681 * proposals,
    disapproveProposal: (proposals) => 16_839_510 + 225_663 * proposals,
  }),
  kill: (burned: number, proposals: number) => ({
    time: 23_821_421 + 242_677 * burned + 326_046 * proposals,
    proof: 5190 + 88 * burned + 51 * proposals,
    reads: 3,
    writes: 3,
  }),
  releaseProposalCost: () => ({ time: 15_687_000, proof: 4635, reads: 2 }),
} satisfies Benchmarks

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
