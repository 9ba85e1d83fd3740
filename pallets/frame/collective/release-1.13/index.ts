/** Collective as of Polkadot SDK 1.13. */
import { collectiveParts } from '..'
import { definePallet } from '../../../../runtime'
import type { CollectiveConfig } from '../config'
import { sharedDeclaration } from '../declaration'
import { benchmarksTaking } from '../weights'

/** As measured for the council of Frequency v1.13.2. */
const WEIGHTS = benchmarksTaking({
  setMembers: (oldMembers, _newMembers, proposals) => 7_592_000 + 2_914_540 * oldMembers + 3_306_354 * proposals,
  execute: (bytes, members) => 11_085_940 + 1515 * bytes + 21_932 * members,
  proposeExecute: (bytes, members) => 13_558_304 + 1479 * bytes + 31_244 * members,
  proposeProposed: (bytes, members, proposals) => 16_819_038 + 2212 * bytes + 161_128 * members + 263_691 * proposals,
  vote: (members) => 16_971_462 + 59_206 * members,
  closeEarlyDisapproved: (members, proposals) => 18_582_440 + 159_645 * members + 233_652 * proposals,
  closeEarlyApproved: (bytes, members, proposals) =>
    28_391_475 + 1844 * bytes + 124_323 * members + 382_678 * proposals,
  closeDisapproved: (members, proposals) => 20_359_939 + 162_813 * members + 234_268 * proposals,
  closeApproved: (bytes, members, proposals) => 30_863_165 + 1990 * bytes + 57_871 * members + 399_670 * proposals,
  disapproveProposal: (proposals) => 12_133_657 + 203_700 * proposals,
})

export const Collective = definePallet('Collective', sharedDeclaration).implement((pallet, config: CollectiveConfig) =>
  collectiveParts(pallet, config, pallet.weigh(config.weights ?? WEIGHTS)),
)
