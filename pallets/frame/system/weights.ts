import type { Benchmarks, DbWeight } from '../../../runtime'

/** FRAME's price for RocksDB. System's calls use it whatever the runtime's own price is. */
export const ROCKS_DB: DbWeight = { read: 25_000_000n, write: 100_000_000n }

export const WEIGHTS = {
  remark: (bytes: number) => ({ time: 1_137_744 + 387 * bytes }),
  remarkWithEvent: (bytes: number) => ({ time: 2_562_415 + 1_391 * bytes }),
  setHeapPages: () => ({ time: 4_109_000, proof: 1485, reads: 1, writes: 2 }),
  setCode: () => ({ time: 81_880_651_000, proof: 67035, reads: 2, writes: 2 }),
  setStorage: (items: number) => ({ time: 2_192_000 + 742_610 * items, writes: items }),
  killStorage: (keys: number) => ({ time: 2_159_000 + 569_424 * keys, writes: keys }),
  killPrefix: (keys: number) => ({
    time: 4_172_000 + 1_227_281 * keys,
    proof: 134 + 70 * keys,
    reads: keys,
    writes: keys,
  }),
  authorizeUpgrade: () => ({ time: 9_643_000, writes: 1 }),
  applyAuthorizedUpgrade: () => ({ time: 87_636_595_000, proof: 67035, reads: 3, writes: 3 }),
} satisfies Benchmarks
