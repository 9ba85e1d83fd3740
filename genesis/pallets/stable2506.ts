/** The pallets that differ in FRAME's release stable2506. */
import { deferredFunction, deferredPallet } from '../deferred'

export const Balances: typeof import('../../pallets/balances/stable2506').Balances = deferredPallet(
  () => require('../../pallets/balances/stable2506').Balances,
)
export const Collective: typeof import('../../pallets/collective/stable2506').Collective = deferredPallet(
  () => require('../../pallets/collective/stable2506').Collective,
)
export const System: typeof import('../../pallets/system/stable2506').System = deferredPallet(
  () => require('../../pallets/system/stable2506').System,
)
export const Utility: typeof import('../../pallets/utility/stable2506').Utility = deferredPallet(
  () => require('../../pallets/utility/stable2506').Utility,
)
export const WeightReclaim: typeof import('../../pallets/weight-reclaim').WeightReclaim = deferredPallet(
  () => require('../../pallets/weight-reclaim').WeightReclaim,
)
export const proxyPallet: typeof import('../../pallets/proxy/stable2506').proxyPallet = deferredFunction(
  () => require('../../pallets/proxy/stable2506').proxyPallet,
)
export const assetsPallet: typeof import('../../pallets/assets/stable2506').assets = deferredFunction(
  () => require('../../pallets/assets/stable2506').assets,
)
export const xcmPallet: typeof import('../../pallets/xcm/stable2506').xcmPallet = deferredFunction(
  () => require('../../pallets/xcm/stable2506').xcmPallet,
)
