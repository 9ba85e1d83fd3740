import type { Balances } from '../../pallets/frame/balances/release-1.13'
import type { Collective } from '../../pallets/frame/collective/release-1.13'
import type { proxyPallet } from '../../pallets/frame/proxy/release-1.13'
import { Sudo } from '../../pallets/frame/sudo'
import type { System } from '../../pallets/frame/system/release-1.13'
import { Timestamp } from '../../pallets/frame/timestamp'
import { TransactionPayment } from '../../pallets/frame/transaction-payment'
import { Treasury } from '../../pallets/frame/treasury'
import type { Configs, Layout, Provided } from '../../runtime'
import type { ProxyType } from './proxy-types'

/** The pallets that are the same in every release. */
export const commonLayout = {
  Timestamp: [2, Timestamp],
  Sudo: [4, Sudo],
  TransactionPayment: [11, TransactionPayment, { without: ['genesis'] }],
  Treasury: [14, Treasury],
} as const satisfies Layout

/** With the least that each release's other FRAME pallets offer, which is what shared configs may rely on. */
export type CommonLayout = typeof commonLayout & {
  readonly System: readonly [0, typeof System]
  readonly Balances: readonly [10, typeof Balances]
  readonly Council: readonly [12, typeof Collective]
  readonly TechnicalCommittee: readonly [13, typeof Collective]
  readonly Proxy: readonly [43, ReturnType<typeof proxyPallet<ProxyType>>]
}
export type Pallets = Provided<CommonLayout>

/** What one of them takes as its config. */
export type ConfigOf<Name extends keyof CommonLayout> = NonNullable<
  ReturnType<NonNullable<Configs<CommonLayout>[Name]>>
>
