/** The pallets of a parachain. */
import { deferredPallet } from '../deferred'

export const CumulusXcm: typeof import('../../pallets/cumulus-xcm').CumulusXcm = deferredPallet(
  () => require('../../pallets/cumulus-xcm').CumulusXcm,
)
export const MessageQueue: typeof import('../../pallets/message-queue').ParachainMessageQueue = deferredPallet(
  () => require('../../pallets/message-queue').ParachainMessageQueue,
)
export const ParachainInfo: typeof import('../../pallets/parachain-info').ParachainInfo = deferredPallet(
  () => require('../../pallets/parachain-info').ParachainInfo,
)
export const ParachainSystem: typeof import('../../pallets/parachain-system').ParachainSystem = deferredPallet(
  () => require('../../pallets/parachain-system').ParachainSystem,
)
export const Session: typeof import('../../pallets/session').AuraSession = deferredPallet(
  () => require('../../pallets/session').AuraSession,
)
export const XcmpQueue: typeof import('../../pallets/xcmp-queue').XcmpQueue = deferredPallet(
  () => require('../../pallets/xcmp-queue').XcmpQueue,
)
