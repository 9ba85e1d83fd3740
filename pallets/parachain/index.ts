/** The pallets of a parachain. */
export { ParachainMessageQueue as MessageQueue } from '../frame/message-queue'
export { AuraSession as Session } from '../frame/session/release-1.13'
export { CumulusXcm } from '../xcm/cumulus-xcm'
export { XcmpQueue } from '../xcm/xcmp-queue'
export { ParachainInfo } from './parachain-info'
export { ParachainSystem } from './parachain-system'
