import { AccountKeychain } from '../../pallets/account-keychain'
import { Assets } from '../../pallets/assets'
import { Aura } from '../../pallets/aura'
import { Balances } from '../../pallets/balances'
import { FeeManager } from '../../pallets/fee-manager'
import { proxyPallet } from '../../pallets/proxy'
import { AuraSession } from '../../pallets/session'
import { Sudo } from '../../pallets/sudo'
import { System } from '../../pallets/system'
import { Timestamp } from '../../pallets/timestamp'
import { TransactionPayment } from '../../pallets/transaction-payment'
import { Utility } from '../../pallets/utility'
import { enumeration, type Layout } from '../../runtime'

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
