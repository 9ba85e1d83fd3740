import { Capacity } from '../../../pallets/frequency/capacity/release-1.13'
import { FrequencyTxPayment } from '../../../pallets/frequency/frequency-tx-payment/release-1.13'
import { Handles } from '../../../pallets/frequency/handles/release-1.13'
import { Messages } from '../../../pallets/frequency/messages/release-1.13'
import { Msa } from '../../../pallets/frequency/msa/release-1.13'
import { Passkey } from '../../../pallets/frequency/passkey/release-1.13'
import { Schemas } from '../../../pallets/frequency/schemas/release-1.13'
import { StatefulStorage } from '../../../pallets/frequency/stateful-storage/release-1.13'
import { TimeRelease } from '../../../pallets/frequency/time-release/release-1.13'
import type { Configs, Layout, Provided } from '../../../runtime'
import { commonLayout } from '../layout'

export const layout = {
  ...commonLayout,
  TimeRelease: [40, TimeRelease],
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
