import type { Benchmarks } from '../../../../runtime'

/** As measured for Frequency v2.0.1. */
export const WEIGHTS = {
  stake: () => ({ time: 54_891_000, proof: 7722, reads: 7, writes: 4 }),
  withdrawUnstaked: () => ({ time: 31_603_000, proof: 5259, reads: 4, writes: 2 }),
  unstake: () => ({ time: 45_351_000, proof: 4601, reads: 6, writes: 6 }),
  setEpochLength: () => ({ time: 6_006_000, writes: 1 }),
  changeStakingTarget: () => ({ time: 48_012_000, proof: 7722, reads: 7, writes: 5 }),
  providerBoost: () => ({ time: 62_379_000, proof: 7722, reads: 9, writes: 6 }),
  claimStakingRewards: () => ({ time: 135_802_000, proof: 17_013, reads: 7, writes: 1 }),
  startEpoch: () => ({ time: 3_017_000, proof: 1984, reads: 2, writes: 1 }),
  startRewardEra: () => ({ time: 9_549_000, proof: 4073, reads: 2, writes: 1 }),
} satisfies Benchmarks
