/** The two forms of `dev_setStorage`: raw pairs, and `{ Pallet: { Item: value | [[[keys], value]] } }`. */
import type { Codec, Registry } from '@polkadot/types/types'
import {
  bytes,
  describe,
  fromHex,
  type Hex,
  hexBytes,
  isRecord,
  itemPrefix,
  messageOf,
  option,
  type PalletInstance,
  tuple,
  vec,
  type Writes,
} from '../../../runtime'
import type { Node } from '../../node'
import { polkadotJsRegistry } from '../../shim/registry'
import { invalidParams } from '../errors'
import { readParams } from '../params'

type Write = [key: Hex, value: Uint8Array | undefined]

const normalized = (name: string): string => name.replaceAll('_', '').toLowerCase()

function named(names: readonly string[], wanted: unknown, what: string): string {
  const name = names.find((each) => normalized(each) === normalized(String(wanted)))
  if (name === undefined) throw new Error(`there is no ${what} ${describe(wanted)}`)
  return name
}

/** polkadot.js gives a field that is left out its default, and passes over one that it does not know. */
function checkFields(codec: Codec, json: unknown): void {
  const { defKeys, inner } = codec as { defKeys?: string[]; inner?: Codec }
  if (inner) return defKeys ? undefined : checkFields((codec as unknown as { value: Codec }).value, json)
  if (!defKeys || !isRecord(json)) return
  for (const [field, value] of Object.entries(json)) {
    checkFields((codec as unknown as Map<string, Codec>).get(named(defKeys, field, 'field')) as Codec, value)
  }
}

/** Values are read by polkadot.js, so that they mean what they do to Chopsticks. */
function encoded(registry: Registry, lookupId: number, json: unknown): Uint8Array {
  const codec = registry.createType(registry.createLookupType(lookupId), json)
  checkFields(codec, json)
  return codec.toU8a()
}

function itemWrites(
  { runtime }: Node,
  registry: Registry,
  pallet: PalletInstance,
  item: string,
  json: unknown,
): Write[] {
  const storage = registry.metadata.pallets.find(({ name }) => name.eq(pallet.name))?.storage.unwrap()
  const type = storage?.items.find(({ name }) => name.eq(item))?.type
  const { keys = [] } = pallet.declaration.storage?.[item] ?? {}
  if (!type) return []
  const valueOf = (value: unknown): Uint8Array | undefined => {
    if (typeof value === 'string' && value.startsWith('0x')) return fromHex(value)
    return value === null
      ? undefined
      : encoded(registry, (type.isPlain ? type.asPlain : type.asMap.value).toNumber(), value)
  }
  if (type.isPlain) return [[itemPrefix(pallet.name, item), valueOf(json)]]

  const keyTypes = keys.length === 1 ? [type.asMap.key] : registry.lookup.getSiType(type.asMap.key).def.asTuple
  const wrongShape = new Error(`a map takes a list of [[${keys.map(() => 'key').join(', ')}], value]`)
  if (!Array.isArray(json)) throw wrongShape
  return json.map((entry: unknown): Write => {
    const [given, value] = Array.isArray(entry) && entry.length === 2 ? (entry as unknown[]) : []
    if (!Array.isArray(given) || given.length !== keys.length) throw wrongShape
    const decoded = keys.map(({ type }, at) => runtime.decode(type, encoded(registry, Number(keyTypes[at]), given[at])))
    return [pallet.storage[item]?.key(...decoded) as Hex, valueOf(value)]
  })
}

function palletWrites(node: Node, registry: Registry, name: string, items: unknown): Write[] {
  const pallet = node.runtime.pallet(
    named(
      node.runtime.pallets.map((each) => each.name),
      name,
      'pallet',
    ),
  )
  const itemNamed = (item: unknown): string => named(Object.keys(pallet.storage), item, `item of ${pallet.name} named`)
  if (!isRecord(items)) throw new Error(`${pallet.name} takes an object of storage items`)
  const { $removePrefix = [], ...values } = items
  if (!Array.isArray($removePrefix)) throw new Error('$removePrefix takes a list of storage items')
  const removals = $removePrefix.flatMap((item) => [...node.state.top.keys(itemPrefix(pallet.name, itemNamed(item)))])
  const writes = Object.entries(values).flatMap(([given, json]) => {
    const item = itemNamed(given)
    try {
      return itemWrites(node, registry, pallet, item, json)
    } catch (cause) {
      throw new Error(`${pallet.name}.${item}: ${messageOf(cause)}`, { cause })
    }
  })
  return removals.map((key): Write => [key, undefined]).concat(writes)
}

export function storageWrites(node: Node, values: unknown): Writes {
  if (!isRecord(values)) return new Map(readParams({ values: vec(tuple(hexBytes, option(bytes))) }, [values]).values)
  const registry = polkadotJsRegistry(node)
  try {
    return new Map(Object.entries(values).flatMap(([name, items]) => palletWrites(node, registry, name, items)))
  } catch (cause) {
    throw invalidParams(messageOf(cause))
  }
}
