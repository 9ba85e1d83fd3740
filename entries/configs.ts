/** What the built-in pallets' configs are written with, and what they provide to a pallet of your own. */
export { UNIFIED_SIGNATURES, lookupWithEthereum, perbill, percent, unifiedProofs } from '../core'
export type { Fungibles } from '../pallets/frame/assets'
export type { Freezes, Fungible, Holds, Reserves } from '../pallets/frame/balances'
export type { UnixTime } from '../pallets/frame/timestamp'
export { type AccessKey, p256Key, secp256k1Key, webAuthnKey } from '../pallets/payments/account-keychain/access-keys'
export { type OriginCheck, anyOf, blockLength, blockWeights, isRoot } from '../runtime'
