/** Networks in a test, and the values of XCM. */
export { defineParachain, parachain, relay } from '../genesis/chains'
export { type Collation, type Collator, type Network, type Trace, createNetwork } from '../network'
export type { ChainOrigins } from '../pallets/xcm/cumulus-xcm'
export type { XcmSender } from '../pallets/xcm/xcm-pallet'
export { ParaId, paraAccount, siblingAccount } from '../runtime/parachains'
export {
  ALL_ASSETS,
  HERE,
  Location,
  PARENT,
  Xcm,
  accountLocation,
  childLocation,
  fungible,
  latest,
  siblingLocation,
} from '../runtime/xcm'
export * as xcmBuilders from '../runtime/xcm/builders'
