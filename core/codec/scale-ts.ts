/** Between the kit's types and the codecs of scale-ts, on which polkadot-api is built. */
import { isDraftable } from 'immer'
import { type Codec, createCodec, createDecoder } from 'scale-ts'
import { copyBytes, equalBytes, fromHex, isBytes } from '../bytes'
import { describe, messageOf } from '../support'
import { decode, encode } from './codec'
import { NO_SCOPE, type Scope } from './context'
import { CodecError, expected } from './error'
import { type Cursor, Reader } from './reader'
import { isType, type Type } from './type'
import { deferred, mapped } from './wrappers'

/** Any type as a scale-ts `Codec`, alone or inside one of its structs. It stays strict about its own bytes. */
export function toCodec<T>(type: Type<T>, scope: Scope = NO_SCOPE): Codec<T> {
  const readAtCursor = createDecoder((bytes) => {
    const cursor = bytes as Cursor
    const reader = new Reader(new Uint8Array(cursor.buffer, cursor.i), scope)
    const value = type.read(reader)
    cursor.i += reader.offset
    return value
  })
  return createCodec(
    (value: T) => encode(type, value, scope),
    // scale-ts would read a view from the start of its whole buffer.
    (input) =>
      readAtCursor(
        typeof input === 'string' ? fromHex(input) : isBytes(input) && !('i' in input) ? copyBytes(input) : input,
      ),
  )
}

/** Storage shares its values between calls and blocks, and only such data can be frozen. */
function isPlain(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || isBytes(value)) return true
  return isDraftable(value) && Object.values(value).every(isPlain)
}

/** A scale-ts `Codec` as a type. It cannot say what its bytes are, so `layout` does, for the metadata, and checks them. */
export function fromCodec<T, Layout>(codec: Codec<T>, layout: Type<Layout>): Type<T> {
  if (typeof codec?.enc !== 'function' || !isType(layout ?? null))
    throw new TypeError('fromCodec takes a scale-ts codec, and then a type of the kit with the same bytes')
  function bytesOf(value: T): Uint8Array {
    if (!isPlain(value)) throw expected('plain data, with no instance of a class such as Date', value)
    try {
      return codec.enc(value)
    } catch (cause) {
      throw new CodecError(`its codec cannot encode ${describe(value)}: ${messageOf(cause)}`)
    }
  }
  return deferred((scope) =>
    mapped(layout, {
      to: (value: T) => decode(layout, bytesOf(value), scope),
      from(inner) {
        const bytes = encode(layout, inner, scope)
        const value = codec.dec(bytes)
        if (!equalBytes(bytesOf(value), bytes)) throw new CodecError('its codec does not read all bytes of its layout')
        return value
      },
    }),
  )
}
