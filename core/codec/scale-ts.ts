/** Between the kit's types and the codecs of scale-ts, on which polkadot-api is built. */
import { type Codec, createCodec, createDecoder } from 'scale-ts'
import { copyBytes, isBytes } from '../bytes'
import { decode, encode } from './codec'
import { NO_SCOPE, type Scope } from './context'
import { type Cursor, Reader } from './reader'
import type { Type } from './type'
import { mapped } from './wrappers'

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
    (input) => readAtCursor(isBytes(input) && !('i' in input) ? copyBytes(input) : input),
  )
}

/**
 * A scale-ts `Codec` as a type. A codec cannot say what its bytes are, so `layout` does, for the metadata. It also
 * checks the bytes in both directions, which scale-ts does not.
 */
export function fromCodec<T, Layout>(codec: Codec<T>, layout: Type<Layout>): Type<T> {
  return mapped(layout, {
    to: (value: T) => decode(layout, codec.enc(value)),
    from: (value) => codec.dec(encode(layout, value)),
  })
}
