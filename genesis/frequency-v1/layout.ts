import { Balances } from '../../pallets/balances'
import { Capacity } from '../../pallets/capacity'
import { Collective } from '../../pallets/collective'
import { FrequencyTxPayment } from '../../pallets/frequency-tx-payment'
import { Handles } from '../../pallets/handles'
import { Messages } from '../../pallets/messages'
import { Msa } from '../../pallets/msa'
import { Passkey } from '../../pallets/passkey'
import { proxyPallet } from '../../pallets/proxy'
import { Schemas } from '../../pallets/schemas'
import { StatefulStorage } from '../../pallets/stateful-storage'
import { Sudo } from '../../pallets/sudo'
import { System } from '../../pallets/system'
import { TimeRelease } from '../../pallets/time-release'
import { Timestamp } from '../../pallets/timestamp'
import { TransactionPayment } from '../../pallets/transaction-payment'
import { Treasury } from '../../pallets/treasury'
import { Utility } from '../../pallets/utility'
import type { Configs, Layout, Provided } from '../../runtime'
import { ProxyType } from './proxy-types'

export const layout = {
  System: [0, System, { without: ['unsigned'] }],
  Timestamp: [2, Timestamp],
  Sudo: [4, Sudo],
  Utility: [9, Utility],
  Balances: [10, Balances],
  TransactionPayment: [11, TransactionPayment, { without: ['genesis'] }],
  Council: [12, Collective],
  TechnicalCommittee: [13, Collective],
  Treasury: [14, Treasury],
  TimeRelease: [40, TimeRelease],
  Proxy: [43, proxyPallet(ProxyType)],
  Msa: [60, Msa],
  Messages: [61, Messages],
  Schemas: [62, Schemas],
  StatefulStorage: [63, StatefulStorage],
  Capacity: [64, Capacity],
  FrequencyTxPayment: [65, FrequencyTxPayment],
  Handles: [66, Handles],
  Passkey: [67, Passkey],
} as const satisfies Layout

export type FrequencyLayout = typeof layout
export type Pallets = Provided<FrequencyLayout>
export type ConfigsOf<Names extends keyof FrequencyLayout> = Pick<Configs<FrequencyLayout>, Names>
