/** Ethereum's keys on a chain with 32-byte accounts. Such a key's account is its address and then twelve bytes 0xEE. */
import { concatBytes, fromHex, type Hex, hexDigits, toHex, utf8 } from '../bytes'
import { byteArray, type Type, variants } from '../codec'
import { recoverKey, signDigest } from './ecdsa'
import { keccak256 } from './hash'
import { keyPair, type Signer } from './keys'
import { secp256k1 } from './libraries'
import { type MultiSignature, verifySignature } from './signature'

const PADDING = 'ee'.repeat(12)

export function ethereumAccount(address: Hex): Hex {
  return `${address}${PADDING}`
}

/** Undefined if the account is not an Ethereum key's. */
export function ethereumAddress(account: Hex): Hex | undefined {
  return account.endsWith(PADDING) ? (account.slice(0, -PADDING.length) as Hex) : undefined
}

/** EIP-55: the case of the letters is a checksum. */
export function checksummedAddress(address: Hex): string {
  const digits = address.slice(2)
  const hash = hexDigits(keccak256(utf8(digits)))
  return `0x${digits.replace(/[a-f]/g, (letter, at: number) => (hash.charAt(at) >= '8' ? letter.toUpperCase() : letter))}`
}

function addressOfKey(uncompressed: Uint8Array): Hex {
  return toHex(keccak256(uncompressed.subarray(1)).subarray(-20))
}

/** EIP-191: what a wallet signs when it is given a message. */
function personalMessage(message: Uint8Array): Uint8Array {
  return concatBytes([utf8(`\x19Ethereum Signed Message:\n${message.length}`), message])
}

function verifyEthereum(signature: Uint8Array, message: Uint8Array, account: Hex): boolean {
  const address = ethereumAddress(account)
  if (!address || signature.length !== 65) return false
  return [message, personalMessage(message)].some((signed) => {
    const key = recoverKey(signature, keccak256(signed), 'uncompressed')
    return key !== undefined && addressOfKey(key) === address
  })
}

/** It encodes as a `MultiSignature`, and its `Ecdsa` is an Ethereum key's. */
export const UnifiedSignature: Type<MultiSignature> = variants('common_primitives::signatures::UnifiedSignature', {
  Ed25519: byteArray(64),
  Sr25519: byteArray(64),
  Ecdsa: byteArray(65),
})

/** An Ethereum key may sign the Keccak hash of the message itself, or sign it as a wallet does. */
export function verifyUnified(signature: MultiSignature, message: Uint8Array, signer: Hex): boolean {
  if (signature.type !== 'Ecdsa') return verifySignature(signature, message, signer)
  return verifyEthereum(fromHex(signature.value), message, signer)
}

export interface EthereumKey extends Signer {
  /** Twenty bytes. */
  readonly address: Hex
}

/** From a private key in hex, or a development name such as `//Alice`. It signs a message's Keccak hash. */
export function ethereumKey(secret: string): EthereumKey {
  // Ethereum's wallets turn a mnemonic into another key than Substrate does.
  if (!/^(0x|\/\/)/.test(secret))
    throw new TypeError('an Ethereum key is made from 32 bytes of hex, or a name like //Alice')
  const seed = fromHex(keyPair(secret, 'ecdsa').seed as Hex)
  const address = addressOfKey(secp256k1().getPublicKey(seed, false))
  return {
    id: ethereumAccount(address),
    address,
    sign: (message) => ({ type: 'Ecdsa', value: toHex(signDigest(keccak256(message), seed)) }),
  }
}
