/**
 * A chain's calls, storage, events, errors, constants and runtime APIs, with their codecs. Whatever shows decoded values
 * reads this, and so needs to know no engine: the typed chain, `dev_setStorage`, dry runs, traces and the metadata.
 */
import type { Hex } from './bytes'
import { CodecError, type Fields, type Scope, type Type, decode, vec } from './codec'
import { type Event, EventRecord } from './primitives'
import { Overlay, type StorageAccessor, type StorageDeclaration, itemPrefix } from './storage'
import type { Difference, State } from './trie'

export interface ChainDescription {
  /** Has `Call`, `Event`, `Origin` and the other types that join all pallets'. */
  readonly scope: Scope
  readonly ss58Prefix: number
  /** By name, in the order of their indices. */
  readonly pallets: ReadonlyMap<string, PalletDescription>
  readonly apis: Readonly<Record<string, ApiDescription>>
  readonly extrinsicVersions: readonly number[]
  readonly extensions: readonly { readonly name: string; readonly explicit: Type; readonly implicit: Type }[]
  /** Points the pallets' storage and constants at `overlay` while `work`, which is synchronous, runs. */
  run<T>(overlay: Overlay, work: () => T): T
}

export interface PalletDescription {
  readonly name: string
  readonly index: number
  readonly doc: string
  /** Each an enum, if the pallet has any. */
  readonly calls: Type | undefined
  readonly events: Type | undefined
  readonly errors: Type | undefined
  readonly storage: Readonly<Record<string, StorageAccessor>> | undefined
  readonly constants: Readonly<Record<string, { readonly type: Type; readonly doc: string; get(): unknown }>>
}

export interface ApiDescription {
  readonly version: number
  readonly doc: string
  /** In camelCase. A client calls `ApiName_method_name`. */
  readonly methods: Readonly<Record<string, { readonly doc: string; readonly args?: Fields; readonly returns: Type }>>
}

/** Undefined also if the chain has no such item. */
export function readStorage({ pallets, run }: ChainDescription, state: State, pallet: string, item: string): unknown {
  return run(new Overlay(state), () => pallets.get(pallet)?.storage?.[item]?.get())
}

const EventRecords = vec(EventRecord)

/** `bytes` are those of `System.Events`. The description is that of the runtime which built the block. */
export function decodeEvents({ scope }: ChainDescription, bytes: Uint8Array | undefined): Event[] {
  return bytes ? decode(EventRecords, bytes, scope).map(({ event }) => event) : []
}

export interface DecodedChange {
  readonly pallet: string
  readonly item: string
  /** Undefined if the item's hashers hide them. */
  readonly keys: readonly unknown[] | undefined
  readonly old: unknown
  readonly new: unknown
  readonly declaration: StorageDeclaration
}

/** Of `0x` and two hashes of 16 bytes. */
const ITEM_PREFIX_LENGTH = 66

/** Returns a function that decodes a change, if it is to a pallet's item and has that item's type. */
export function changeDecoder({
  pallets,
  scope,
}: ChainDescription): (difference: Difference) => DecodedChange | undefined {
  const items = new Map(
    [...pallets.values()].flatMap(({ name: pallet, storage = {} }) =>
      Object.entries(storage).map(
        ([item, accessor]) => [itemPrefix(pallet, item), { pallet, item, accessor }] as const,
      ),
    ),
  )
  return (difference) => {
    const found = difference.child === undefined && items.get(difference.key.slice(0, ITEM_PREFIX_LENGTH) as Hex)
    if (!found) return undefined
    const { accessor } = found
    const place = { pallet: found.pallet, item: found.item, declaration: accessor.declaration }
    const value = (bytes: Uint8Array | undefined): unknown => bytes && decode(place.declaration.type, bytes, scope)
    try {
      return { ...place, keys: accessor.keysIn(difference.key), old: value(difference.old), new: value(difference.new) }
    } catch (error) {
      if (error instanceof CodecError) return undefined
      throw error
    }
  }
}
