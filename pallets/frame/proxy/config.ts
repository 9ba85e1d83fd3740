import type { Call } from '../../../core'
import type { BenchmarksOf, Cost } from '../../../runtime'
import type { Reserves } from '../balances'

export type ProxyBenchmarks = BenchmarksOf<'proxy' | 'createPure' | 'killPure', [proxies: number]> &
  BenchmarksOf<'addProxy' | 'removeProxy' | 'removeProxies', [proxies: number]> &
  BenchmarksOf<'announce' | 'proxyAnnounced', [pending: number, proxies: number]> &
  BenchmarksOf<'removeAnnouncement' | 'rejectAnnouncement', [pending: number, proxies: number]>

export const editingProxies = (time: number): Cost => ({ time, proof: 5201, reads: 1, writes: 1 })
export const editingAnnouncements = (time: number, reads: number): Cost => ({ time, proof: 6193, reads, writes: 2 })

/** What is reserved for a list that is not empty: `base`, and `factor` for each item. */
export interface Deposit {
  readonly base: bigint
  readonly factor: bigint
}

export interface ProxyConfig<Kind extends string = string> {
  readonly reserves: Reserves
  /** The one type that may remove all proxies, or give up a pure account. */
  readonly unrestricted: Kind
  /** It is asked about the calls inside a batch too. */
  allows(kind: Kind, call: Call): boolean
  /** Whether a proxy of `kind` may add and remove proxies of the `other` type. */
  covers(kind: Kind, other: Kind): boolean
  readonly proxyDeposit: Deposit
  readonly announcementDeposit: Deposit
  readonly maxProxies: number
  readonly maxPending: number
  readonly weights?: ProxyBenchmarks
}
