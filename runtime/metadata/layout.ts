/** The format of the metadata, versions 14 and 15. */
import {
  type Value,
  atIndex,
  bytes,
  compact,
  enumeration,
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

const StorageEntry = struct('StorageEntry', {
  name: text,
  modifier: enumeration('Modifier', ['Optional', 'Default']),
  type: variants('StorageType', {
    Plain: TypeId,
    Map: { hashers: vec(enumeration('Hasher', Object.keys(HASHERS) as HasherName[])), key: TypeId, value: TypeId },
  }),
  fallback: bytes,
  docs,
})
export type StorageEntry = Value<typeof StorageEntry>

const palletFields = {
  name: text,
  storage: option(struct('Storage', { prefix: text, entries: vec(StorageEntry) })),
  calls: option(TypeId),
  events: option(TypeId),
  constants: vec(struct('Constant', { name: text, type: TypeId, value: bytes, docs })),
  errors: option(TypeId),
  index: u8,
}
const PalletV15 = struct('Pallet', { ...palletFields, docs })
export type PalletEntry = Value<typeof PalletV15>

const types = vec(tuple(TypeId, TypeEntry))
const extensions = vec(struct('Extension', { name: text, explicit: TypeId, implicit: TypeId }))

const ApiEntry = struct('Api', {
  name: text,
  methods: vec(struct('Method', { name: text, inputs: vec(tuple(text, TypeId)), output: TypeId, docs })),
  docs,
})
export type ApiEntry = Value<typeof ApiEntry>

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
      apis: vec(ApiEntry),
      outerEnums: struct('OuterEnums', { call: TypeId, event: TypeId, error: TypeId }),
      custom: vec(unit),
    },
  }),
)
