import { equalBytes } from '../bytes'
import { blake2_256 } from './hash'
import { secp256k1 } from './libraries'
import { deriveSeed, type Scheme } from './scheme'

/** Ethereum's tools count the recovery id from 27. */
const LEGACY_RECOVERY_OFFSET = 27

/** The key that signed `digest`. As in Substrate, a high s is as good as a low one. */
export function recoverKey(
  signature: Uint8Array,
  digest: Uint8Array,
  form: 'compressed' | 'uncompressed',
): Uint8Array | undefined {
  const id = signature[64] as number
  try {
    return secp256k1()
      .Signature.fromBytes(signature.subarray(0, 64), 'compact')
      .addRecoveryBit(id >= LEGACY_RECOVERY_OFFSET ? id - LEGACY_RECOVERY_OFFSET : id)
      .recoverPublicKey(digest)
      .toBytes(form === 'compressed')
  } catch {
    return undefined
  }
}

export function signDigest(digest: Uint8Array, secret: Uint8Array): Uint8Array {
  const signature = secp256k1().sign(digest, secret)
  return Uint8Array.of(...signature.toBytes('compact'), signature.recovery)
}

/** An ecdsa account is the hash of its compressed public key. */
export const ecdsa: Scheme = {
  derive(root, path) {
    const seed = deriveSeed('Secp256k1HDKD', root, path)
    if (!secp256k1().utils.isValidSecretKey(seed))
      throw new TypeError('the seed is no ecdsa key: it is zero or too large')
    const publicKey = secp256k1().getPublicKey(seed, true)
    const sign = (message: Uint8Array): Uint8Array => signDigest(blake2_256(message), seed)
    return { seed, publicKey, accountId: blake2_256(publicKey), sign }
  },

  verify(signature, message, accountId) {
    const publicKey = recoverKey(signature, blake2_256(message), 'compressed')
    return publicKey !== undefined && equalBytes(blake2_256(publicKey), accountId)
  },
}
