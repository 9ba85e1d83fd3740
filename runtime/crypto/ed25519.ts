import { createPublicKey, verify } from 'node:crypto'
import { edwards } from './libraries'
import { deriveSeed, type Scheme } from './scheme'

function opensslAccepts(signature: Uint8Array, message: Uint8Array, publicKey: Uint8Array): boolean {
  const key = { kty: 'OKP', crv: 'Ed25519', x: Buffer.from(publicKey).toString('base64url') }
  return verify(null, message, createPublicKey({ key, format: 'jwk' }), signature)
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
    opensslAccepts(signature, message, publicKey) ||
    edwards().ed25519.verify(signature, message, publicKey, { zip215: true }),
}
