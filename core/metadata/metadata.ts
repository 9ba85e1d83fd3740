import { encode, type Scope, scoped, tuple, type Type } from '../codec'
import type { ChainDescription } from '../description'
import { snakeCase } from '../names'
import { Call, Event, Extra, ExtrinsicSignature, MultiAddress, UncheckedExtrinsic } from '../primitives'
import type { StorageDeclaration } from '../storage'
import { type ApiEntry, MAGIC, Metadata, type PalletEntry, type StorageEntry } from './layout'
import { docLines, TypeRegistry } from './registry'

function storageEntry(scope: Scope, registry: TypeRegistry, name: string, item: StorageDeclaration): StorageEntry {
  const value = registry.idOf(item.type)
  const keys = item.keys.map(({ type }) => type)
  const hashers = item.keys.map(({ hasher }) => hasher)
  const key = (): number => registry.idOf(keys.length === 1 ? (keys[0] as Type) : tuple(...keys))
  return {
    name,
    modifier: item.absent === undefined ? 'Optional' : 'Default',
    type: keys.length === 0 ? { type: 'Plain', value } : { type: 'Map', value: { hashers, key: key(), value } },
    fallback: item.absent === undefined ? Uint8Array.of(0) : encode(item.type, item.absent, scope),
    docs: docLines(item.doc),
  }
}

function palletEntries({ pallets, scope }: ChainDescription, registry: TypeRegistry): PalletEntry[] {
  return [...pallets.values()].map(({ name, index, doc, storage, constants, calls, events, errors }) => ({
    name,
    index,
    storage: storage && {
      prefix: name,
      entries: Object.entries(storage).map(([name, item]) => storageEntry(scope, registry, name, item.declaration)),
    },
    calls: calls && registry.idOf(calls),
    events: events && registry.idOf(events),
    errors: errors && registry.idOf(errors),
    constants: Object.entries(constants).map(([name, constant]) => ({
      name,
      type: registry.idOf(constant.type),
      value: encode(constant.type, constant.get(), scope),
      docs: docLines(constant.doc),
    })),
    docs: docLines(doc),
  }))
}

function apiEntries({ apis }: ChainDescription, registry: TypeRegistry): ApiEntry[] {
  return Object.entries(apis).map(([name, { version, methods, doc }]) => ({
    name,
    version,
    methods: Object.entries(methods).map(([name, { args = {}, returns, doc }]) => ({
      name: snakeCase(name),
      inputs: Object.entries(args).map(([name, type]) => [snakeCase(name), registry.idOf(type)] as const),
      output: registry.idOf(returns),
      docs: docLines(doc),
    })),
    docs: docLines(doc),
  }))
}

/** It reads the constants, so call it inside the description's `run`. Older releases of FRAME list no APIs. */
export const metadataOf = (chain: ChainDescription, version: number, withApis = true) => {
  const registry = new TypeRegistry(chain.scope)
  const id = (type: Type): number => registry.idOf(type)
  const pallets = palletEntries(chain, registry)
  const versions = chain.extrinsicVersions
  const extrinsic = {
    version: Math.min(...versions),
    versions,
    extensionsByVersion: new Map([[0, [...chain.extensions.keys()]]]),
    type: id(UncheckedExtrinsic),
    address: id(MultiAddress),
    call: id(Call),
    signature: id(ExtrinsicSignature),
    extra: id(Extra),
    extensions: chain.extensions.map(({ name, explicit, implicit }) => ({
      name,
      explicit: id(explicit),
      implicit: id(implicit),
    })),
  }
  const listsApis = version > 14 && withApis
  return {
    pallets,
    extrinsic,
    runtime: id(scoped('Runtime')),
    apis: listsApis ? apiEntries(chain, registry) : [],
    // Version 14 leaves these out, and nothing else in it mentions the enum of errors.
    outerEnums: { call: id(Call), event: id(Event), error: version > 14 ? id(scoped('RuntimeError')) : 0 },
    custom: [],
    // Last, when every type has its number.
    types: [...registry.entries.entries()],
  }
}

export function encodeMetadata(chain: ChainDescription, version: number, withApis?: boolean): Uint8Array {
  return encode(Metadata, [MAGIC, { type: `V${version as 14 | 15 | 16}`, value: metadataOf(chain, version, withApis) }])
}
