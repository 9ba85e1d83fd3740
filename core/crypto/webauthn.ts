/** A WebAuthn authenticator signs no message directly: the message is the challenge inside the browser's client data. */
import { createHash } from 'node:crypto'
import { concatBytes } from '../bytes'

/** The relying party's hash, the flags and the signature counter. */
export const MIN_AUTHENTICATOR_DATA_SIZE = 32 + 1 + 4

export function sha256(data: Uint8Array): Uint8Array {
  return new Uint8Array(createHash('sha256').update(data).digest())
}

/** A challenge as the client data spells it. */
export function challengeText(challenge: Uint8Array): string {
  return Buffer.from(challenge).toString('base64url')
}

/** The bytes that an assertion's signature covers. */
export function assertedMessage(authenticatorData: Uint8Array, clientDataJson: Uint8Array): Uint8Array {
  return concatBytes([authenticatorData, sha256(clientDataJson)])
}
