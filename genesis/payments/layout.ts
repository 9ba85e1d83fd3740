import { enumeration } from '../../core'
import { Assets } from '../../pallets/frame/assets'
import { Aura } from '../../pallets/frame/aura'
import { Balances } from '../../pallets/frame/balances'
import { proxyPallet } from '../../pallets/frame/proxy'
import { AuraSession } from '../../pallets/frame/session'
import { Sudo } from '../../pallets/frame/sudo'
import { System } from '../../pallets/frame/system'
import { Timestamp } from '../../pallets/frame/timestamp'
import { TransactionPayment } from '../../pallets/frame/transaction-payment'
import { Utility } from '../../pallets/frame/utility'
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
