import { equalBytes } from '../bytes'
import { blake2_256 } from './hash'
import { secp256k1 } from './libraries'
import { deriveSeed, type Scheme } from './scheme'

/** Ethereum's tools count the recovery id from 27. */
const LEGACY_RECOVERY_OFFSET = 27

function recover(signature: Uint8Array, digest: Uint8Array): Uint8Array | undefined {
  const id = signature[64] as number
  try {
    return secp256k1()
      .Signature.fromBytes(signature.subarray(0, 64), 'compact')
      .addRecoveryBit(id >= LEGACY_RECOVERY_OFFSET ? id - LEGACY_RECOVERY_OFFSET : id)
      .recoverPublicKey(digest)
      .toBytes(true)
  } catch {
    return undefined
  }
}

/** An ecdsa account is the hash of its compressed public key. */
export const ecdsa: Scheme = {
  derive(root, path) {
    const seed = deriveSeed('Secp256k1HDKD', root, path)
    if (!secp256k1().utils.isValidSecretKey(seed))
      throw new TypeError('the seed is no ecdsa key: it is zero or too large')
    const publicKey = secp256k1().getPublicKey(seed, true)
    const sign = (message: Uint8Array): Uint8Array => {
      const signature = secp256k1().sign(blake2_256(message), seed)
      return Uint8Array.of(...signature.toBytes('compact'), signature.recovery)
    }
    return { seed, publicKey, accountId: blake2_256(publicKey), sign }
  },

  verify(signature, message, accountId) {
    const publicKey = recover(signature, blake2_256(message))
    return publicKey !== undefined && equalBytes(blake2_256(publicKey), accountId)
  },
}
