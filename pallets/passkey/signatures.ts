import {
  assertedMessage,
  challengeText,
  fromHex,
  invalid,
  MIN_AUTHENTICATOR_DATA_SIZE,
  p256PublicKey,
  p256SignatureFromDer,
  type RuntimeServices,
  sha256,
  textOf,
  utf8,
  verifyP256,
  verifyWrapped,
} from '../../runtime'
import { PasskeyCall, type PasskeyPayload } from './types'

/** Clients put this where the challenge was, and the chain puts back the one that it expects. */
const CHALLENGE_PLACEHOLDER = '#rplc#'

/** The codes of `Invalid.Custom`. A signature that is well formed but wrong is `BadSigner`, so 3 is never given. */
const MALFORMED = { signature: 0, publicKey: 1, clientData: 2, authenticatorData: 4 }

/**
 * Refuses the transaction unless the account has signed the passkey, and the passkey the call. Like Frequency, it reads
 * nothing in the assertion: not its origin, flags or counter, nor whether it has a placeholder at all.
 */
export function checkSignatures(payload: PasskeyPayload, runtime: RuntimeServices): void {
  const { passkeyCall, verifiablePasskeySignature: assertion } = payload
  const point = fromHex(payload.passkeyPublicKey)
  if (!verifyWrapped(passkeyCall.accountOwnershipProof, point, passkeyCall.accountId)) invalid('BadSigner')

  const key = p256PublicKey(point) ?? invalid(MALFORMED.publicKey)
  const signature = p256SignatureFromDer(assertion.signature) ?? invalid(MALFORMED.signature)
  const template = textOf(assertion.clientDataJson) ?? invalid(MALFORMED.clientData)
  if (assertion.authenticatorData.length < MIN_AUTHENTICATOR_DATA_SIZE) invalid(MALFORMED.authenticatorData)

  const challenge = challengeText(sha256(runtime.encode(PasskeyCall, passkeyCall)))
  const clientData = utf8(template.replaceAll(CHALLENGE_PLACEHOLDER, challenge))
  if (!verifyP256(signature, assertedMessage(assertion.authenticatorData, clientData), key)) invalid('BadSigner')
}
