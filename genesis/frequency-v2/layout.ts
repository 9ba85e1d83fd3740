import { Aura } from '../../pallets/aura'
import { Balances } from '../../pallets/balances/stable2506'
import { CapacityV2 } from '../../pallets/capacity/v2'
import { Collective } from '../../pallets/collective/stable2506'
import { FrequencyTxPaymentV2 } from '../../pallets/frequency-tx-payment/v2'
import { HandlesV2 } from '../../pallets/handles/v2'
import { Messages } from '../../pallets/messages/v2'
import { Msa } from '../../pallets/msa/v2'
import { Multisig } from '../../pallets/multisig'
import { PasskeyV2 } from '../../pallets/passkey/v2'
import { Preimage } from '../../pallets/preimage'
import { proxyPallet } from '../../pallets/proxy/stable2506'
import { Scheduler } from '../../pallets/scheduler'
import { Schemas } from '../../pallets/schemas/v2'
import { AuraSession } from '../../pallets/session/stable2506'
import { StatefulStorage } from '../../pallets/stateful-storage/v2'
import { System } from '../../pallets/system/stable2506'
import { TimeReleaseV2 } from '../../pallets/time-release/v2'
import { Utility } from '../../pallets/utility/stable2506'
import { WeightReclaim } from '../../pallets/weight-reclaim'
import type { Configs, Layout, Provided } from '../../runtime'
import { commonLayout } from '../frequency-common/layout'
import { ProxyType } from '../frequency-common/proxy-types'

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
  TimeRelease: [40, TimeReleaseV2],
  Proxy: [43, proxyPallet(ProxyType)],
  WeightReclaim: [50, WeightReclaim],
  Msa: [60, Msa],
  Messages: [61, Messages],
  Schemas: [62, Schemas],
  StatefulStorage: [63, StatefulStorage],
  Capacity: [64, CapacityV2],
  FrequencyTxPayment: [65, FrequencyTxPaymentV2],
  Handles: [66, HandlesV2],
  Passkey: [67, PasskeyV2],
} as const satisfies Layout

export type FrequencyLayout = typeof layout
export type Pallets = Provided<FrequencyLayout>
export type ConfigsOf<Names extends keyof FrequencyLayout> = Pick<Configs<FrequencyLayout>, Names>
