/**
 * Values as polkadot.js takes them, which is how Chopsticks' users write storage: names in any letter case, defaults for
 * what is left out, addresses for accounts, and hex for what is encoded already. polkadot.js itself takes a second to
 * load, and half a minute over one long number. The tests hold this against it.
 */
import { type Hex, toHex, utf8 } from './bytes'
import {
  CodecError,
  type Fields,
  type IntegerShape,
  type Scope,
  type Shape,
  type Type,
  type TypeName,
  type VariantShape,
  type Writer,
  bits,
  bytes,
  decode,
  encode,
  expected,
  fromJson,
  inside,
  parseByteList,
  parseHex,
  payloadType,
} from './codec'
import { parseJson } from './json-text'
import { findName } from './names'
import { AccountId } from './primitives'
import { describe, isRecord } from './support'

/** Of values in one encoding, apart from bytes. */
const MAX_VALUES = 200_000

const isHex = (json: unknown): json is Hex => typeof json === 'string' && json.startsWith('0x')
const isAbsent = (json: unknown): json is null | undefined => json === null || json === undefined
const pathOf = (name: TypeName): string => (typeof name === 'string' ? name : name.path)

function bytesOf(json: unknown): Uint8Array {
  if (Array.isArray(json)) return parseByteList(json)
  if (typeof json !== 'string') throw expected('hex, text or a list of bytes', json)
  return isHex(json) ? parseHex(json) : utf8(json)
}

function integerOf(shape: IntegerShape, json: unknown): number | bigint {
  if (isAbsent(json) || json === '' || json === '0x') return shape.big ? 0n : 0
  const [only, ...others] = isRecord(json) ? Object.values(json) : [json]
  const given = others.length > 0 ? json : only
  const value = fromJson(bareInteger(shape), given)
  const bits = Number(shape.name.slice(1))
  // A negative number's hex is its two's complement.
  const signed = isHex(given) && shape.min < 0n && value < 2n ** BigInt(bits) ? BigInt.asIntN(bits, value) : value
  return shape.big ? signed : Number(signed)
}

/** Reads any whole number, and leaves its range to the type that writes it. */
function bareInteger(shape: IntegerShape): Type<bigint> {
  return { shape: { ...shape, big: true }, write: () => undefined, read: () => 0n }
}

class LooseWriter {
  #values = 0

  constructor(private readonly writer: Writer) {}

  write(type: Type, json: unknown): void {
    const { writer } = this
    const { shape } = type
    if (++this.#values > MAX_VALUES)
      throw new CodecError(`it has more than ${MAX_VALUES} values: give its bytes in hex`)
    switch (shape.kind) {
      case 'integer':
        return type.write(writer, integerOf(shape, json))
      case 'compact':
        return this.#compact(type, shape.inner, json)
      case 'bool':
        return type.write(writer, json ?? false)
      case 'text':
        return isHex(json) ? bytes.write(writer, parseHex(json)) : type.write(writer, String(json ?? ''))
      case 'bits':
        return type.write(writer, isRecord(json) ? fromJson(bits, json) : bitsOf(json))
      case 'bytes':
        return bytes.write(writer, bytesOf(json ?? ''))
      case 'byteArray':
        return type.write(writer, toHex(isAbsent(json) ? new Uint8Array(shape.length) : bytesOf(json)))
      case 'option':
        writer.byte(isAbsent(json) ? 0 : 1)
        return isAbsent(json) ? undefined : this.write(shape.inner, json)
      case 'newtype':
        return this.#newtype(shape, json)
      case 'mapped':
        return this.#mapped(type, shape.inner, json)
      case 'deferred':
        writer.descend()
        this.write(shape.resolve(writer.scope), json)
        return writer.ascend()
      default:
        return this.#composite(type, json)
    }
  }

  /** A map is written in the order of its keys, which only its own type knows. */
  #mapped(type: Type, inner: Type, json: unknown): void {
    const { scope } = this.writer
    if (inner.shape.kind !== 'newtype' || !pathOf(inner.shape.name).startsWith('BTree')) return this.write(inner, json)
    const unsorted = encode({ write: () => this.write(inner, json) }, undefined, scope)
    type.write(this.writer, decode(type, unsorted, scope))
  }

  #newtype({ name, inner }: Extract<Shape, { kind: 'newtype' }>, json: unknown): void {
    const path = pathOf(name)
    const isAddress = path.endsWith('::AccountId32') && typeof json === 'string' && !isHex(json)
    if (path !== 'BTreeMap' && path !== 'BTreeSet')
      return this.write(inner, isAddress ? fromJson(AccountId, json) : json)
    this.write(inner, isRecord(json) ? Object.entries(json).map(([key, value]) => [keyOf(key), value]) : json)
  }

  #composite(type: Type, json: unknown): void {
    const { shape } = type
    if (shape.kind === 'enum') return this.#variant(type, shape.variants, enumForm(shape, json))
    if (isHex(json)) return this.#encoded(type, json)
    if (shape.kind === 'struct') return this.#fields(shape.fields, json)
    if (shape.kind === 'tuple' && shape.items.length === 1 && !Array.isArray(json)) json = [json]
    const items: unknown = json ?? []
    if (shape.kind === 'tuple' && shape.items.length === 0) return
    if (!Array.isArray(items)) throw expected('an array', json)
    if (shape.kind === 'vec') this.writer.compact(items.length)
    const length = shape.kind === 'tuple' ? shape.items.length : shape.kind === 'array' ? shape.length : items.length
    if (items.length > length) throw new CodecError(`expected ${length} items, got ${items.length}`)
    for (let index = 0; index < length; index++) {
      this.#part(
        index,
        shape.kind === 'tuple' ? (shape.items[index] as Type) : (shape as { item: Type }).item,
        items[index],
      )
    }
  }

  #compact(type: Type, { shape }: Type, json: unknown): void {
    if (shape.kind === 'newtype') return this.#compact(type, shape.inner, json)
    if (shape.kind === 'integer') type.write(this.writer, integerOf(shape, json))
  }

  #fields(fields: Fields, json: unknown): void {
    const names = Object.keys(fields)
    const given = new Map<string | undefined, unknown>()
    if (Array.isArray(json) && json.length === names.length)
      names.forEach((name, index) => given.set(name, json[index]))
    else if (!isRecord(json) && !isAbsent(json)) throw expected('an object', json)
    for (const key of isRecord(json) ? Object.keys(json) : []) {
      const name = findName(names, key)
      if (name === undefined) throw new CodecError(`there is no field ${describe(key)}`)
      given.set(name, (json as Record<string, unknown>)[key])
    }
    for (const name of names) this.#part(name, fields[name] as Type, given.get(name))
  }

  #variant(type: Type, variants: readonly VariantShape[], json: unknown): void {
    if (isHex(json)) return this.#encoded(type, json)
    const [entry, ...others] = isRecord(json) ? Object.entries(json) : []
    const [tag, content] = entry && others.length === 0 ? entry : [json, undefined]
    const names = variants.map(({ name }) => name)
    const name = typeof tag === 'string' ? findName(names, tag) : undefined
    const variant = isAbsent(tag) ? variants[0] : variants.find((each) => each.name === name || each.index === tag)
    if (!variant) throw expected(`one of ${names.join(', ')}`, tag)
    this.writer.byte(variant.index)
    const payload = payloadType(variant.payload)
    if (payload) this.#part(variant.name, payload, content)
  }

  #encoded(type: Type, hex: Hex): void {
    const encoded = parseHex(hex)
    decode(type, encoded, this.writer.scope, MAX_VALUES)
    this.writer.bytes(encoded)
  }

  #part(step: string | number, type: Type, json: unknown): void {
    try {
      this.write(type, json)
    } catch (error) {
      throw inside(step, error)
    }
  }
}

function bitsOf(json: unknown): boolean[] {
  if (Array.isArray(json) && json.every((flag) => typeof flag === 'boolean')) return json
  const packed = bytesOf(json ?? '')
  if (8 * packed.length > MAX_VALUES) throw new CodecError(`it has more than ${MAX_VALUES} bits`)
  return Array.from(
    { length: 8 * packed.length },
    (_, index) => (((packed[index >> 3] as number) >> (index & 7)) & 1) === 1,
  )
}

/** polkadot.js writes a map's key as JSON, unless it is a plain value. */
function keyOf(key: string): unknown {
  try {
    return /^[[{]/.test(key) ? parseJson(key) : key
  } catch {
    return key
  }
}

function enumForm({ name, variants }: Extract<Shape, { kind: 'enum' }>, json: unknown): unknown {
  const path = pathOf(name)
  if (path.endsWith('::MultiAddress') && typeof json === 'string' && (!isHex(json) || json.length === 66))
    return { Id: json }
  if (!path.endsWith('::RuntimeCall') || !isRecord(json) || json.callIndex === undefined) return json
  const [palletIndex, callIndex] = bytesOf(json.callIndex)
  const pallet = variants.find(({ index }) => index === palletIndex)
  const calls = pallet && payloadType(pallet.payload)?.shape
  const call = calls?.kind === 'enum' && calls.variants.find(({ index }) => index === callIndex)
  if (!pallet || !call) throw expected('the index of a call', json.callIndex)
  return { [pallet.name]: { [call.name]: json.args } }
}

export function encodeLooseJson(type: Type, json: unknown, scope: Scope): Uint8Array {
  return encode({ write: (writer) => new LooseWriter(writer).write(type, json) }, undefined, scope)
}
