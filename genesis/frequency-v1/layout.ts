import { Balances } from '../../pallets/balances'
import { Collective } from '../../pallets/collective'
import { Msa } from '../../pallets/msa'
import { Schemas } from '../../pallets/schemas'
import { Sudo } from '../../pallets/sudo'
import { System } from '../../pallets/system'
import { Timestamp } from '../../pallets/timestamp'
import { TransactionPayment } from '../../pallets/transaction-payment'
import { Utility } from '../../pallets/utility'
import type { Configs, Layout, Provided } from '../../runtime'

export const layout = {
  System: [0, System, { without: ['unsigned'] }],
  Timestamp: [2, Timestamp],
  Sudo: [4, Sudo],
  Utility: [9, Utility],
  Balances: [10, Balances],
  TransactionPayment: [11, TransactionPayment, { without: ['genesis'] }],
  Council: [12, Collective],
  TechnicalCommittee: [13, Collective],
  Msa: [60, Msa],
  Schemas: [62, Schemas],
} as const satisfies Layout

export type FrequencyLayout = typeof layout
export type Pallets = Provided<FrequencyLayout>
export type ConfigsOf<Names extends keyof FrequencyLayout> = Pick<Configs<FrequencyLayout>, Names>
