import { Capacity } from '../../../pallets/frequency/capacity'
import { FrequencyTxPayment } from '../../../pallets/frequency/frequency-tx-payment'
import { Handles } from '../../../pallets/frequency/handles'
import { Messages } from '../../../pallets/frequency/messages'
import { Msa } from '../../../pallets/frequency/msa'
import { Passkey } from '../../../pallets/frequency/passkey'
import { Schemas } from '../../../pallets/frequency/schemas'
import { StatefulStorage } from '../../../pallets/frequency/stateful-storage'
import { TimeRelease } from '../../../pallets/frequency/time-release'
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
