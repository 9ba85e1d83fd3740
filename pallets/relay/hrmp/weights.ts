import type { Benchmarks } from '../../../runtime'

/** As measured for Polkadot 1.2.5. */
export const WEIGHTS = {
  initOpenChannel: () => ({ time: 40_100_000, proof: 3882, reads: 8, writes: 5 }),
  acceptOpenChannel: () => ({ time: 38_030_000, proof: 3872, reads: 5, writes: 4 }),
  closeChannel: () => ({ time: 38_790_000, proof: 3985, reads: 5, writes: 4 }),
  forceClean: (inbound: number, outbound: number) => ({
    time: 1_423_927_000 + 4_225_111 * inbound + 4_308_273 * outbound,
    proof: 3726 + 2575 * (inbound + outbound),
    reads: 2 + 2 * (inbound + outbound),
    writes: 4 + 3 * (inbound + outbound),
  }),
  forceProcessOpen: (channels: number) => ({
    time: 7_710_000 + 24_532_037 * channels,
    proof: 1947 + 5086 * channels,
    reads: 1 + 7 * channels,
    writes: 1 + 6 * channels,
  }),
  forceProcessClose: (channels: number) => ({
    time: 6_660_000 + 15_015_541 * channels,
    proof: 1795 + 2600 * channels,
    reads: 1 + 3 * channels,
    writes: 1 + 5 * channels,
  }),
  cancelOpenRequest: (requests: number) => ({
    time: 28_805_122 + 87_699 * requests,
    proof: 4295 + 15 * requests,
    reads: 3,
    writes: 3,
  }),
  forceOpenChannel: (cancelled: number) => ({
    time: 56_521_438 + 15_539_561 * cancelled,
    proof: 6357 + 235 * cancelled,
    reads: 12,
    writes: 8,
  }),
  establishSystemChannel: () => ({ time: 55_190_000, proof: 6357, reads: 12, writes: 8 }),
  pokeChannelDeposits: () => ({ time: 15_030_000, proof: 3728, reads: 1, writes: 1 }),
  establishChannelWithSystem: () => ({ time: 93_341_000, proof: 6357, reads: 19, writes: 11 }),
} satisfies Benchmarks
