import { Balances } from '../../pallets/frame/balances/release-1.13'
import { Collective } from '../../pallets/frame/collective/release-1.13'
import { proxyPallet } from '../../pallets/frame/proxy/release-1.13'
import { Sudo } from '../../pallets/frame/sudo'
import { System } from '../../pallets/frame/system/release-1.13'
import { Timestamp } from '../../pallets/frame/timestamp'
import { TransactionPayment } from '../../pallets/frame/transaction-payment'
import { Treasury } from '../../pallets/frame/treasury'
import { Utility } from '../../pallets/frame/utility/release-1.13'
import type { Configs, Layout, Provided } from '../../runtime'
import { ProxyType } from './proxy-types'

/** FRAME's pallets, at the indices that they have in every release. A later release has later editions of some. */
export const commonLayout = {
  System: [0, System, { without: ['unsigned'] }],
  Timestamp: [2, Timestamp],
  Sudo: [4, Sudo],
  Utility: [9, Utility],
  Balances: [10, Balances],
  TransactionPayment: [11, TransactionPayment, { without: ['genesis'] }],
  Council: [12, Collective],
  TechnicalCommittee: [13, Collective],
  Treasury: [14, Treasury],
  Proxy: [43, proxyPallet(ProxyType)],
} as const satisfies Layout

export type CommonLayout = typeof commonLayout
export type Pallets = Provided<CommonLayout>

/** What one of them takes as its config. */
export type ConfigOf<Name extends keyof CommonLayout> = NonNullable<
  ReturnType<NonNullable<Configs<CommonLayout>[Name]>>
>
