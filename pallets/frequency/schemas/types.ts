import { alias, enumeration, newtype, struct, u16, u8, type Value, vec } from '../../../core'
import { textBytes } from '../../../runtime'

export const COMMON = 'common_primitives::schema'
export const OWN = 'pallet_schemas::types'

export const MAX_ID = 0xffff

export const SchemaId = alias('SchemaId', u16)
export type SchemaId = Value<typeof SchemaId>

export const ModelType = enumeration(`${COMMON}::ModelType`, ['AvroBinary', 'Parquet'])
export type ModelType = Value<typeof ModelType>

export const PayloadLocation = enumeration(`${COMMON}::PayloadLocation`, ['OnChain', 'IPFS', 'Itemized', 'Paginated'])
export type PayloadLocation = Value<typeof PayloadLocation>

/** Each setting's bit is also its index as a variant. */
const SETTING_BITS = { AppendOnly: 1, SignatureRequired: 2 }
export const SchemaSetting = enumeration(`${COMMON}::SchemaSetting`, SETTING_BITS)
export type SchemaSetting = Value<typeof SchemaSetting>

export const SchemaSettings = newtype(
  { path: `${COMMON}::BitFlags`, params: { T: SchemaSetting } },
  alias('SchemaSetting', u16),
)

export function settingsToBits(settings: readonly SchemaSetting[]): number {
  return settings.reduce((bits, setting) => bits | SETTING_BITS[setting], 0)
}

export function settingsFromBits(bits: number): SchemaSetting[] {
  return (Object.keys(SETTING_BITS) as SchemaSetting[]).filter((setting) => bits & SETTING_BITS[setting])
}

export const SchemaResponse = struct(`${COMMON}::SchemaResponse`, {
  schemaId: SchemaId,
  model: textBytes,
  modelType: ModelType,
  payloadLocation: PayloadLocation,
  settings: vec(SchemaSetting),
})
export type SchemaResponse = Value<typeof SchemaResponse>

export const SchemaVersionResponse = struct(`${COMMON}::SchemaVersionResponse`, {
  schemaName: textBytes,
  schemaVersion: alias('SchemaVersion', u8),
  schemaId: SchemaId,
})
export type SchemaVersionResponse = Value<typeof SchemaVersionResponse>
