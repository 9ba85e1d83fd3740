/** The measurements of this release that are not a pallet's default. */
import type { Benchmarks } from '../../../runtime'

export const TIMESTAMP_WEIGHTS = {
  set: () => ({ time: 10_736_000, proof: 1988, reads: 2, writes: 1 }),
  onFinalize: () => ({ time: 4_616_000 }),
} satisfies Benchmarks

export const SUDO_WEIGHTS = {
  setKey: () => ({ time: 7_237_000, proof: 1517, reads: 1, writes: 1 }),
  sudo: () => ({ time: 7_939_000, proof: 1517, reads: 1 }),
  sudoAs: () => ({ time: 7_870_000, proof: 1517, reads: 1 }),
  removeKey: () => ({ time: 6_417_000, proof: 1517, reads: 1, writes: 1 }),
} satisfies Benchmarks

export const TREASURY_WEIGHTS = {
  spendLocal: () => ({ time: 12_681_000, proof: 1887, reads: 2, writes: 3 }),
  proposeSpend: () => ({ time: 25_484_000, proof: 1489, reads: 1, writes: 2 }),
  rejectProposal: () => ({ time: 27_325_000, proof: 3593, reads: 2, writes: 2 }),
  approveProposal: (approvals: number) => ({ time: 11_268_438 + 70_903 * approvals, proof: 3573, reads: 2, writes: 1 }),
  removeApproval: () => ({ time: 6_567_000, proof: 1887, reads: 1, writes: 1 }),
  onInitializeProposals: (approvals: number) => ({
    time: 41_451_020 + 34_410_759 * approvals,
    proof: 1887 + 5206 * approvals,
    reads: 3 + 3 * approvals,
    writes: 3 + 3 * approvals,
  }),
  spend: () => ({ time: 14_842_000, proof: 3501, reads: 2, writes: 2 }),
  payout: () => ({ time: 61_291_000, proof: 6208, reads: 5, writes: 5 }),
  checkStatus: () => ({ time: 12_480_000, proof: 3538, reads: 1, writes: 1 }),
  voidSpend: () => ({ time: 11_427_000, proof: 3538, reads: 1, writes: 1 }),
} satisfies Benchmarks

export const COMMITTEE_WEIGHTS = {
  setMembers: (oldMembers: number, _newMembers: number, proposals: number) => ({
    time: 8_699_000 + 3_677_744 * oldMembers + 4_134_575 * proposals,
    proof: 4751 + 489 * oldMembers + 2615 * proposals,
    reads: 2 + proposals,
    writes: 2 + proposals,
  }),
  execute: (bytes: number, members: number) => ({
    time: 13_111_903 + 1557 * bytes + 15_930 * members,
    proof: 2011 + 32 * members,
    reads: 1,
  }),
  proposeExecute: (bytes: number, members: number) => ({
    time: 16_257_439 + 1495 * bytes + 16_655 * members,
    proof: 3991 + 32 * members,
    reads: 2,
  }),
  proposeProposed: (bytes: number, members: number, proposals: number) => ({
    time: 21_303_561 + 2917 * bytes + 214_792 * members + 343_913 * proposals,
    proof: 3987 + 42 * members + 49 * proposals,
    reads: 4,
    writes: 4,
  }),
  vote: (members: number) => ({
    time: 22_506_090 + 118_042 * members,
    proof: 4493 + 64 * members,
    reads: 2,
    writes: 1,
  }),
  closeEarlyDisapproved: (members: number, proposals: number) => ({
    time: 24_718_312 + 185_507 * members + 260_564 * proposals,
    proof: 3981 + 80 * members + 50 * proposals,
    reads: 3,
    writes: 3,
  }),
  closeEarlyApproved: (bytes: number, members: number, proposals: number) => ({
    time: 33_650_662 + 2195 * bytes + 141_160 * members + 436_457 * proposals,
    proof: 3987 + bytes + 85 * members + 65 * proposals,
    reads: 4,
    writes: 3,
  }),
  closeDisapproved: (members: number, proposals: number) => ({
    time: 27_062_166 + 194_958 * members + 259_049 * proposals,
    proof: 4001 + 80 * members + 50 * proposals,
    reads: 4,
    writes: 3,
  }),
  closeApproved: (bytes: number, members: number, proposals: number) => ({
    time: 35_665_439 + 2367 * bytes + 168_437 * members + 455_329 * proposals,
    proof: 4007 + bytes + 85 * members + 65 * proposals,
    reads: 5,
    writes: 3,
  }),
  disapproveProposal: (proposals: number) => ({
    time: 14_267_468 + 222_601 * proposals,
    proof: 2168 + 32 * proposals,
    reads: 1,
    writes: 3,
  }),
  kill: (burned: number, proposals: number) => ({
    time: 22_978_060 + 386_141 * burned + 324_741 * proposals,
    proof: 5152 + 88 * burned + 51 * proposals,
    reads: 3,
    writes: 3,
  }),
  releaseProposalCost: () => ({ time: 14_831_000, proof: 4597, reads: 2 }),
} satisfies Benchmarks
