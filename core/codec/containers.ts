import { type Hex, toHex, utf8 } from '../bytes'
import { encode } from './codec'
import { CodecError, expected, inside } from './error'
import { bytes, bytesUpTo, parseBytes, parseHex, u8, unit } from './primitives'
import type { Reader } from './reader'
import type { TupleValues, Type } from './type'
import { mapped, newtype, withJson } from './wrappers'
import type { Writer } from './writer'

function expectArray(value: readonly unknown[], length?: number): void {
  if (!Array.isArray(value)) throw expected('an array', value)
  if (length !== undefined && value.length !== length) {
    throw new CodecError(`expected ${length} items, got ${value.length}`)
  }
}

function writeItems(writer: Writer, values: readonly unknown[], typeAt: (index: number) => Type): void {
  let index = 0
  try {
    for (; index < values.length; index++) typeAt(index).write(writer, values[index])
  } catch (error) {
    throw inside(index, error)
  }
}

function readItems<T>(reader: Reader, count: number, typeAt: (index: number) => Type<T>): T[] {
  const values: T[] = []
  try {
    while (values.length < count) values.push(typeAt(values.length).read(reader))
  } catch (error) {
    throw inside(values.length, error)
  }
  return values
}

export function vec<T>(item: Type<T>, max = Infinity): Type<readonly T[]> {
  const typeAt = (): Type<T> => item
  // A deferred item counts the level itself: in Rust, `Vec<Call>` has no `Box` inside.
  const isLevel = item.shape.kind !== 'deferred'
  return {
    shape: { kind: 'vec', item, max },
    write(writer, values) {
      expectArray(values)
      if (values.length > max) throw new CodecError(`the length ${values.length} is over the limit of ${max}`)
      writer.compact(values.length)
      if (isLevel) writer.descend()
      writeItems(writer, values, typeAt)
      if (isLevel) writer.ascend()
    },
    read(reader) {
      const count = reader.length(max)
      reader.countItems(count)
      if (isLevel) reader.descend()
      const values = readItems(reader, count, typeAt)
      if (isLevel) reader.ascend()
      return values
    },
  }
}

export function array<T>(item: Type<T>, length: number): Type<readonly T[]> {
  const typeAt = (): Type<T> => item
  return {
    shape: { kind: 'array', item, length },
    write(writer, values) {
      expectArray(values, length)
      writeItems(writer, values, typeAt)
    },
    read: (reader) => readItems(reader, length, typeAt),
  }
}

export function tuple<const Items extends readonly Type[]>(...items: Items): Type<TupleValues<Items>> {
  const typeAt = (index: number): Type => items[index] as Type
  return {
    shape: { kind: 'tuple', items },
    write(writer, values) {
      expectArray(values, items.length)
      writeItems(writer, values, typeAt)
    },
    read: (reader) => readItems(reader, items.length, typeAt) as TupleValues<Items>,
  }
}

function mayBeUndefined({ shape }: Type): boolean {
  return shape.kind === 'newtype' ? mayBeUndefined(shape.inner) : shape.kind === 'option' || shape === unit.shape
}

/** `None` is `undefined`. */
export function option<T>(inner: Type<T>): Type<T | undefined> {
  if (mayBeUndefined(inner)) throw new TypeError('an option of an option or of a unit is ambiguous: use `variants`')
  return {
    shape: { kind: 'option', inner },
    write(writer, value) {
      writer.byte(value === undefined ? 0 : 1)
      if (value !== undefined) inner.write(writer, value)
    },
    read(reader) {
      const tag = reader.byte()
      if (tag > 1) throw new CodecError(`${tag} is not an option tag`)
      return tag === 1 ? inner.read(reader) : undefined
    },
  }
}

const BOUNDED_VEC = 'bounded_collections::bounded_vec::BoundedVec'

/** The metadata does not hold the bound, so a storage declaration whose bound is configured may leave it out. */
export function boundedVec<T>(item: Type<T>, max = Infinity): Type<readonly T[]> {
  return newtype({ path: BOUNDED_VEC, params: { T: item, S: undefined } }, vec(item, max))
}

export function boundedBytes(max = Infinity): Type<Uint8Array> {
  return newtype({ path: BOUNDED_VEC, params: { T: u8, S: undefined } }, bytesUpTo(max))
}

/** `Vec<u8>` held as hex, for bytes that are compared or used as keys. */
export const hexBytes: Type<Hex> = withJson<Hex>(
  {
    ...mapped<Uint8Array, Hex>(bytes, { to: parseHex, from: toHex }),
    // Proofs are made of these, so the bytes in between are spared.
    write(writer, value) {
      if (typeof value !== 'string' || !value.startsWith('0x') || value.length % 2 === 1) {
        throw expected('0x-prefixed hex with an even number of digits', value)
      }
      writer.compact(value.length / 2 - 1)
      writer.hex(value)
    },
    read: (reader) => toHex(reader.view(reader.length())),
  },
  { to: (value) => value, from: hexFromJson },
)

function hexFromJson(json: unknown): Hex {
  // A request can list a hundred thousand keys, and nearly all are spelt as they are held.
  const isCanonical = typeof json === 'string' && json.length % 2 === 0 && /^0x[\da-f]*$/.test(json)
  return isCanonical ? (json as Hex) : toHex(parseBytes(json))
}

/** Substrate's `Bytes`, which is hex in JSON. */
export const OpaqueBytes: Type<Uint8Array> = withJson(bytes, { to: toHex, from: parseBytes })

type Ordered = number | bigint | string

/** What sorts as `key` does in Rust, where text goes by its UTF-8 and an enum by its variants' indices. */
function rank(type: Type, key: unknown): Ordered {
  const { shape } = type
  if (shape.kind === 'newtype' || shape.kind === 'compact') return rank(shape.inner, key)
  if (shape.kind === 'mapped') return rank(shape.inner, shape.conversion.to(key))
  if (shape.kind === 'integer') return key as Ordered
  if (shape.kind === 'text' && typeof key === 'string') return toHex(utf8(key))
  return toHex(shape.kind === 'bytes' ? (key as Uint8Array) : encode(type, key))
}

/** Encodes in key order, whatever the order of the `Map`. */
export function btreeMap<K extends Ordered, V>(key: Type<K>, value: Type<V>, max = Infinity): Type<ReadonlyMap<K, V>> {
  const sorted = (entries: Iterable<readonly [K, V]>): (readonly [K, V])[] =>
    [...entries]
      .map((entry) => [rank(key, entry[0]), entry] as const)
      .sort(([left], [right]) => (left < right ? -1 : left > right ? 1 : 0))
      .map(([, entry]) => entry)
  return mapped(newtype({ path: 'BTreeMap', params: { K: key, V: value } }, vec(tuple(key, value), max)), {
    to(map: ReadonlyMap<K, V>) {
      if (Object.prototype.toString.call(map) !== '[object Map]') throw expected('a Map', map)
      return sorted(map)
    },
    from: (entries) => new Map(sorted(entries)),
  })
}

export function boundedBTreeMap<K extends Ordered, V>(
  key: Type<K>,
  value: Type<V>,
  max = Infinity,
): Type<ReadonlyMap<K, V>> {
  const path = 'bounded_collections::bounded_btree_map::BoundedBTreeMap'
  return newtype({ path, params: { K: key, V: value, S: undefined } }, btreeMap(key, value, max))
}
