import { fromHex, type Hex, toHex } from '../bytes'
import { encode, text, u64 } from '../codec'
import { blake2_256 } from './hash'
import { utilCrypto } from './libraries'
import type { Junction } from './scheme'
import { type MultiSignature, SCHEMES } from './signature'

export interface Signer<Signature = MultiSignature> {
  readonly id: Hex
  sign(message: Uint8Array): Signature
}

export interface KeyPair extends Signer {
  readonly publicKey: Hex
  /** A seed that gives this key with no derivation. After a soft step there is none. */
  readonly seed: Hex | undefined
}

export const SIGNATURE_TYPES = { sr25519: 'Sr25519', ed25519: 'Ed25519', ecdsa: 'Ecdsa' } as const
export type SchemeName = keyof typeof SIGNATURE_TYPES

/** Substrate's public development phrase, which a URI that starts with a slash stands on, and its seed. */
const DEV_PHRASE = 'bottom drive obey lake curtain smoke basket hold race lonely fit walk'
const DEV_SEED = '0xfac7959dbfe72f052e5a0c3c8d6530f202b02fd8f9f5ca3580ec8deb7797479e'

const SECRET_URI = /^(?<phrase>[^/]*)(?<path>(?:\/\/?[^/]+)*)(?:\/\/\/(?<password>.*))?$/

function junction(step: string): Junction {
  const name = step.replace(/^\/+/, '')
  const isNumber = /^\+?\d+$/.test(name) && BigInt(name) < 2n ** 64n
  const encoded = isNumber ? encode(u64, BigInt(name)) : encode(text, name)
  const chainCode = new Uint8Array(32)
  chainCode.set(encoded.length > 32 ? blake2_256(encoded) : encoded)
  return { hard: step.startsWith('//'), chainCode }
}

// The errors do not quote the input: it is a secret.
function rootSeed(phrase: string, password: string): Uint8Array {
  if (phrase === '' && password === '') return fromHex(DEV_SEED)
  if (phrase.startsWith('0x')) {
    if (!/^0x[\da-f]{64}$/i.test(phrase)) throw new TypeError('a secret seed must be 32 bytes of hex')
    return fromHex(phrase)
  }
  const words = (phrase || DEV_PHRASE).toLowerCase().split(/\s+/).join(' ')
  if (!utilCrypto().mnemonicValidate(words)) {
    throw new TypeError('the secret phrase is not a valid mnemonic: a derived key is written like //Alice')
  }
  return utilCrypto().mnemonicToMiniSecret(words, password)
}

/** The key of a secret URI: a mnemonic or hex seed, then `//hard` and `/soft` steps, then `///password`. */
export function keyPair(uri: string, scheme: SchemeName = 'sr25519'): KeyPair {
  const parts = uri.trim() === '' ? undefined : SECRET_URI.exec(uri)?.groups
  if (!parts) throw new TypeError('a secret URI has the form PHRASE//hard/soft///password')
  if (!Object.hasOwn(SIGNATURE_TYPES, scheme)) throw new TypeError('the scheme must be sr25519, ed25519 or ecdsa')
  const { phrase = '', path = '', password = '' } = parts
  const type = SIGNATURE_TYPES[scheme]
  const key = SCHEMES[type].derive(rootSeed(phrase.trim(), password), (path.match(/\/\/?[^/]+/g) ?? []).map(junction))
  return {
    id: toHex(key.accountId),
    publicKey: toHex(key.publicKey),
    seed: key.seed && toHex(key.seed),
    sign: (message) => ({ type, value: toHex(key.sign(message)) }),
  }
}
