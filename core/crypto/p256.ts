/** ECDSA over NIST P-256 with SHA-256. It accepts and refuses exactly what RustCrypto's `p256` crate does. */
import { createPublicKey, ECDH, type KeyObject, verify } from 'node:crypto'
import { concatBytes, hexDigits } from '../bytes'

const FIELD_PRIME = 0xffffffff00000001000000000000000000000000ffffffffffffffffffffffffn
const SCALAR_SIZE = 32

const POINT_TAG = { evenY: 2, oddY: 3, uncompressed: 4, compact: 5 }
const DER_TAG = { integer: 0x02, sequence: 0x30 }

export type P256PublicKey = KeyObject

/** Both coordinates, or undefined if the bytes are no point of the curve. */
function coordinates(point: Uint8Array): Buffer | undefined {
  try {
    return (ECDH.convertKey(point, 'prime256v1', undefined, undefined, 'uncompressed') as Buffer).subarray(1)
  } catch {
    return undefined
  }
}

/** The compact form stands for the point with the smaller of the two values of y. */
function compactCoordinates(x: Uint8Array): Buffer | undefined {
  const withTag = (tag: number): Buffer | undefined => coordinates(concatBytes([Uint8Array.of(tag), x]))
  const even = withTag(POINT_TAG.evenY)
  return even && 2n * BigInt(`0x${hexDigits(even.subarray(SCALAR_SIZE))}`) > FIELD_PRIME
    ? withTag(POINT_TAG.oddY)
    : even
}

function decodePoint(point: Uint8Array): Buffer | undefined {
  switch (point[0]) {
    case POINT_TAG.evenY:
    case POINT_TAG.oddY:
    case POINT_TAG.uncompressed:
      return coordinates(point)
    case POINT_TAG.compact:
      return compactCoordinates(point.subarray(1))
    default:
      return undefined
  }
}

/** Reads a SEC 1 point: compressed, uncompressed or compact. Undefined if it is not on the curve. */
export function p256PublicKey(point: Uint8Array): P256PublicKey | undefined {
  const xy = decodePoint(point)
  if (!xy) return undefined
  const [x, y] = [xy.toString('base64url', 0, SCALAR_SIZE), xy.toString('base64url', SCALAR_SIZE)]
  return createPublicKey({ format: 'jwk', key: { kty: 'EC', crv: 'P-256', x, y } })
}

/** The digits of a DER integer that is not negative, has no padding to spare and fits a scalar. */
function scalarDigits(content: Uint8Array): Uint8Array | undefined {
  const [first, second] = content
  if (first === undefined || first >= 0x80) return undefined
  const isPadded = first === 0 && second !== undefined
  if (isPadded && second < 0x80) return undefined
  const digits = content.subarray(isPadded ? 1 : 0)
  return digits.length <= SCALAR_SIZE ? digits : undefined
}

/**
 * Turns a DER signature into its 64 bytes, r and then s. Undefined unless it is strict DER, in which lengths this
 * small take one byte. Whether r and s are in range is for `verifyP256` to find.
 */
export function p256SignatureFromDer(der: Uint8Array): Uint8Array | undefined {
  if (der[0] !== DER_TAG.sequence || der[1] !== der.length - 2) return undefined
  const signature = new Uint8Array(2 * SCALAR_SIZE)
  let offset = 2
  for (const scalarEnd of [SCALAR_SIZE, 2 * SCALAR_SIZE]) {
    const end = offset + 2 + (der[offset + 1] ?? 0)
    const digits = der[offset] === DER_TAG.integer ? scalarDigits(der.subarray(offset + 2, end)) : undefined
    if (!digits) return undefined
    signature.set(digits, scalarEnd - digits.length)
    offset = end
  }
  return offset === der.length ? signature : undefined
}

/** `signature` is r and then s. A high s is as good as a low one: authenticators give either. */
export function verifyP256(signature: Uint8Array, message: Uint8Array, key: P256PublicKey): boolean {
  return (
    signature.length === 2 * SCALAR_SIZE && verify('sha256', message, { key, dsaEncoding: 'ieee-p1363' }, signature)
  )
}
