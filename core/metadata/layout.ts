/**
 * The format of the metadata, versions 14 to 16. Loading polkadot-api's codecs for it and encoding with them would add
 * over 20 ms to the start, so they only check these in the tests.
 */
import {
  type Type,
  type Value,
  atIndex,
  btreeMap,
  bytes,
  compact,
  enumeration,
  mapped,
  option,
  struct,
  text,
  tuple,
  u32,
  u8,
  unit,
  variants,
  vec,
} from '../codec'
import { HASHERS, type HasherName } from '../storage'

const TypeId = compact(u32)
const docs = vec(text)

const Field = struct('Field', { name: option(text), type: TypeId, typeName: option(text), docs })
export type Field = Value<typeof Field>

// prettier-ignore
const Primitive = enumeration('Primitive', [
  'bool', 'char', 'str', 'u8', 'u16', 'u32', 'u64', 'u128', 'u256', 'i8', 'i16', 'i32', 'i64', 'i128', 'i256',
])

const TypeDefinition = variants('TypeDefinition', {
  Composite: vec(Field),
  Variant: vec(struct('Variant', { name: text, fields: vec(Field), index: u8, docs })),
  Sequence: TypeId,
  Array: { length: u32, type: TypeId },
  Tuple: vec(TypeId),
  Primitive,
  Compact: TypeId,
  BitSequence: { store: TypeId, order: TypeId },
})
export type TypeDefinition = Value<typeof TypeDefinition>

const TypeEntry = struct('TypeEntry', {
  path: vec(text),
  params: vec(struct('Parameter', { name: text, type: option(TypeId) })),
  definition: TypeDefinition,
  docs,
})
export type TypeEntry = Value<typeof TypeEntry>

const storageFields = {
  name: text,
  modifier: enumeration('Modifier', ['Optional', 'Default']),
  type: variants('StorageType', {
    Plain: TypeId,
    Map: { hashers: vec(enumeration('Hasher', Object.keys(HASHERS) as HasherName[])), key: TypeId, value: TypeId },
  }),
  fallback: bytes,
  docs,
}
const StorageEntry = struct('StorageEntry', storageFields)
export type StorageEntry = Value<typeof StorageEntry>

const constantFields = { name: text, type: TypeId, value: bytes, docs }

const palletFields = {
  name: text,
  storage: option(struct('Storage', { prefix: text, entries: vec(StorageEntry) })),
  calls: option(TypeId),
  events: option(TypeId),
  constants: vec(struct('Constant', constantFields)),
  errors: option(TypeId),
  index: u8,
}
const PalletV15 = struct('Pallet', { ...palletFields, docs })
export type PalletEntry = Value<typeof PalletV15>

const types = vec(tuple(TypeId, TypeEntry))
const extensions = vec(struct('Extension', { name: text, explicit: TypeId, implicit: TypeId }))

const methodFields = { name: text, inputs: vec(tuple(text, TypeId)), output: TypeId, docs }
const ApiV15 = struct('Api', { name: text, methods: vec(struct('Method', methodFields)), docs })

/** A zero byte, which stands for an empty list or for an item that is not deprecated. */
const none: Type<undefined> = mapped(u8, { to: (_nothing: undefined) => 0, from: () => undefined })

const EnumV16: Type<number> = mapped(tuple(TypeId, none), {
  to: (id: number) => [id, undefined] as const,
  from: ([id]) => id,
})

const PalletV16 = struct('Pallet', {
  name: text,
  storage: option(
    struct('Storage', { prefix: text, entries: vec(struct('StorageEntry', { ...storageFields, deprecation: none })) }),
  ),
  calls: option(EnumV16),
  events: option(EnumV16),
  constants: vec(struct('Constant', { ...constantFields, deprecation: none })),
  errors: option(EnumV16),
  associatedTypes: none,
  viewFunctions: none,
  index: u8,
  docs,
  deprecation: none,
})

const ApiV16 = struct('Api', {
  name: text,
  methods: vec(struct('Method', { ...methodFields, deprecation: none })),
  docs,
  version: compact(u32),
  deprecation: none,
})
export type ApiEntry = Value<typeof ApiV16>

const outerEnums = struct('OuterEnums', { call: TypeId, event: TypeId, error: TypeId })

/** The letters `meta`. */
export const MAGIC = 0x6174656d

export const Metadata = tuple(
  u32,
  variants('Metadata', {
    V14: atIndex(14, {
      types,
      pallets: vec(struct('Pallet', palletFields)),
      extrinsic: struct('Extrinsic', { type: TypeId, version: u8, extensions }),
      runtime: TypeId,
    }),
    V15: {
      types,
      pallets: vec(PalletV15),
      extrinsic: struct('Extrinsic', {
        version: u8,
        address: TypeId,
        call: TypeId,
        signature: TypeId,
        extra: TypeId,
        extensions,
      }),
      runtime: TypeId,
      apis: vec(ApiV15),
      outerEnums,
      custom: vec(unit),
    },
    V16: {
      types,
      pallets: vec(PalletV16),
      extrinsic: struct('Extrinsic', {
        versions: vec(u8),
        address: TypeId,
        call: TypeId,
        signature: TypeId,
        extensionsByVersion: btreeMap(u8, vec(compact(u32))),
        extensions,
      }),
      apis: vec(ApiV16),
      outerEnums,
      custom: vec(unit),
    },
  }),
)
