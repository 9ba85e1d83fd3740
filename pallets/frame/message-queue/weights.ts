import type { Benchmarks } from '../../../runtime'

/** As measured for Substrate's own node. */
export const WEIGHTS = {
  readyRingUnknit: () => ({ time: 10_654_000, proof: 6038, reads: 3, writes: 3 }),
  serviceQueueBase: () => ({ time: 4_589_000, proof: 3514, reads: 1, writes: 1 }),
  servicePageBaseCompletion: () => ({ time: 6_622_000, proof: 69_049, reads: 1, writes: 1 }),
  servicePageBaseNoCompletion: () => ({ time: 6_727_000, proof: 69_049, reads: 1, writes: 1 }),
  servicePageItem: () => ({ time: 114_076_000, writes: 2 }),
  bumpServiceHead: () => ({ time: 6_986_000, proof: 3514, reads: 2, writes: 1 }),
  reapPage: () => ({ time: 51_649_000, proof: 69_049, reads: 2, writes: 2 }),
  executeOverweightPageRemoved: () => ({ time: 68_347_000, proof: 69_049, reads: 2, writes: 2 }),
  executeOverweightPageUpdated: () => ({ time: 80_338_000, proof: 69_049, reads: 2, writes: 2 }),
} satisfies Benchmarks
