import { Assets, assetsPallet } from '../../pallets/frame/assets/release-1.13'
import { Aura } from '../../pallets/frame/aura'
import { Balances } from '../../pallets/frame/balances/release-1.13'
import { ParachainMessageQueue } from '../../pallets/frame/message-queue'
import { AuraSession } from '../../pallets/frame/session/release-1.13'
import { Sudo } from '../../pallets/frame/sudo'
import { System } from '../../pallets/frame/system/release-1.13'
import { Timestamp } from '../../pallets/frame/timestamp'
import { TransactionPayment } from '../../pallets/frame/transaction-payment'
import { Utility } from '../../pallets/frame/utility/release-1.13'
import { ParachainInfo } from '../../pallets/parachain/parachain-info'
import { ParachainSystem } from '../../pallets/parachain/parachain-system'
import { CumulusXcm } from '../../pallets/xcm/cumulus-xcm'
import { XcmPallet } from '../../pallets/xcm/xcm-pallet/release-1.13'
import { XcmpQueue } from '../../pallets/xcm/xcmp-queue'
import type { Configs, Layout, Provided } from '../../runtime'
import { Location } from '../../runtime/xcm'

/** Cumulus's template has all but Assets, ForeignAssets and Utility. The indices from 34 on are free. */
export const layout = {
  System: [0, System],
  ParachainSystem: [1, ParachainSystem],
  Timestamp: [2, Timestamp],
  ParachainInfo: [3, ParachainInfo],
  Balances: [10, Balances],
  TransactionPayment: [11, TransactionPayment],
  Assets: [12, Assets],
  ForeignAssets: [13, assetsPallet(Location), { without: ['runtimeApis'] }],
  Sudo: [15, Sudo],
  Utility: [16, Utility],
  Session: [22, AuraSession],
  Aura: [23, Aura],
  XcmpQueue: [30, XcmpQueue],
  PolkadotXcm: [31, XcmPallet],
  CumulusXcm: [32, CumulusXcm],
  MessageQueue: [33, ParachainMessageQueue],
} as const satisfies Layout

export type ParachainLayout = typeof layout
export type Pallets = Provided<ParachainLayout>
export type ConfigsOf<Names extends keyof ParachainLayout> = Pick<Configs<ParachainLayout>, Names>
