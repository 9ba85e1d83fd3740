import type { Benchmarks } from '../../../../runtime'

/** As measured for the council of Frequency v1.13.2. */
export const WEIGHTS = {
  setMembers: (oldMembers: number, _newMembers: number, proposals: number) => ({
    time: 7_592_000 + 2_914_540 * oldMembers + 3_306_354 * proposals,
    proof: 4789 + 489 * oldMembers + 2615 * proposals,
    reads: 2 + proposals,
    writes: 2 + proposals,
  }),
  execute: (bytes: number, members: number) => ({
    time: 11_085_940 + 1515 * bytes + 21_932 * members,
    proof: 2049 + 32 * members,
    reads: 1,
  }),
  proposeExecute: (bytes: number, members: number) => ({
    time: 13_558_304 + 1479 * bytes + 31_244 * members,
    proof: 4029 + 32 * members,
    reads: 2,
  }),
  proposeProposed: (bytes: number, members: number, proposals: number) => ({
    time: 16_819_038 + 2212 * bytes + 161_128 * members + 263_691 * proposals,
    proof: 4025 + 42 * members + 49 * proposals,
    reads: 4,
    writes: 4,
  }),
  vote: (members: number) => ({ time: 16_971_462 + 59_206 * members, proof: 4531 + 64 * members, reads: 2, writes: 1 }),
  closeEarlyDisapproved: (members: number, proposals: number) => ({
    time: 18_582_440 + 159_645 * members + 233_652 * proposals,
    proof: 4019 + 80 * members + 50 * proposals,
    reads: 3,
    writes: 3,
  }),
  closeEarlyApproved: (bytes: number, members: number, proposals: number) => ({
    time: 28_391_475 + 1844 * bytes + 124_323 * members + 382_678 * proposals,
    proof: 4025 + bytes + 85 * members + 65 * proposals,
    reads: 4,
    writes: 3,
  }),
  closeDisapproved: (members: number, proposals: number) => ({
    time: 20_359_939 + 162_813 * members + 234_268 * proposals,
    proof: 4039 + 80 * members + 50 * proposals,
    reads: 4,
    writes: 3,
  }),
  closeApproved: (bytes: number, members: number, proposals: number) => ({
    time: 30_863_165 + 1990 * bytes + 57_871 * members + 399_670 * proposals,
    proof: 4045 + bytes + 85 * members + 65 * proposals,
    reads: 5,
    writes: 3,
  }),
  disapproveProposal: (proposals: number) => ({
    time: 12_133_657 + 203_700 * proposals,
    proof: 2206 + 32 * proposals,
    reads: 1,
    writes: 3,
  }),
} satisfies Benchmarks
