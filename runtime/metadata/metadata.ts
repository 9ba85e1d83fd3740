import type { Runtime } from '../assembly'
import { encode, scoped, tuple, type Type, unit } from '../codec'
import { snakeCase } from '../names'
import { Call, Event, Extra, ExtrinsicSignature, MultiAddress, UncheckedExtrinsic } from '../primitives'
import type { StorageDeclaration } from '../storage'
import { type ApiEntry, MAGIC, Metadata, type PalletEntry, type StorageEntry } from './layout'
import { docLines, TypeRegistry } from './registry'

function storageEntry(runtime: Runtime, registry: TypeRegistry, name: string, item: StorageDeclaration): StorageEntry {
  const value = registry.idOf(item.type)
  const keys = item.keys.map(({ type }) => type)
  const hashers = item.keys.map(({ hasher }) => hasher)
  const key = (): number => registry.idOf(keys.length === 1 ? (keys[0] as Type) : tuple(...keys))
  return {
    name,
    modifier: item.absent === undefined ? 'Optional' : 'Default',
    type: keys.length === 0 ? { type: 'Plain', value } : { type: 'Map', value: { hashers, key: key(), value } },
    fallback: item.absent === undefined ? Uint8Array.of(0) : runtime.encode(item.type, item.absent),
    docs: docLines(item.doc),
  }
}

function palletEntries(runtime: Runtime, registry: TypeRegistry): PalletEntry[] {
  return runtime.palletTypes.map(({ pallet: { name, index, declaration, parts }, calls, events, errors }) => ({
    name,
    index,
    storage: declaration.storage && {
      prefix: name,
      entries: Object.entries(declaration.storage).map(([name, item]) => storageEntry(runtime, registry, name, item)),
    },
    calls: calls && registry.idOf(calls),
    events: events && registry.idOf(events),
    errors: errors && registry.idOf(errors),
    constants: Object.entries(parts.constants ?? {}).map(([name, constant]) => ({
      name,
      type: registry.idOf(constant.type),
      value: runtime.encode(constant.type, constant.get()),
      docs: docLines(constant.doc),
    })),
    docs: docLines(declaration.doc),
  }))
}

function apiEntries(runtime: Runtime, registry: TypeRegistry): ApiEntry[] {
  return Object.entries(runtime.apis).map(([name, { version, methods, doc }]) => ({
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

export function encodeMetadata(runtime: Runtime, version: number): Uint8Array {
  const registry = new TypeRegistry(runtime.scope)
  const id = (type: Type): number => registry.idOf(type)
  const pallets = palletEntries(runtime, registry)
  const versions = runtime.system.release.extrinsicVersions
  const extrinsic = {
    version: Math.min(...versions),
    versions,
    extensionsByVersion: new Map([[0, [...runtime.extensions.keys()]]]),
    type: id(UncheckedExtrinsic),
    address: id(MultiAddress),
    call: id(Call),
    signature: id(ExtrinsicSignature),
    extra: id(Extra),
    extensions: runtime.extensions.map(({ name, explicit, implicit }) => ({
      name,
      explicit: id(explicit.type),
      implicit: id(implicit?.type ?? unit),
    })),
  }
  const listsApis = version > 14 && runtime.definition.settings.apisInMetadata !== false
  const content = {
    pallets,
    extrinsic,
    runtime: id(scoped('Runtime')),
    apis: listsApis ? apiEntries(runtime, registry) : [],
    // Version 14 leaves these out, and nothing else in it mentions the enum of errors.
    outerEnums: { call: id(Call), event: id(Event), error: version > 14 ? id(scoped('RuntimeError')) : 0 },
    custom: [],
    // Last, when every type has its number.
    types: [...registry.entries.entries()],
  }
  return encode(Metadata, [MAGIC, { type: `V${version as 14 | 15 | 16}`, value: content }])
}
