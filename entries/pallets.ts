/** `palletry/pallets`: FRAME's pallets and those of the payments chain. */
export * from '../pallets/frame/release-1.13'
export * as stable2506Pallets from '../pallets/frame/release-2506'
export * from '../pallets/payments'
export * from './configs'
