import * as scale from 'scale-ts'
import { copyBytes, fromHex, type Hex, isBytes, textOf, toHex, utf8 } from '../bytes'
import { CodecError, expected } from './error'
import type { IntegerName, IntegerShape, Type } from './type'

function integerShape(name: IntegerName): IntegerShape {
  const bits = BigInt(name.slice(1))
  const min = name.startsWith('i') ? -(2n ** (bits - 1n)) : 0n
  return { kind: 'integer', name, big: bits > 32n, min, max: min + 2n ** bits - 1n }
}

function rangeCheck({ name, big, min, max }: IntegerShape): (value: number | bigint) => void {
  const [low, high] = big ? [min, max] : [Number(min), Number(max)]
  return (value) => {
    if (big ? typeof value !== 'bigint' : !Number.isInteger(value)) {
      throw expected(`${big ? 'a bigint' : 'a whole number'} (${name})`, value)
    }
    if (value < low || value > high) throw new CodecError(`${value} is out of range for ${name}`)
  }
}

function integer<T extends number | bigint>(name: IntegerName, codec: scale.Codec<T>): Type<T> {
  const shape = integerShape(name)
  const size = Number(name.slice(1)) / 8
  const check = rangeCheck(shape)
  return {
    shape,
    write(writer, value) {
      check(value)
      writer.bytes(codec.enc(value))
    },
    read: (reader) => reader.fixed(size, codec.dec),
  }
}

/** A block is mostly these, and scale-ts makes a buffer for each, which was a quarter of a transfer's time. */
function unsigned<T extends number | bigint>(name: IntegerName): Type<T> {
  const shape = integerShape(name)
  const size = Number(name.slice(1)) / 8
  const check = rangeCheck(shape)
  if (shape.big) {
    return {
      shape,
      write: (writer, value) => (check(value), writer.wide(value as bigint, size)),
      read: (reader) => reader.wide(size) as T,
    }
  }
  return {
    shape,
    write: (writer, value) => (check(value), writer.narrow(value as number, size)),
    read: (reader) => reader.narrow(size) as T,
  }
}

export const u8 = unsigned<number>('u8')
export const u16 = unsigned<number>('u16')
export const u32 = unsigned<number>('u32')
export const u64 = unsigned<bigint>('u64')
export const u128 = unsigned<bigint>('u128')
export const i8 = integer('i8', scale.i8)
export const i16 = integer('i16', scale.i16)
export const i32 = integer('i32', scale.i32)
export const i64 = integer('i64', scale.i64)
export const i128 = integer('i128', scale.i128)

/** The unsigned integer that `type` is, or wraps. */
function unsignedShape({ shape }: Type): IntegerShape {
  if (shape.kind === 'newtype') return unsignedShape(shape.inner)
  if (shape.kind === 'integer' && shape.min === 0n) return shape
  throw new TypeError('only an unsigned integer can be compact')
}

export function compact<T extends number | bigint>(inner: Type<T>): Type<T> {
  const shape = unsignedShape(inner)
  const check = rangeCheck(shape)
  return {
    shape: { kind: 'compact', inner },
    label: inner.label,
    write(writer, value) {
      check(value)
      writer.compact(value)
    },
    read(reader) {
      const value = reader.compact()
      if (value > shape.max) throw new CodecError(`the compact ${value} is out of range for ${shape.name}`)
      return (shape.big ? BigInt(value) : Number(value)) as T
    },
  }
}

export const bool: Type<boolean> = {
  shape: { kind: 'bool' },
  write(writer, value) {
    if (typeof value !== 'boolean') throw expected('a boolean', value)
    writer.byte(value ? 1 : 0)
  },
  read(reader) {
    const byte = reader.byte()
    if (byte > 1) throw new CodecError(`${byte} is not a boolean`)
    return byte === 1
  },
}

/** Rust's `()`. */
export const unit: Type<undefined> = {
  shape: { kind: 'tuple', items: [] },
  json: { to: () => null, from: () => undefined },
  write: () => undefined,
  read: () => undefined,
}

/** `Vec<u8>` with at most `max` bytes. */
export function bytesUpTo(max: number): Type<Uint8Array> {
  return {
    shape: { kind: 'bytes', max },
    write(writer, value) {
      if (!isBytes(value)) throw expected('a Uint8Array', value)
      if (value.length > max) throw new CodecError(`the length ${value.length} is over the limit of ${max}`)
      writer.compact(value.length)
      writer.bytes(value)
    },
    read: (reader) => copyBytes(reader.view(reader.length(max))),
  }
}

export const bytes = bytesUpTo(Infinity)

export const text: Type<string> = {
  shape: { kind: 'text' },
  write(writer, value) {
    if (typeof value !== 'string') throw expected('a string', value)
    if (/\p{Surrogate}/u.test(value))
      throw new CodecError('the text has half of a surrogate pair, which UTF-8 cannot hold')
    bytes.write(writer, utf8(value))
  },
  read(reader) {
    const value = textOf(reader.view(reader.length()))
    if (value === undefined) throw new CodecError('the text is not UTF-8')
    return value
  },
}

/** `[u8; length]`: ids, hashes and signatures, which are held as hex. */
export function byteArray(length: number): Type<Hex> {
  return {
    shape: { kind: 'byteArray', length },
    write(writer, value) {
      if (typeof value !== 'string' || value.length !== 2 + 2 * length || !value.startsWith('0x')) {
        throw expected(`${length} bytes as 0x-prefixed hex`, value)
      }
      writer.hex(value)
    },
    read: (reader) => toHex(reader.view(length)),
  }
}

/** Like `fromHex`, for a value that may be anything. */
export function parseHex(value: unknown): Uint8Array {
  if (typeof value !== 'string') throw expected('0x-prefixed hex', value)
  try {
    return fromHex(value)
  } catch {
    throw expected('0x-prefixed hex with an even number of digits', value)
  }
}

/** Substrate reads hashes, keys and opaque bytes with or without `0x`. Anything but bare hex is left as it is. */
export function withHexPrefix(value: unknown): unknown {
  return typeof value === 'string' && !/[^\da-f]/i.test(value) ? `0x${value}` : value
}

/** As serde writes bytes that it does not know to be such. */
export function parseByteList(list: readonly unknown[]): Uint8Array {
  const parsed = new Uint8Array(list.length)
  for (let index = 0; index < list.length; index++) {
    const byte = list[index]
    if (typeof byte !== 'number' || (byte & 0xff) !== byte) {
      const fault = Number.isInteger(byte) ? new CodecError(`${byte} is out of range for u8`) : expected('a byte', byte)
      throw fault.inside(index)
    }
    parsed[index] = byte
  }
  return parsed
}

/** Hex, with or without its prefix, or a list of numbers. */
export function parseBytes(json: unknown): Uint8Array {
  return Array.isArray(json) ? parseByteList(json) : parseHex(withHexPrefix(json))
}
