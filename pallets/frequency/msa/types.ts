import {
  AccountId,
  alias,
  BlockNumber,
  boundedBTreeMap,
  boundedBytes,
  eip712,
  MultiSignature,
  newtype,
  type PayloadFormat,
  struct,
  u16,
  u32,
  u64,
  type Value,
  vec,
} from '../../../core'

export const COMMON = 'common_primitives::msa'

export type MsaId = bigint
export const MsaId = alias('MessageSourceId', u64)
export const DelegatorId = newtype(`${COMMON}::DelegatorId`, MsaId)
export const ProviderId = newtype(`${COMMON}::ProviderId`, MsaId)
export const SchemaId = alias('SchemaId', u16)

/** Stands for the block of a revocation while there has been none. */
export const NOT_REVOKED = 0

export const SchemaDelegation = struct(
  { path: `${COMMON}::Delegation`, params: { SchemaId, BlockNumber, MaxSchemaGrantsPerDelegation: undefined } },
  { revokedAt: BlockNumber, schemaPermissions: boundedBTreeMap(SchemaId, BlockNumber) },
)

export const ProviderRegistryEntry = struct(
  { path: `${COMMON}::ProviderRegistryEntry`, params: { T: undefined } },
  { providerName: boundedBytes() },
)

export const SignatureRegistryPointer = struct(
  { path: `${COMMON}::SignatureRegistryPointer`, params: { BlockNumber } },
  { newest: MultiSignature, newestExpiresAt: BlockNumber, oldest: MultiSignature, count: u32 },
)

/** What a delegator signs. */
export const AddProvider = struct('pallet_msa::types::AddProvider', {
  authorizedMsaId: MsaId,
  schemaIds: vec(SchemaId),
  expiration: BlockNumber,
})
export type AddProvider = Value<typeof AddProvider>

/** What a key of the MSA and the new key both sign. */
export const AddKeyData = struct(
  { path: 'pallet_msa::types::AddKeyData', params: { T: undefined } },
  { msaId: MsaId, expiration: BlockNumber, newPublicKey: AccountId },
)
export type AddKeyData = Value<typeof AddKeyData>

export const KEY_ADDITION: PayloadFormat<AddKeyData> = {
  scale: AddKeyData,
  typed: eip712.struct('AddKeyData', {
    msaId: eip712.uint(64),
    expiration: eip712.uint(32),
    newPublicKey: eip712.account,
  }),
}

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

export const KeyInfoResponse = struct(
  { path: `${COMMON}::KeyInfoResponse`, params: { AccountId } },
  { msaId: MsaId, msaKeys: vec(AccountId) },
)
