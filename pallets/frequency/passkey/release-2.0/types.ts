import { AccountId, Call, MultiSignature, struct, u32, type Value } from '../../../../core'
import { MODULE, PasskeyPublicKey, type PasskeyRequest, VerifiablePasskeySignature } from '../types'

const PasskeyCallV2 = struct(`${MODULE}::PasskeyCallV2`, { accountId: AccountId, accountNonce: u32, call: Call })

/** The passkey does not sign the account's proof, so the two signatures can be made in either order. */
export const PasskeyPayloadV2 = struct(`${MODULE}::PasskeyPayloadV2`, {
  passkeyPublicKey: PasskeyPublicKey,
  verifiablePasskeySignature: VerifiablePasskeySignature,
  accountOwnershipProof: MultiSignature,
  passkeyCall: PasskeyCallV2,
})
export type PasskeyPayloadV2 = Value<typeof PasskeyPayloadV2>

export function requestOfV2({ passkeyCall, ...proofs }: PasskeyPayloadV2): PasskeyRequest {
  return { ...proofs, ...passkeyCall, signedBytes: (runtime) => runtime.encode(PasskeyCallV2, passkeyCall) }
}
