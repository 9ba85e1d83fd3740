import { concatBytes, hexDigits } from '../bytes'
import { encode, text } from '../codec'
import { blake2_256 } from './hash'

/** One step of a derivation path: `//hard` or `/soft`. */
export interface Junction {
  readonly hard: boolean
  readonly chainCode: Uint8Array
}

export interface SecretKey {
  /** A seed that gives this key with no derivation. After a soft step there is none. */
  readonly seed: Uint8Array | undefined
  readonly publicKey: Uint8Array
  readonly accountId: Uint8Array
  sign(message: Uint8Array): Uint8Array
}

export interface Scheme {
  derive(seed: Uint8Array, path: readonly Junction[]): SecretKey
  verify(signature: Uint8Array, message: Uint8Array, accountId: Uint8Array): boolean
}

/** Reads a little-endian number. */
export function toScalar(bytes: Uint8Array): bigint {
  return BigInt(`0x${hexDigits(bytes.toReversed())}`)
}

/** Derivation for the schemes that have only hard steps. */
export function deriveSeed(domain: string, root: Uint8Array, path: readonly Junction[]): Uint8Array {
  return path.reduce((seed, { hard, chainCode }) => {
    if (!hard) throw new TypeError('only sr25519 keys have soft derivation: write // in place of /')
    return blake2_256(concatBytes([encode(text, domain), seed, chainCode]))
  }, root)
}
