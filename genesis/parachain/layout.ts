import { Assets, assets } from '../../pallets/assets'
import { Aura } from '../../pallets/aura'
import { Balances } from '../../pallets/balances'
import { CumulusXcm } from '../../pallets/cumulus-xcm'
import { ParachainMessageQueue } from '../../pallets/message-queue'
import { ParachainInfo } from '../../pallets/parachain-info'
import { ParachainSystem } from '../../pallets/parachain-system'
import { AuraSession } from '../../pallets/session'
import { Sudo } from '../../pallets/sudo'
import { System } from '../../pallets/system'
import { Timestamp } from '../../pallets/timestamp'
import { TransactionPayment } from '../../pallets/transaction-payment'
import { Utility } from '../../pallets/utility'
import { XcmPallet } from '../../pallets/xcm'
import { XcmpQueue } from '../../pallets/xcmp-queue'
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
  ForeignAssets: [13, assets(Location), { without: ['runtimeApis'] }],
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
