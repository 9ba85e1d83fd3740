/** `palletry/xcm`: relay chains, parachains and their messages. */
export * as parachainPallets from '../pallets/parachain'
export * as relayPallets from '../pallets/relay'
export { XcmPallet } from '../pallets/xcm/xcm-pallet/release-1.13'
export * from './networks'
