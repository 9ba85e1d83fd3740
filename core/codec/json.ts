/**
 * The JSON form of SCALE values, as Rust's serde writes it: snake_case fields, externally tagged enums, null for
 * `None`. RPC parameters, RPC answers and genesis configs go through it. Integers of 64 bits and more stay bigints.
 */
import { toHex } from '../bytes'
import { snakeCase } from '../names'
import { isRecord } from '../support'
import { bits } from './bits'
import { encode } from './codec'
import { MAX_DEPTH, NO_SCOPE, type Scope } from './context'
import { payloadType, type Variant } from './enum'
import { CodecError, expected, inside } from './error'
import { parseByteList, parseHex, withHexPrefix } from './primitives'
import type { Fields, FieldValues, IntegerShape, Type, VariantShape } from './type'

type Spelling = (key: string) => string

interface Place {
  readonly scope: Scope
  /** How many deferred types lead here. Only they can nest without end. */
  readonly depth: number
}

export function toJson<T>(type: Type<T>, value: NoInfer<T>, scope: Scope = NO_SCOPE): unknown {
  if (type.json) return type.json.to(value)
  const { shape } = type
  switch (shape.kind) {
    case 'bytes':
      return [...(value as Uint8Array)]
    case 'vec':
    case 'array':
      return (value as unknown[]).map((item) => toJson(shape.item, item, scope))
    case 'tuple':
      return shape.items.map((item, index) => toJson(item, (value as unknown[])[index], scope))
    case 'option':
      return value === undefined ? null : toJson(shape.inner, value, scope)
    case 'compact':
    case 'newtype':
      return toJson(shape.inner, value, scope)
    case 'struct':
      return fieldsToJson(shape.fields, value as Record<string, unknown>, snakeCase, scope)
    case 'enum': {
      const variant = value as Variant
      const payload = payloadType(findVariant(shape.variants, variant.type).payload)
      return payload ? { [variant.type]: toJson(payload, variant.value, scope) } : variant.type
    }
    case 'mapped':
      return toJson(shape.inner, shape.conversion.to(value), scope)
    case 'deferred':
      return toJson(shape.resolve(scope), value, scope)
    default:
      return value
  }
}

export function fieldsToJson(
  fields: Fields,
  values: Readonly<Record<string, unknown>>,
  spell: Spelling,
  scope?: Scope,
): Record<string, unknown> {
  return Object.fromEntries(Object.entries(fields).map(([key, type]) => [spell(key), toJson(type, values[key], scope)]))
}

/** Reads untrusted JSON. Bounds on lengths are left to the encoder. */
export function fromJson<T>(type: Type<T>, json: unknown, scope: Scope = NO_SCOPE): T {
  return read(type, json, { scope, depth: 0 })
}

function read<T>(type: Type<T>, json: unknown, place: Place): T {
  return type.json ? type.json.from(json) : (fromShape(type, json, place) as T)
}

function readFields<F extends Fields>(fields: F, json: unknown, spell: Spelling, place: Place): FieldValues<F> {
  if (!isRecord(json)) throw expected('an object', json)
  const entries = Object.entries(fields).map(([key, type]) => [key, part(spell(key), type, json[spell(key)], place)])
  return Object.fromEntries(entries) as FieldValues<F>
}

function fromShape(type: Type, json: unknown, place: Place): unknown {
  const { shape } = type
  switch (shape.kind) {
    case 'integer':
      return checked(type, integerFromJson(shape, json))
    case 'bool':
    case 'text':
      return checked(type, json)
    case 'bits':
      return read(bits, json, place)
    case 'bytes':
      // Without its prefix, a word such as "cafe" would be taken for hex.
      return Array.isArray(json) ? parseByteList(json) : parseHex(json)
    case 'byteArray':
      return toHex(encode(type, Array.isArray(json) ? toHex(parseByteList(json)) : withHexPrefix(json)))
    case 'vec':
      return list(json).map((item, index) => part(index, shape.item, item, place))
    case 'array':
      return list(json, shape.length).map((item, index) => part(index, shape.item, item, place))
    case 'tuple':
      return list(json, shape.items.length).map((item, index) => part(index, shape.items[index] as Type, item, place))
    case 'option':
      return json === null || json === undefined ? undefined : read(shape.inner, json, place)
    case 'compact':
    case 'newtype':
      return read(shape.inner, json, place)
    case 'struct':
      return readFields(shape.fields, json, snakeCase, place)
    case 'enum':
      return variantFromJson(shape.variants, json, place)
    case 'mapped':
      return shape.conversion.from(read(shape.inner, json, place))
    case 'deferred':
      if (place.depth >= MAX_DEPTH) throw new CodecError(`the JSON is nested deeper than ${MAX_DEPTH} levels`)
      return read(shape.resolve(place.scope), json, { ...place, depth: place.depth + 1 })
  }
}

function part<T>(step: string | number, type: Type<T>, json: unknown, place: Place): T {
  try {
    return read(type, json, place)
  } catch (error) {
    throw inside(step, error)
  }
}

function checked(type: Type, value: unknown): unknown {
  encode(type, value)
  return value
}

function list(json: unknown, length?: number): unknown[] {
  if (!Array.isArray(json)) throw expected('an array', json)
  if (length !== undefined && json.length !== length)
    throw new CodecError(`expected ${length} items, got ${json.length}`)
  return json
}

/** Clients write large integers as hex or decimal strings. */
function integerFromJson(shape: IntegerShape, json: unknown): number | bigint {
  const isExact =
    typeof json === 'bigint' ||
    Number.isSafeInteger(json) ||
    (typeof json === 'string' && /^(0x[\da-f]{1,64}|-?\d{1,80})$/i.test(json))
  if (!isExact) throw expected(`a whole number (${shape.name})`, json)
  const value = BigInt(json as bigint | number | string)
  return shape.big ? value : Number(value)
}

function variantFromJson(shapes: readonly VariantShape[], json: unknown, place: Place): Variant {
  const [entry, ...others] = isRecord(json) ? Object.entries(json) : []
  const [name, content] = entry && others.length === 0 ? entry : [json, undefined]
  const variant = findVariant(shapes, name)
  const payload = payloadType(variant.payload)
  if (!payload && content !== undefined && content !== null) throw new CodecError(`${variant.name} carries no value`)
  return payload ? { type: variant.name, value: part(variant.name, payload, content, place) } : { type: variant.name }
}

function findVariant(shapes: readonly VariantShape[], name: unknown): VariantShape {
  const variant = shapes.find((shape) => shape.name === name)
  if (!variant) throw expected(`one of ${shapes.map((shape) => shape.name).join(', ')}`, name)
  return variant
}
