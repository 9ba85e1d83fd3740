import {
  AccountId,
  boundedBytes,
  byteArray,
  Call,
  MultiSignature,
  newtype,
  struct,
  u32,
  type Value,
} from '../../runtime'

const MODULE = 'pallet_passkey::types'

/** A WebAuthn assertion. */
const VerifiablePasskeySignature = struct(`${MODULE}::VerifiablePasskeySignature`, {
  /** DER. */
  signature: newtype(`${MODULE}::PasskeySignature`, boundedBytes(96)),
  authenticatorData: boundedBytes(128),
  clientDataJson: boundedBytes(256),
})

/** What the passkey signs. */
export const PasskeyCall = struct(`${MODULE}::PasskeyCall`, {
  accountId: AccountId,
  accountNonce: u32,
  /** The account's signature of the passkey's public key. */
  accountOwnershipProof: MultiSignature,
  call: Call,
})
export type PasskeyCall = Value<typeof PasskeyCall>

export const PasskeyPayload = struct(`${MODULE}::PasskeyPayload`, {
  /** A compressed P-256 point. */
  passkeyPublicKey: newtype(`${MODULE}::PasskeyPublicKey`, byteArray(33)),
  verifiablePasskeySignature: VerifiablePasskeySignature,
  passkeyCall: PasskeyCall,
})
export type PasskeyPayload = Value<typeof PasskeyPayload>
