/** The pallets that differ in Polkadot SDK stable2506. */
export { xcmPallet } from '../xcm/xcm-pallet/release-2506'
export { assetsPallet } from './assets/release-2506'
export { Balances } from './balances/release-2506'
export { Collective } from './collective/release-2506'
export { proxyPallet } from './proxy/release-2506'
export { System } from './system/release-2506'
export { Utility } from './utility/release-2506'
export { WeightReclaim } from './weight-reclaim'
