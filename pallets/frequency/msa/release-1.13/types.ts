import { alias, BlockNumber, boundedBTreeMap, boundedBytes, struct, u16, type Value, vec } from '../../../../core'
import { COMMON, MsaId, ProviderId } from '../types'

export const SchemaId = alias('SchemaId', u16)

export const SchemaDelegation = struct(
  { path: `${COMMON}::Delegation`, params: { SchemaId, BlockNumber, MaxSchemaGrantsPerDelegation: undefined } },
  { revokedAt: BlockNumber, schemaPermissions: boundedBTreeMap(SchemaId, BlockNumber) },
)

export const ProviderRegistryEntry = struct(
  { path: `${COMMON}::ProviderRegistryEntry`, params: { T: undefined } },
  { providerName: boundedBytes() },
)

/** What a delegator signs. */
export const AddProvider = struct('pallet_msa::types::AddProvider', {
  authorizedMsaId: MsaId,
  schemaIds: vec(SchemaId),
  expiration: BlockNumber,
})
export type AddProvider = Value<typeof AddProvider>

export const SchemaGrant = struct(
  { path: `${COMMON}::SchemaGrant`, params: { SchemaId, BlockNumber } },
  { schemaId: SchemaId, revokedAt: BlockNumber },
)
export type SchemaGrant = Value<typeof SchemaGrant>

export const DelegationResponse = struct(
  { path: `${COMMON}::DelegationResponse`, params: { SchemaId, BlockNumber } },
  { providerId: ProviderId, permissions: vec(SchemaGrant) },
)
export type DelegationResponse = Value<typeof DelegationResponse>
