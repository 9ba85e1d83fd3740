import * as schnorrkel from '@polkadot-labs/schnorrkel-wasm'
import { concatBytes, fromHex, hexDigits, utf8 } from '../bytes'
import { memoized } from '../support'
import { blake2_512 } from './hash'
import { edwards } from './libraries'
import { type Junction, type Scheme, type SecretKey, toScalar } from './scheme'
import { Transcript } from './transcript'

const GROUP_ORDER = 2n ** 252n + 27742317777372353535851937790883648493n
/** The top bit of a signature tells it from an ed25519 one. */
const MARKER = 1n << 255n
/** The library's secrets are scalars times the cofactor. */
const COFACTOR = 8n

function fromScalar(scalar: bigint): Uint8Array {
  return fromHex(`0x${scalar.toString(16).padStart(64, '0')}`).reverse()
}

const isPoint = memoized(100_000, (digits: string): boolean => {
  try {
    edwards().RistrettoPoint.fromHex(digits)
    return true
  } catch {
    return false
  }
})

/** The library's nonces are random. These come from the key and the message, so a test repeats hash for hash. */
function sign(secret: Uint8Array, publicKey: Uint8Array, message: Uint8Array): Uint8Array {
  // Not the secret's second half, which a soft derivation fills at random.
  const key = secret.subarray(0, 32)
  const nonce = toScalar(blake2_512(concatBytes([key, message]))) % GROUP_ORDER
  const commitment = schnorrkel.sr25519_pubkey(concatBytes([fromScalar(nonce * COFACTOR), key]))
  const challenge = new Transcript('SigningContext')
    .append('', utf8('substrate'))
    .append('sign-bytes', message)
    .append('proto-name', utf8('Schnorr-sig'))
    .append('sign:pk', publicKey)
    .append('sign:R', commitment)
    .challenge('sign:c')
  const response = (toScalar(challenge) * (toScalar(key) / COFACTOR) + nonce) % GROUP_ORDER
  return concatBytes([commitment, fromScalar(response + MARKER)])
}

function derive(seed: Uint8Array, path: readonly Junction[]): SecretKey {
  let pair = schnorrkel.sr25519_keypair_from_seed(seed)
  let lastSeed: Uint8Array | undefined = seed
  for (const { hard, chainCode } of path) {
    pair = (hard ? schnorrkel.sr25519_derive_keypair_hard : schnorrkel.sr25519_derive_keypair_soft)(pair, chainCode)
    lastSeed = hard && lastSeed ? schnorrkel.sr25519_derive_seed_hard(lastSeed, chainCode) : undefined
  }
  const [secret, publicKey] = [pair.slice(0, 64), pair.slice(64)]
  isPoint.remember(hexDigits(publicKey), true)
  return { seed: lastSeed, publicKey, accountId: publicKey, sign: (message) => sign(secret, publicKey, message) }
}

function verify(signature: Uint8Array, message: Uint8Array, accountId: Uint8Array): boolean {
  // On a malformed signature or key the library panics, which leaks its memory.
  const response = toScalar(signature.subarray(32)) - MARKER
  if (response < 0n || response >= GROUP_ORDER || !isPoint(hexDigits(accountId))) return false
  return schnorrkel.sr25519_verify(accountId, message, signature)
}

export const sr25519: Scheme = { derive, verify }
