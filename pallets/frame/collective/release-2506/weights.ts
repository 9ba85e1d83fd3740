import type { Benchmarks } from '../../../../runtime'

/** As measured for the council of Frequency v2.0.1. */
export const WEIGHTS = {
  setMembers: (oldMembers: number, _newMembers: number, proposals: number) => ({
    time: 9_358_000 + 3_657_514 * oldMembers + 4_095_603 * proposals,
    proof: 4789 + 489 * oldMembers + 2615 * proposals,
    reads: 2 + proposals,
    writes: 2 + proposals,
  }),
  execute: (bytes: number, members: number) => ({
    time: 15_929_614 + 1377 * bytes,
    proof: 2049 + 32 * members,
    reads: 1,
  }),
  proposeExecute: (bytes: number, members: number) => ({
    time: 18_564_224 + 1586 * bytes + 13_318 * members,
    proof: 4029 + 32 * members,
    reads: 2,
  }),
  proposeProposed: (bytes: number, members: number, proposals: number) => ({
    time: 22_484_400 + 2851 * bytes + 200_739 * members + 322_918 * proposals,
    proof: 4025 + 42 * members + 49 * proposals,
    reads: 4,
    writes: 4,
  }),
  vote: (members: number) => ({ time: 23_583_317 + 70_044 * members, proof: 4531 + 64 * members, reads: 2, writes: 1 }),
  closeEarlyDisapproved: (members: number, proposals: number) => ({
    time: 25_102_234 + 213_437 * members + 268_876 * proposals,
    proof: 4019 + 80 * members + 50 * proposals,
    reads: 3,
    writes: 3,
  }),
  closeEarlyApproved: (bytes: number, members: number, proposals: number) => ({
    time: 33_383_922 + 2417 * bytes + 227_012 * members + 442_181 * proposals,
    proof: 4025 + bytes + 85 * members + 65 * proposals,
    reads: 4,
    writes: 3,
  }),
  closeDisapproved: (members: number, proposals: number) => ({
    time: 27_811_056 + 186_594 * members + 264_510 * proposals,
    proof: 4039 + 80 * members + 50 * proposals,
    reads: 4,
    writes: 3,
  }),
  closeApproved: (bytes: number, members: number, proposals: number) => ({
    time: 36_031_042 + 2425 * bytes + 182_864 * members + 457_681 * proposals,
    proof: 4045 + bytes + 85 * members + 65 * proposals,
    reads: 5,
    writes: 3,
  }),
  disapproveProposal: (proposals: number) => ({
    time: 16_839_510 + 225_663 * proposals,
    proof: 2206 + 32 * proposals,
    reads: 1,
    writes: 3,
  }),
  kill: (burned: number, proposals: number) => ({
    time: 23_821_421 + 242_677 * burned + 326_046 * proposals,
    proof: 5190 + 88 * burned + 51 * proposals,
    reads: 3,
    writes: 3,
  }),
  releaseProposalCost: () => ({ time: 15_687_000, proof: 4635, reads: 2 }),
} satisfies Benchmarks
