import type { BenchmarksOf, DbWeight } from '../../../runtime'

/** FRAME's price for RocksDB. System's calls use it whatever the runtime's own price is. */
export const ROCKS_DB: DbWeight = { read: 25_000_000n, write: 100_000_000n }

export type SystemBenchmarks = BenchmarksOf<'remark' | 'remarkWithEvent', [bytes: number]> &
  BenchmarksOf<'setStorage' | 'killStorage' | 'killPrefix', [keys: number]> &
  BenchmarksOf<'setHeapPages' | 'setCode' | 'authorizeUpgrade' | 'applyAuthorizedUpgrade'>
