import { fromHex, type Hex } from '../bytes'
import { byteArray, type Value, variants } from '../codec'
import { ecdsa } from './ecdsa'
import { ed25519 } from './ed25519'
import { sr25519 } from './sr25519'

export const MultiSignature = variants('sp_runtime::MultiSignature', {
  Ed25519: byteArray(64),
  Sr25519: byteArray(64),
  Ecdsa: byteArray(65),
})
export type MultiSignature = Value<typeof MultiSignature>

export const SCHEMES = { Ed25519: ed25519, Sr25519: sr25519, Ecdsa: ecdsa }

export function verifySignature(signature: MultiSignature, message: Uint8Array, signer: Hex): boolean {
  const [bytes, accountId] = [fromHex(signature.value), fromHex(signer)]
  const isWellSized = bytes.length === (signature.type === 'Ecdsa' ? 65 : 64) && accountId.length === 32
  return isWellSized && SCHEMES[signature.type].verify(bytes, message, accountId)
}
