import { Balances } from '../../pallets/balances'
import { Sudo } from '../../pallets/sudo'
import { System } from '../../pallets/system'
import { Timestamp } from '../../pallets/timestamp'
import { TransactionPayment } from '../../pallets/transaction-payment'
import type { Layout, Provided } from '../../runtime'

export const layout = {
  System: [0, System, { without: ['unsigned'] }],
  Timestamp: [2, Timestamp],
  Sudo: [4, Sudo],
  Balances: [10, Balances],
  TransactionPayment: [11, TransactionPayment, { without: ['genesis'] }],
} as const satisfies Layout

export type FrequencyLayout = typeof layout
export type Pallets = Provided<FrequencyLayout>
