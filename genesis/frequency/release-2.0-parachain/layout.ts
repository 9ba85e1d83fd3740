import { assetsPallet } from '../../../pallets/frame/assets/release-2506'
import { ParachainMessageQueue } from '../../../pallets/frame/message-queue'
import { ParachainInfo } from '../../../pallets/parachain/parachain-info'
import { ParachainSystem } from '../../../pallets/parachain/parachain-system'
import { CumulusXcm } from '../../../pallets/xcm/cumulus-xcm'
import { Disabled, xcmPallet } from '../../../pallets/xcm/xcm-pallet/release-2506'
import { XcmpQueue } from '../../../pallets/xcm/xcmp-queue'
import type { Configs, Layout, Provided } from '../../../runtime'
import { Location } from '../../../runtime/xcm'
import { layout as withoutRelay } from '../release-2.0/layout'

export const layout = {
  ...withoutRelay,
  ParachainSystem: [1, ParachainSystem],
  ParachainInfo: [3, ParachainInfo],
  XcmpQueue: [71, XcmpQueue],
  PolkadotXcm: [72, xcmPallet(Disabled)],
  CumulusXcm: [73, CumulusXcm],
  MessageQueue: [74, ParachainMessageQueue],
  ForeignAssets: [75, assetsPallet(Location), { without: ['runtimeApis'] }],
} as const satisfies Layout

export type FrequencyParachainLayout = typeof layout
export type Pallets = Provided<FrequencyParachainLayout>
export type ConfigsOf<Names extends keyof FrequencyParachainLayout> = Pick<Configs<FrequencyParachainLayout>, Names>
