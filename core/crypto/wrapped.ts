/** Wallets put `<Bytes>` tags round whatever they sign that is no transaction, so that it can never pass for one. */
import { concatBytes, type Hex, utf8 } from '../bytes'
import { type MultiSignature, verifySignature } from './signature'

const OPENING = utf8('<Bytes>')
const CLOSING = utf8('</Bytes>')

/** Always adds the tags, also to a payload that has them. */
export function wrapBytes(payload: Uint8Array): Uint8Array {
  return concatBytes([OPENING, payload, CLOSING])
}

export function verifyWrapped(signature: MultiSignature, payload: Uint8Array, signer: Hex): boolean {
  return verifySignature(signature, wrapBytes(payload), signer)
}
