import { createHash, createPublicKey, verify } from 'node:crypto'
import { edwards } from './libraries'
import { deriveSeed, type Scheme, toScalar } from './scheme'

function opensslAccepts(signature: Uint8Array, message: Uint8Array, publicKey: Uint8Array): boolean {
  const key = { kty: 'OKP', crv: 'Ed25519', x: Buffer.from(publicKey).toString('base64url') }
  return verify(null, message, createPublicKey({ key, format: 'jwk' }), signature)
}

/** The library's own ZIP-215 mode hashes the points as it re-encodes them. The rule is to hash them as they came. */
function zip215Accepts(signature: Uint8Array, message: Uint8Array, publicKey: Uint8Array): boolean {
  const { Point } = edwards().ed25519
  const commitment = signature.subarray(0, 32)
  const response = toScalar(signature.subarray(32))
  if (response >= Point.Fn.ORDER) return false
  const challenge = toScalar(createHash('sha512').update(commitment).update(publicKey).update(message).digest())
  try {
    const claimed = Point.fromBytes(publicKey, true).multiplyUnsafe(challenge % Point.Fn.ORDER)
    return claimed.add(Point.fromBytes(commitment, true)).subtract(Point.BASE.multiplyUnsafe(response)).isSmallOrder()
  } catch {
    // The key or the commitment is no point of the curve.
    return false
  }
}

export const ed25519: Scheme = {
  derive(root, path) {
    const seed = deriveSeed('Ed25519HDKD', root, path)
    const curve = edwards().ed25519
    const publicKey = curve.getPublicKey(seed)
    return { seed, publicKey, accountId: publicKey, sign: (message) => curve.sign(message, seed) }
  },

  // Substrate follows ZIP-215, which accepts all that OpenSSL does and some edge cases more. OpenSSL is much faster.
  verify: (signature, message, publicKey) =>
    opensslAccepts(signature, message, publicKey) || zip215Accepts(signature, message, publicKey),
}
