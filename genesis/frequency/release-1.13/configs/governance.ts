import type { CollectiveConfig } from '../../../../pallets/frame/collective'
import { collectiveConfig } from '../../configs'
import { BLOCK_WEIGHTS } from '../constants'
import type { ConfigsOf } from '../layout'

const LIMITS = collectiveConfig(BLOCK_WEIGHTS)

/** The committee was measured apart from the council, whose weights are the pallet's default. */
const COMMITTEE_WEIGHTS: CollectiveConfig['weights'] = {
  setMembers: (oldMembers, _newMembers, proposals) => ({
    time: 7_645_000 + 2_936_791 * oldMembers + 3_322_728 * proposals,
    proof: 4856 + 489 * oldMembers + 2615 * proposals,
    reads: 2 + proposals,
    writes: 2 + proposals,
  }),
  execute: (bytes, members) => ({
    time: 11_064_999 + 1528 * bytes + 22_879 * members,
    proof: 2116 + 32 * members,
    reads: 1,
  }),
  proposeExecute: (bytes, members) => ({
    time: 13_397_650 + 1502 * bytes + 38_941 * members,
    proof: 4096 + 32 * members,
    reads: 2,
  }),
  proposeProposed: (bytes, members, proposals) => ({
    time: 16_728_212 + 2279 * bytes + 149_390 * members + 259_706 * proposals,
    proof: 4092 + 42 * members + 49 * proposals,
    reads: 4,
    writes: 4,
  }),
  vote: (members) => ({ time: 17_091_209 + 55_269 * members, proof: 4598 + 64 * members, reads: 2, writes: 1 }),
  closeEarlyDisapproved: (members, proposals) => ({
    time: 18_852_682 + 154_526 * members + 228_710 * proposals,
    proof: 4086 + 80 * members + 50 * proposals,
    reads: 3,
    writes: 3,
  }),
  closeEarlyApproved: (bytes, members, proposals) => ({
    time: 29_015_500 + 1645 * bytes + 128_236 * members + 358_940 * proposals,
    proof: 4092 + bytes + 85 * members + 65 * proposals,
    reads: 4,
    writes: 3,
  }),
  closeDisapproved: (members, proposals) => ({
    time: 20_787_589 + 151_625 * members + 224_351 * proposals,
    proof: 4106 + 80 * members + 50 * proposals,
    reads: 4,
    writes: 3,
  }),
  closeApproved: (bytes, members, proposals) => ({
    time: 31_010_380 + 1918 * bytes + 76_112 * members + 387_211 * proposals,
    proof: 4112 + bytes + 85 * members + 65 * proposals,
    reads: 5,
    writes: 3,
  }),
  disapproveProposal: (proposals) => ({
    time: 12_257_597 + 200_011 * proposals,
    proof: 2273 + 32 * proposals,
    reads: 1,
    writes: 3,
  }),
}

export const governance: ConfigsOf<'Council' | 'TechnicalCommittee'> = {
  Council: () => LIMITS,
  TechnicalCommittee: () => ({ ...LIMITS, weights: COMMITTEE_WEIGHTS }),
}
