import { Aura } from '../../../pallets/frame/aura'
import { Balances } from '../../../pallets/frame/balances/release-2506'
import { Collective } from '../../../pallets/frame/collective/release-2506'
import { Multisig } from '../../../pallets/frame/multisig'
import { Preimage } from '../../../pallets/frame/preimage'
import { proxyPallet } from '../../../pallets/frame/proxy/release-2506'
import { Scheduler } from '../../../pallets/frame/scheduler'
import { AuraSession } from '../../../pallets/frame/session/release-2506'
import { System } from '../../../pallets/frame/system/release-2506'
import { Utility } from '../../../pallets/frame/utility/release-2506'
import { WeightReclaim } from '../../../pallets/frame/weight-reclaim'
import * as frequency from '../../../pallets/frequency/release-2.0'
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
  Preimage: [5, Preimage],
  Scheduler: [8, Scheduler],
  Session: [22, AuraSession],
  Aura: [23, Aura],
  Multisig: [30, Multisig],
  TimeRelease: [40, frequency.TimeRelease],
  Proxy: [43, proxyPallet(ProxyType)],
  WeightReclaim: [50, WeightReclaim],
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
