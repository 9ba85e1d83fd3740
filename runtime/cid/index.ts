/** Content identifiers, as Rust's cid 0.11 reads them. It looks at their structure alone, and ignores what follows. */
import { CodecError, concatBytes, Reader, sha256, textOf } from '../../core'
import { fromMultibase } from './multibase'

export { toMultibase } from './multibase'

/** Multihash codes. */
export const HASH_CODES = { sha2_256: 0x12n, blake3: 0x1en }

const SHA2_256 = { code: HASH_CODES.sha2_256, size: 32 }
const RAW_CODEC = 0x55
const MAX_DIGEST_BYTES = 64
const MAX_VARINT_BYTES = 10

/** Seven bits a byte, lowest first. Bits past the 64th are dropped. */
function readVarint(reader: Reader): bigint {
  let value = 0n
  for (let index = 0; index < MAX_VARINT_BYTES; index++) {
    const byte = reader.byte()
    value |= BigInt(byte & 0x7f) << BigInt(7 * index)
    if (byte === 0 && index > 0) throw new CodecError('the varint is not in its shortest form')
    if (byte < 0x80) return BigInt.asUintN(64, value)
  }
  throw new CodecError('the varint is too long')
}

/** Undefined unless the bytes start with a CID. */
function hashCodeOf(bytes: Uint8Array): bigint | undefined {
  const reader = new Reader(bytes)
  try {
    const [version, codec] = [readVarint(reader), readVarint(reader)]
    // Version 0 is a bare multihash. Only its usual spelling is refused, not one with a multibase prefix.
    if (version === SHA2_256.code && Number(codec) === SHA2_256.size)
      return reader.remaining >= SHA2_256.size ? SHA2_256.code : undefined
    const [hashCode, digestSize] = [readVarint(reader), readVarint(reader)]
    return version === 1n && digestSize <= Math.min(MAX_DIGEST_BYTES, reader.remaining) ? hashCode : undefined
  } catch (error) {
    if (error instanceof CodecError) return undefined
    throw error
  }
}

/** The binary form of a CID that is given as text. It may use any hash function unless `hashCodes` lists some. */
export function parseCid(
  text: Uint8Array,
  fail: (error: 'InvalidCid' | 'UnsupportedCidVersion') => never,
  hashCodes?: readonly bigint[],
): Uint8Array {
  const spelling = textOf(text)
  if (spelling === undefined || text.length <= 2) return fail('InvalidCid')
  if (spelling.startsWith('Qm')) return fail('UnsupportedCidVersion')
  const cid = fromMultibase(text) ?? fail('InvalidCid')
  const hashCode = hashCodeOf(cid) ?? fail('InvalidCid')
  return !hashCodes || hashCodes.includes(hashCode) ? cid : fail('InvalidCid')
}

/** The binary CID of a file that is one raw block: version 1, with SHA2-256. */
export function cidOf(file: Uint8Array): Uint8Array {
  return concatBytes([Uint8Array.of(1, RAW_CODEC, Number(SHA2_256.code), SHA2_256.size), sha256(file)])
}
