import {
  assertedMessage,
  challengeText,
  eip712,
  fromHex,
  type Hex,
  invalid,
  MIN_AUTHENTICATOR_DATA_SIZE,
  p256PublicKey,
  p256SignatureFromDer,
  type PayloadFormat,
  type ProofCheck,
  sha256,
  textOf,
  utf8,
  verifyP256,
} from '../../../core'
import type { RuntimeServices } from '../../../runtime'
import { PasskeyPublicKey, type PasskeyRequest } from './types'

/** Clients put this where the challenge was, and the chain puts back the one that it expects. */
const CHALLENGE_PLACEHOLDER = '#rplc#'

/** The codes of `Invalid.Custom`. A signature that is well formed but wrong is `BadSigner`, so 3 is never given. */
const MALFORMED = { signature: 0, publicKey: 1, clientData: 2, authenticatorData: 4 }

const OWNERSHIP: PayloadFormat<Hex> = {
  scale: PasskeyPublicKey,
  typed: eip712.mapped(eip712.struct('PasskeyPublicKey', { publicKey: eip712.bytes }), (publicKey: Hex) => ({
    publicKey,
  })),
}

/**
 * Refuses the transaction unless the account has signed the passkey, and the passkey the call. Like Frequency, it reads
 * nothing in the assertion: not its origin, flags or counter, nor whether it has a placeholder at all.
 */
export function checkSignatures(request: PasskeyRequest, runtime: RuntimeServices, checkProof: ProofCheck): void {
  const { passkeyPublicKey, verifiablePasskeySignature: assertion } = request
  if (!checkProof(request.accountOwnershipProof, request.accountId, OWNERSHIP, passkeyPublicKey)) invalid('BadSigner')

  const key = p256PublicKey(fromHex(passkeyPublicKey)) ?? invalid(MALFORMED.publicKey)
  const signature = p256SignatureFromDer(assertion.signature) ?? invalid(MALFORMED.signature)
  const template = textOf(assertion.clientDataJson) ?? invalid(MALFORMED.clientData)
  if (assertion.authenticatorData.length < MIN_AUTHENTICATOR_DATA_SIZE) invalid(MALFORMED.authenticatorData)

  const challenge = challengeText(sha256(request.signedBytes(runtime)))
  const clientData = utf8(template.replaceAll(CHALLENGE_PLACEHOLDER, challenge))
  if (!verifyP256(signature, assertedMessage(assertion.authenticatorData, clientData), key)) invalid('BadSigner')
}
