import { enumeration } from '../../core'
import { Assets } from '../../pallets/frame/assets/release-1.13'
import { Aura } from '../../pallets/frame/aura'
import { Balances } from '../../pallets/frame/balances/release-1.13'
import { proxyPallet } from '../../pallets/frame/proxy/release-1.13'
import { AuraSession } from '../../pallets/frame/session/release-1.13'
import { Sudo } from '../../pallets/frame/sudo'
import { System } from '../../pallets/frame/system/release-1.13'
import { Timestamp } from '../../pallets/frame/timestamp'
import { TransactionPayment } from '../../pallets/frame/transaction-payment'
import { Utility } from '../../pallets/frame/utility/release-1.13'
import { AccountKeychain } from '../../pallets/payments/account-keychain'
import { FeeManager } from '../../pallets/payments/fee-manager'
import type { Layout } from '../../runtime'

const ProxyType = enumeration('payments_runtime::ProxyType', ['Any'])

export const layout = {
  System: [0, System],
  Timestamp: [1, Timestamp],
  // Clients look a block's author up in Session. Without its calls, the validators never change.
  Session: [2, AuraSession, { without: ['calls'] }],
  Aura: [3, Aura],
  Balances: [10, Balances],
  Assets: [11, Assets],
  TransactionPayment: [12, TransactionPayment],
  FeeManager: [13, FeeManager],
  AccountKeychain: [14, AccountKeychain],
  Utility: [20, Utility],
  Proxy: [21, proxyPallet(ProxyType)],
  Sudo: [22, Sudo],
} as const satisfies Layout

export type PaymentsLayout = typeof layout
