import { isBytes } from '../bytes'
import { NO_SCOPE, type Scope } from './context'
import { expected } from './error'
import { Reader } from './reader'
import type { Type } from './type'
import { type Digester, Writer } from './writer'

const scratch = new Writer()

export function encode<T>(type: Pick<Type<T>, 'write'>, value: NoInfer<T>, scope: Scope = NO_SCOPE): Uint8Array {
  return scratch.capture(scope, type, value)
}

/** Spares the copy of an encoding that is only needed for its hash. */
export function digestOf<T>(type: Pick<Type<T>, 'write'>, value: NoInfer<T>, digest: Digester): Uint8Array {
  return scratch.capture(NO_SCOPE, type, value, digest)
}

/** Decodes all of `bytes`, which need not be trusted. */
export function decode<T>(
  type: Pick<Type<T>, 'read'>,
  bytes: Uint8Array,
  scope: Scope = NO_SCOPE,
  maxItems = Infinity,
): T {
  if (!isBytes(bytes)) throw expected('a Uint8Array to decode', bytes)
  const reader = new Reader(bytes, scope)
  reader.maxItems = maxItems
  const value = type.read(reader)
  reader.expectEnd()
  return value
}
