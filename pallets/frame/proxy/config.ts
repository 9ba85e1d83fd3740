import type { Call } from '../../../core'
import type { BenchmarksLike } from '../../../runtime'
import type { Reserves } from '../balances'
import type { WEIGHTS } from './weights'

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
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
