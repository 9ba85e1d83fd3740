import { Balances } from '../../../pallets/frame/balances/release-1.13'
import { Collective } from '../../../pallets/frame/collective/release-1.13'
import { proxyPallet } from '../../../pallets/frame/proxy/release-1.13'
import { System } from '../../../pallets/frame/system/release-1.13'
import { Utility } from '../../../pallets/frame/utility/release-1.13'
import * as frequency from '../../../pallets/frequency/release-1.13'
import type { Configs, Layout, Provided } from '../../../runtime'
import { commonLayout } from '../layout'
import { ProxyType } from '../proxy-types'

export const layout = {
  ...commonLayout,
  System: [0, System, { without: ['unsigned'] }],
  Utility: [9, Utility],
  Balances: [10, Balances],
  Council: [12, Collective],
  TechnicalCommittee: [13, Collective],
  TimeRelease: [40, frequency.TimeRelease],
  Proxy: [43, proxyPallet(ProxyType)],
  Msa: [60, frequency.Msa],
  Messages: [61, frequency.Messages],
  Schemas: [62, frequency.Schemas],
  StatefulStorage: [63, frequency.StatefulStorage],
  Capacity: [64, frequency.Capacity],
  FrequencyTxPayment: [65, frequency.FrequencyTxPayment],
  Handles: [66, frequency.Handles],
  Passkey: [67, frequency.Passkey],
} as const satisfies Layout

export type FrequencyLayout = typeof layout
export type Pallets = Provided<FrequencyLayout>
export type ConfigsOf<Names extends keyof FrequencyLayout> = Pick<Configs<FrequencyLayout>, Names>
