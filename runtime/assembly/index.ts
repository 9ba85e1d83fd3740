export * from './definition'
export type { PalletInstance } from './pallet-instance'
export * from './runtime'
