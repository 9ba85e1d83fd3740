import { assets } from '../../pallets/assets/stable2506'
import { CumulusXcm } from '../../pallets/cumulus-xcm'
import { ParachainMessageQueue } from '../../pallets/message-queue'
import { ParachainInfo } from '../../pallets/parachain-info'
import { ParachainSystem } from '../../pallets/parachain-system'
import { Disabled, xcmPallet } from '../../pallets/xcm/stable2506'
import { XcmpQueue } from '../../pallets/xcmp-queue'
import type { Configs, Layout, Provided } from '../../runtime'
import { Location } from '../../runtime/xcm'
import { layout as withoutRelay } from '../frequency-v2/layout'

export const layout = {
  ...withoutRelay,
  ParachainSystem: [1, ParachainSystem],
  ParachainInfo: [3, ParachainInfo],
  XcmpQueue: [71, XcmpQueue],
  PolkadotXcm: [72, xcmPallet(Disabled)],
  CumulusXcm: [73, CumulusXcm],
  MessageQueue: [74, ParachainMessageQueue],
  ForeignAssets: [75, assets(Location), { without: ['runtimeApis'] }],
} as const satisfies Layout

export type FrequencyParachainLayout = typeof layout
export type Pallets = Provided<FrequencyParachainLayout>
export type ConfigsOf<Names extends keyof FrequencyParachainLayout> = Pick<Configs<FrequencyParachainLayout>, Names>
