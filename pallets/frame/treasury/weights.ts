import type { Benchmarks } from '../../../runtime'

/** As measured for Frequency v1.13.2. */
export const WEIGHTS = {
  spendLocal: () => ({ time: 191_000_000, proof: 1887, reads: 2, writes: 3 }),
  proposeSpend: () => ({ time: 376_000_000, proof: 1489, reads: 1, writes: 2 }),
  rejectProposal: () => ({ time: 550_000_000, proof: 3593, reads: 2, writes: 2 }),
  approveProposal: (approvals: number) => ({
    time: 121_184_402 + 153_112 * approvals,
    proof: 3573,
    reads: 2,
    writes: 1,
  }),
  removeApproval: () => ({ time: 82_000_000, proof: 1887, reads: 1, writes: 1 }),
  onInitializeProposals: (approvals: number) => ({
    time: 828_616_021 + 566_114_524 * approvals,
    proof: 3593 + 5206 * approvals,
    reads: 5 + 3 * approvals,
    writes: 5 + 3 * approvals,
  }),
  spend: () => ({ time: 222_000_000, proof: 4702, reads: 2, writes: 2 }),
  payout: () => ({ time: 569_000_000, proof: 5313, reads: 9, writes: 6 }),
  checkStatus: () => ({ time: 281_000_000, proof: 5313, reads: 2, writes: 2 }),
  voidSpend: () => ({ time: 160_000_000, proof: 5313, reads: 1, writes: 1 }),
} satisfies Benchmarks
