import {
  alias,
  boundedVec,
  bytes,
  enumeration,
  option,
  struct,
  text,
  u16,
  type Value,
  variants,
  vec,
} from '../../../../core'
import { textBytes } from '../../../../runtime'
import { COMMON, ModelType, OWN, PayloadLocation, SchemaId, SchemaSetting, SchemaSettings } from '../types'

export const IntentId = alias('IntentId', u16)
export type IntentId = Value<typeof IntentId>

export const IntentGroupId = alias('IntentGroupId', u16)
export type IntentGroupId = Value<typeof IntentGroupId>

/** Only genesis gives a schema another status than `Active`, and no call asks for it. */
export const SchemaStatus = enumeration(`${COMMON}::SchemaStatus`, ['Active', 'Deprecated', 'Unsupported'])
export type SchemaStatus = Value<typeof SchemaStatus>

/** What a name stands for. */
export const Entity = variants(`${COMMON}::MappedEntityIdentifier`, { Intent: IntentId, IntentGroup: IntentGroupId })
export type Entity = Value<typeof Entity>

export const IntentInfo = struct(`${OWN}::IntentInfo`, { payloadLocation: PayloadLocation, settings: SchemaSettings })

export const IntentGroup = struct(
  { path: `${OWN}::IntentGroup`, params: { T: undefined } },
  { intentIds: boundedVec(IntentId) },
)

/** The location and the settings are copies of the intent's. */
export const SchemaInfo = struct(`${OWN}::SchemaInfo`, {
  intentId: IntentId,
  modelType: ModelType,
  payloadLocation: PayloadLocation,
  settings: SchemaSettings,
  status: SchemaStatus,
})

export const GenesisIntent = struct(`${OWN}::GenesisIntent`, {
  intentId: IntentId,
  payloadLocation: PayloadLocation,
  name: text,
  settings: vec(SchemaSetting),
})
export type GenesisIntent = Value<typeof GenesisIntent>

export const GenesisSchema = struct(`${OWN}::GenesisSchema`, {
  schemaId: SchemaId,
  intentId: IntentId,
  modelType: ModelType,
  model: text,
  status: SchemaStatus,
})
export type GenesisSchema = Value<typeof GenesisSchema>

export const GenesisIntentGroup = struct(`${OWN}::GenesisIntentGroup`, {
  intentGroupId: IntentGroupId,
  name: text,
  intentIds: vec(IntentId),
})
export type GenesisIntentGroup = Value<typeof GenesisIntentGroup>

export const SchemaResponseV2 = struct(`${COMMON}::SchemaResponseV2`, {
  schemaId: SchemaId,
  intentId: IntentId,
  model: textBytes,
  modelType: ModelType,
  status: SchemaStatus,
  payloadLocation: PayloadLocation,
  settings: vec(SchemaSetting),
})
export type SchemaResponseV2 = Value<typeof SchemaResponseV2>

export const IntentResponse = struct(`${COMMON}::IntentResponse`, {
  intentId: IntentId,
  payloadLocation: PayloadLocation,
  settings: vec(SchemaSetting),
  schemaIds: option(vec(SchemaId)),
})
export type IntentResponse = Value<typeof IntentResponse>

export const IntentGroupResponse = struct(`${COMMON}::IntentGroupResponse`, {
  intentGroupId: IntentGroupId,
  intentIds: vec(IntentId),
})

export const NameLookupResponse = struct(`${COMMON}::NameLookupResponse`, { name: bytes, entityId: Entity })
