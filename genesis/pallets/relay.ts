/** The pallets of a relay chain. */
import { deferredPallet } from '../deferred'

export const Babe: typeof import('../../pallets/babe').Babe = deferredPallet(() => require('../../pallets/babe').Babe)
export const Configuration: typeof import('../../pallets/configuration').Configuration = deferredPallet(
  () => require('../../pallets/configuration').Configuration,
)
export const Dmp: typeof import('../../pallets/dmp').Dmp = deferredPallet(() => require('../../pallets/dmp').Dmp)
export const Hrmp: typeof import('../../pallets/hrmp').Hrmp = deferredPallet(() => require('../../pallets/hrmp').Hrmp)
export const Initializer: typeof import('../../pallets/initializer').Initializer = deferredPallet(
  () => require('../../pallets/initializer').Initializer,
)
export const MessageQueue: typeof import('../../pallets/message-queue').RelayMessageQueue = deferredPallet(
  () => require('../../pallets/message-queue').RelayMessageQueue,
)
export const ParachainsOrigin: typeof import('../../pallets/parachains-origin').ParachainsOrigin = deferredPallet(
  () => require('../../pallets/parachains-origin').ParachainsOrigin,
)
export const ParaInclusion: typeof import('../../pallets/para-inclusion').ParaInclusion = deferredPallet(
  () => require('../../pallets/para-inclusion').ParaInclusion,
)
export const ParaInherent: typeof import('../../pallets/para-inherent').ParaInherent = deferredPallet(
  () => require('../../pallets/para-inherent').ParaInherent,
)
export const Paras: typeof import('../../pallets/paras').Paras = deferredPallet(
  () => require('../../pallets/paras').Paras,
)
export const ParaScheduler: typeof import('../../pallets/para-scheduler').ParaScheduler = deferredPallet(
  () => require('../../pallets/para-scheduler').ParaScheduler,
)
export const ParasShared: typeof import('../../pallets/paras-shared').ParasShared = deferredPallet(
  () => require('../../pallets/paras-shared').ParasShared,
)
export const ParaSudoWrapper: typeof import('../../pallets/para-sudo-wrapper').ParaSudoWrapper = deferredPallet(
  () => require('../../pallets/para-sudo-wrapper').ParaSudoWrapper,
)
export const Registrar: typeof import('../../pallets/registrar').Registrar = deferredPallet(
  () => require('../../pallets/registrar').Registrar,
)
export const Session: typeof import('../../pallets/session').Session = deferredPallet(
  () => require('../../pallets/session').Session,
)
export const Slots: typeof import('../../pallets/slots').Slots = deferredPallet(
  () => require('../../pallets/slots').Slots,
)
