import type { Benchmarks } from '../../../../runtime'

/** As measured for Frequency v2.0.1. */
export const WEIGHTS = {
  proxy: (proxies: number) => ({ time: 17_964_014 + 27_630 * proxies, proof: 5201, reads: 1 }),
  proxyAnnounced: (pending: number, proxies: number) => ({
    time: 41_671_588 + 161_207 * pending + 39_551 * proxies,
    proof: 6193,
    reads: 3,
    writes: 2,
  }),
  removeAnnouncement: (pending: number, proxies: number) => ({
    time: 29_485_288 + 163_728 * pending + 21_472 * proxies,
    proof: 6193,
    reads: 2,
    writes: 2,
  }),
  rejectAnnouncement: (pending: number, proxies: number) => ({
    time: 29_893_250 + 162_195 * pending + 5839 * proxies,
    proof: 6193,
    reads: 2,
    writes: 2,
  }),
  announce: (pending: number, proxies: number) => ({
    time: 37_593_037 + 157_205 * pending + 32_195 * proxies,
    proof: 6193,
    reads: 3,
    writes: 2,
  }),
  addProxy: (proxies: number) => ({ time: 28_153_798 + 44_529 * proxies, proof: 5201, reads: 1, writes: 1 }),
  removeProxy: (proxies: number) => ({ time: 28_253_663 + 40_318 * proxies, proof: 5201, reads: 1, writes: 1 }),
  removeProxies: (proxies: number) => ({ time: 25_963_713 + 30_317 * proxies, proof: 5201, reads: 1, writes: 1 }),
  createPure: (proxies: number) => ({ time: 29_736_376 + 19_103 * proxies, proof: 5201, reads: 1, writes: 1 }),
  killPure: (proxies: number) => ({ time: 28_880_938 + 36_717 * proxies, proof: 5201, reads: 1, writes: 1 }),
  pokeDeposit: () => ({ time: 49_363_000, proof: 6193, reads: 3, writes: 3 }),
} satisfies Benchmarks
