/** What keeps a hostile message cheap to decode. As in Rust, the limits apply to decoding only. */
import { CodecError, deferred, newtype, Reader, type Type, vec } from '../../../core'

/** Instructions in a message, with those of the messages inside it. */
export const MAX_INSTRUCTIONS_TO_DECODE = 100
/** Lists and boxes inside each other, in a message that comes from another chain. */
export const MAX_XCM_DECODE_DEPTH = 8
export const MAX_ITEMS_IN_ASSETS = 20
export const MAX_JUNCTIONS = 8

class MessageReader extends Reader {
  instructionsLeft = MAX_INSTRUCTIONS_TO_DECODE
}

/** Reads on from where `outer` stands, under the limits of `inner`. */
function continueWith<T>(outer: Reader, inner: Reader, type: Pick<Type<T>, 'read'>): T {
  inner.offset = outer.offset
  const value = type.read(inner)
  outer.offset = inner.offset
  return value
}

/** The same type, which refuses input that is nested deeper than `depth`. */
export function withDepthLimit<T>(type: Type<T>, depth: number = MAX_XCM_DECODE_DEPTH): Type<T> {
  return { ...type, read: (reader) => continueWith(reader, new Reader(reader.bytes, reader.scope, depth), type) }
}

/** Rust's `Arc`, which counts as a level of nesting. */
export function boxed<T>(type: Type<T>): Type<T> {
  return {
    ...type,
    read(reader) {
      reader.descend()
      const value = type.read(reader)
      reader.ascend()
      return value
    },
  }
}

/** A list of instructions, whose count is shared with the lists inside it. */
export function program<T>(path: string, instruction: () => Type<T>): Type<readonly T[]> {
  const type: Type<readonly T[]> = {
    ...newtype({ path, params: { Call: undefined } }, vec(deferred(instruction))),
    read(reader) {
      if (!(reader instanceof MessageReader)) {
        return continueWith(reader, new MessageReader(reader.bytes, reader.scope, reader.depthLeft), type)
      }
      const start = reader.offset
      reader.instructionsLeft -= reader.length()
      if (reader.instructionsLeft < 0) {
        throw new CodecError(`the message has more than ${MAX_INSTRUCTIONS_TO_DECODE} instructions`)
      }
      reader.offset = start
      return vec(instruction()).read(reader)
    },
  }
  return type
}
