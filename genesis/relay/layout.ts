import { Babe } from '../../pallets/babe'
import { Balances } from '../../pallets/balances'
import { Configuration } from '../../pallets/configuration'
import { Dmp } from '../../pallets/dmp'
import { Hrmp } from '../../pallets/hrmp'
import { Initializer } from '../../pallets/initializer'
import { RelayMessageQueue } from '../../pallets/message-queue'
import { ParaInclusion } from '../../pallets/para-inclusion'
import { ParaInherent } from '../../pallets/para-inherent'
import { ParaScheduler } from '../../pallets/para-scheduler'
import { ParaSudoWrapper } from '../../pallets/para-sudo-wrapper'
import { ParachainsOrigin } from '../../pallets/parachains-origin'
import { Paras } from '../../pallets/paras'
import { ParasShared } from '../../pallets/paras-shared'
import { Registrar } from '../../pallets/registrar'
import { Session } from '../../pallets/session'
import { Slots } from '../../pallets/slots'
import { Sudo } from '../../pallets/sudo'
import { System } from '../../pallets/system'
import { Timestamp } from '../../pallets/timestamp'
import { TransactionPayment } from '../../pallets/transaction-payment'
import { Utility } from '../../pallets/utility'
import { XcmPallet } from '../../pallets/xcm'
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
