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
} from '../../../core'
import type { RuntimeServices } from '../../../runtime'

export const MODULE = 'pallet_passkey::types'

/** A WebAuthn assertion. */
export const VerifiablePasskeySignature = struct(`${MODULE}::VerifiablePasskeySignature`, {
  /** DER. */
  signature: newtype(`${MODULE}::PasskeySignature`, boundedBytes(96)),
  authenticatorData: boundedBytes(128),
  clientDataJson: boundedBytes(256),
})

/** A compressed P-256 point. */
export const PasskeyPublicKey = newtype(`${MODULE}::PasskeyPublicKey`, byteArray(33))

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
  passkeyPublicKey: PasskeyPublicKey,
  verifiablePasskeySignature: VerifiablePasskeySignature,
  passkeyCall: PasskeyCall,
})
export type PasskeyPayload = Value<typeof PasskeyPayload>

/** What a payload asks for and proves, however it is laid out. */
export interface PasskeyRequest extends PasskeyCall, Omit<PasskeyPayload, 'passkeyCall'> {
  /** The bytes whose hash the passkey signs. */
  signedBytes(runtime: RuntimeServices): Uint8Array
}

export function requestOf({ passkeyCall, ...passkey }: PasskeyPayload): PasskeyRequest {
  return { ...passkey, ...passkeyCall, signedBytes: (runtime) => runtime.encode(PasskeyCall, passkeyCall) }
}
