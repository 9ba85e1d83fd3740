import { CapacityV2 } from '../../pallets/capacity/v2'
import { FrequencyTxPayment } from '../../pallets/frequency-tx-payment'
import { Handles } from '../../pallets/handles'
import { Messages } from '../../pallets/messages'
import { Msa } from '../../pallets/msa'
import { Multisig } from '../../pallets/multisig'
import { Passkey } from '../../pallets/passkey'
import { Preimage } from '../../pallets/preimage'
import { Scheduler } from '../../pallets/scheduler'
import { Schemas } from '../../pallets/schemas'
import { StatefulStorage } from '../../pallets/stateful-storage'
import { TimeRelease } from '../../pallets/time-release'
import type { Configs, Layout, Provided } from '../../runtime'
import { commonLayout } from '../frequency-common/layout'

export const layout = {
  ...commonLayout,
  Preimage: [5, Preimage],
  Scheduler: [8, Scheduler],
  Multisig: [30, Multisig],
  TimeRelease: [40, TimeRelease],
  Msa: [60, Msa],
  Messages: [61, Messages],
  Schemas: [62, Schemas],
  StatefulStorage: [63, StatefulStorage],
  Capacity: [64, CapacityV2],
  FrequencyTxPayment: [65, FrequencyTxPayment],
  Handles: [66, Handles],
  Passkey: [67, Passkey],
} as const satisfies Layout

export type FrequencyLayout = typeof layout
export type Pallets = Provided<FrequencyLayout>
export type ConfigsOf<Names extends keyof FrequencyLayout> = Pick<Configs<FrequencyLayout>, Names>
