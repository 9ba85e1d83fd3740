import * as frequency from '../../../pallets/frequency/release-1.13'
import type { Configs, Layout, Provided } from '../../../runtime'
import { commonLayout } from '../layout'

export const layout = {
  ...commonLayout,
  TimeRelease: [40, frequency.TimeRelease],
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
