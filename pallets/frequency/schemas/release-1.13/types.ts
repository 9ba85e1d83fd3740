import { bool, boundedVec, struct, text, type Value, vec } from '../../../../core'
import { ModelType, OWN, PayloadLocation, SchemaId, SchemaSetting, SchemaSettings } from '../types'

export const MAX_VERSIONS = 254

export const SchemaInfo = struct(`${OWN}::SchemaInfo`, {
  modelType: ModelType,
  payloadLocation: PayloadLocation,
  settings: SchemaSettings,
  hasName: bool,
})

export const SchemaVersionId = struct(`${OWN}::SchemaVersionId`, { ids: boundedVec(SchemaId, MAX_VERSIONS) })

export const GenesisSchema = struct(`${OWN}::GenesisSchema`, {
  modelType: ModelType,
  payloadLocation: PayloadLocation,
  model: text,
  /** Empty for a schema with no name. */
  name: text,
  settings: vec(SchemaSetting),
})
export type GenesisSchema = Value<typeof GenesisSchema>
