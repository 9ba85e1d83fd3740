/** Content identifiers, as Rust's cid 0.11 reads them. It looks at their structure alone, and ignores what follows. */
import { CodecError, Reader, textOf } from '../../runtime'
import { fromMultibase } from './multibase'

const SHA2_256 = { code: 0x12n, size: 32 }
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

function startsWithCid(bytes: Uint8Array): boolean {
  const reader = new Reader(bytes)
  try {
    const [version, codec] = [readVarint(reader), readVarint(reader)]
    // Version 0 is a bare multihash. Only its usual spelling is refused, not one with a multibase prefix.
    if (version === SHA2_256.code && Number(codec) === SHA2_256.size) return reader.remaining >= SHA2_256.size
    const [, digestSize] = [readVarint(reader), readVarint(reader)]
    return version === 1n && digestSize <= Math.min(MAX_DIGEST_BYTES, reader.remaining)
  } catch (error) {
    if (error instanceof CodecError) return false
    throw error
  }
}

/** The binary form of a CID that is given as text. */
export function parseCid(text: Uint8Array, fail: (error: 'InvalidCid' | 'UnsupportedCidVersion') => never): Uint8Array {
  const spelling = textOf(text)
  if (spelling === undefined || text.length <= 2) return fail('InvalidCid')
  if (spelling.startsWith('Qm')) return fail('UnsupportedCidVersion')
  const cid = fromMultibase(text)
  return cid && startsWithCid(cid) ? cid : fail('InvalidCid')
}
