import { isRecord } from '../support'
import { CodecError, expected } from './error'
import type { Type } from './type'

export const BIT_ORDER = 'bitvec::order::Lsb0'

function pack(flags: readonly boolean[]): Uint8Array {
  if (!Array.isArray(flags)) throw expected('an array of booleans', flags)
  const packed = new Uint8Array(Math.ceil(flags.length / 8))
  for (const [index, flag] of flags.entries()) {
    if (typeof flag !== 'boolean') throw expected('a boolean', flag).inside(index)
    if (flag) packed[index >> 3] = (packed[index >> 3] as number) | (1 << (index & 7))
  }
  return packed
}

function unpack(packed: ArrayLike<number>, length: number): boolean[] {
  return Array.from({ length }, (_, index) => (((packed[index >> 3] as number) >> (index & 7)) & 1) === 1)
}

function bitsFromJson(json: unknown): boolean[] {
  const { bits: length, data } = isRecord(json) ? json : {}
  if (typeof length !== 'number' || length >>> 0 !== length || !Array.isArray(data)) {
    throw expected('an object with a number of bits and their data', json)
  }
  if (data.some((byte) => (byte & 0xff) !== byte)) throw new CodecError('the data of the bits must be bytes')
  if (length > 8 * data.length) throw new CodecError(`${length} bits do not fit in ${data.length} bytes`)
  return unpack(data, length)
}

/** Rust's `BitVec<u8, Lsb0>`. */
export const bits: Type<readonly boolean[]> = {
  shape: { kind: 'bits' },
  json: {
    to: (flags) => ({ order: BIT_ORDER, head: { width: 8, index: 0 }, bits: flags.length, data: [...pack(flags)] }),
    from: bitsFromJson,
  },
  write(writer, flags) {
    const packed = pack(flags)
    writer.compact(flags.length)
    writer.bytes(packed)
  },
  read(reader) {
    const length = Number(reader.compact())
    return unpack(reader.view(Math.ceil(length / 8)), length)
  },
}
