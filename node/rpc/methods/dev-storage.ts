/** The two forms of `dev_setStorage`: raw pairs, and `{ Pallet: { Item: value | [[[keys], value]] } }`. */
import {
  CodecError,
  decode,
  describe,
  encodeLooseJson,
  expected,
  findName,
  fromJson,
  type Hex,
  hexBytes,
  inside,
  isRecord,
  itemPrefix,
  MAX_ITEMS,
  OpaqueBytes,
  option,
  type PalletDescription,
  parseHex,
  type Scope,
  type StorageAccessor,
  tuple,
  type Writes,
} from '../../../core'
import type { Node } from '../../node'
import { invalidParams } from '../errors'

type Write = readonly [key: Hex, value: Uint8Array | undefined]

const RawWrite = tuple(hexBytes, option(OpaqueBytes))

function named(names: readonly string[], wanted: unknown, what: string): string {
  const name = typeof wanted === 'string' ? findName(names, wanted) : undefined
  if (name === undefined) throw new CodecError(`there is no ${what} ${describe(wanted)}`)
  return name
}

function* itemWrites(scope: Scope, item: StorageAccessor, json: unknown): Generator<Write> {
  const { keys, type } = item.declaration
  const valueOf = (value: unknown): Uint8Array | undefined => {
    if (typeof value === 'string' && value.startsWith('0x')) return parseHex(value)
    return value === null ? undefined : encodeLooseJson(type, value, scope)
  }
  if (keys.length === 0) return yield [item.key(), valueOf(json)]

  const wrongShape = new CodecError(`a map takes a list of [[${keys.map(() => 'key').join(', ')}], value]`)
  if (!Array.isArray(json)) throw wrongShape
  for (const entry of json as unknown[]) {
    const [given, value] = Array.isArray(entry) && entry.length === 2 ? (entry as unknown[]) : []
    if (!Array.isArray(given) || given.length !== keys.length) throw wrongShape
    const decoded = keys.map(({ type }, at) => decode(type, encodeLooseJson(type, given[at], scope), scope))
    yield [item.key(...decoded), valueOf(value)]
  }
}

function* palletWrites({ engine, state }: Node, name: string, items: unknown): Generator<Write> {
  const { pallets, scope } = engine.description
  const pallet = pallets.get(named([...pallets.keys()], name, 'pallet')) as PalletDescription
  const { storage = {} } = pallet
  const itemNamed = (item: unknown): string => named(Object.keys(storage), item, `item of ${pallet.name} named`)
  if (!isRecord(items)) throw new CodecError(`${pallet.name} takes an object of storage items`)
  const { $removePrefix = [] } = items
  if (!Array.isArray($removePrefix) || $removePrefix.length > MAX_ITEMS)
    throw new CodecError('$removePrefix takes a list of storage items')
  for (const item of new Set($removePrefix.map(itemNamed))) {
    for (const key of state.top.keys(itemPrefix(pallet.name, item))) yield [key, undefined]
  }
  for (const given of Object.keys(items)) {
    if (given === '$removePrefix') continue
    const item = itemNamed(given)
    try {
      yield* itemWrites(scope, storage[item] as StorageAccessor, items[given])
    } catch (cause) {
      throw cause instanceof CodecError ? new CodecError(`${pallet.name}.${item}: ${cause.message}`) : cause
    }
  }
}

function* eachWrite(node: Node, values: unknown): Generator<Write> {
  if (isRecord(values)) {
    for (const name of Object.keys(values)) yield* palletWrites(node, name, values[name])
    return
  }
  if (!Array.isArray(values)) throw expected('a list of pairs or an object of pallets', values).inside('values')
  for (const [index, pair] of values.entries()) {
    try {
      yield fromJson(RawWrite, pair)
    } catch (error) {
      throw inside('values', inside(index, error))
    }
  }
}

/** It pauses after each entry. */
export function* storageWrites(node: Node, values: unknown): Generator<void, Writes> {
  const writes = new Map<Hex, Uint8Array | undefined>()
  try {
    for (const [key, value] of eachWrite(node, values)) yield void writes.set(key, value)
  } catch (cause) {
    throw cause instanceof CodecError ? invalidParams(cause.message) : cause
  }
  return writes
}
