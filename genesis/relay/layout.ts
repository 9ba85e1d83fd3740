import { Babe } from '../../pallets/frame/babe'
import { Balances } from '../../pallets/frame/balances/release-1.13'
import { RelayMessageQueue } from '../../pallets/frame/message-queue'
import { Session } from '../../pallets/frame/session/release-1.13'
import { Sudo } from '../../pallets/frame/sudo'
import { System } from '../../pallets/frame/system/release-1.13'
import { Timestamp } from '../../pallets/frame/timestamp'
import { TransactionPayment } from '../../pallets/frame/transaction-payment'
import { Utility } from '../../pallets/frame/utility/release-1.13'
import { Configuration } from '../../pallets/relay/configuration'
import { Dmp } from '../../pallets/relay/dmp'
import { Hrmp } from '../../pallets/relay/hrmp'
import { Initializer } from '../../pallets/relay/initializer'
import { ParaInclusion } from '../../pallets/relay/para-inclusion'
import { ParaInherent } from '../../pallets/relay/para-inherent'
import { ParaScheduler } from '../../pallets/relay/para-scheduler'
import { ParaSudoWrapper } from '../../pallets/relay/para-sudo-wrapper'
import { ParachainsOrigin } from '../../pallets/relay/parachains-origin'
import { Paras } from '../../pallets/relay/paras'
import { ParasShared } from '../../pallets/relay/paras-shared'
import { Registrar } from '../../pallets/relay/registrar'
import { Slots } from '../../pallets/relay/slots'
import { XcmPallet } from '../../pallets/xcm/xcm-pallet/release-1.13'
import type { Configs, Layout, Provided } from '../../runtime'

export const layout = {
  System: [0, System],
  Babe: [2, Babe],
  Timestamp: [3, Timestamp],
  Balances: [5, Balances],
  Session: [9, Session],
  Utility: [26, Utility],
  TransactionPayment: [32, TransactionPayment],
  ParachainsOrigin: [50, ParachainsOrigin],
  Configuration: [51, Configuration],
  ParasShared: [52, ParasShared],
  ParaInclusion: [53, ParaInclusion],
  ParaInherent: [54, ParaInherent],
  ParaScheduler: [55, ParaScheduler],
  Paras: [56, Paras],
  Initializer: [57, Initializer],
  Dmp: [58, Dmp],
  Hrmp: [60, Hrmp],
  Registrar: [70, Registrar],
  Slots: [71, Slots],
  XcmPallet: [99, XcmPallet],
  MessageQueue: [100, RelayMessageQueue],
  ParaSudoWrapper: [250, ParaSudoWrapper],
  Sudo: [255, Sudo],
} as const satisfies Layout

export type RelayLayout = typeof layout
export type Pallets = Provided<RelayLayout>
export type ConfigsOf<Names extends keyof RelayLayout> = Pick<Configs<RelayLayout>, Names>
