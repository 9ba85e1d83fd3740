import {
  AccountId,
  alias,
  BlockNumber,
  boundedBTreeMap,
  boundedBytes,
  byteArray,
  bytes,
  newtype,
  option,
  struct,
  text,
  u16,
  type Value,
  variants,
  vec,
} from '../../../../core'
import { answer } from '../../../../runtime'
import { COMMON, MsaId, ProviderId } from '../types'

export const IntentId = alias('IntentId', u16)
export const ApplicationIndex = alias('ApplicationIndex', u16)
export const RecoveryHash = alias('RecoveryHash', byteArray(32))
export const RecoveryCommitment = alias('RecoveryCommitment', byteArray(32))
export const EthereumAddress = newtype('primitive_types::H160', byteArray(20))

export const IntentDelegation = struct(
  {
    path: `${COMMON}::Delegation`,
    params: { DelegatedIdType: IntentId, BlockNumber, MaxGrantsPerDelegation: undefined },
  },
  { revokedAt: BlockNumber, permissions: boundedBTreeMap(IntentId, BlockNumber) },
)

/** A provider as the releases before profiles kept it. */
export const NameOnlyEntry = struct(
  { path: 'pallet_msa::migration::v1::ProviderRegistryEntry', params: { T: undefined } },
  { providerName: boundedBytes() },
)

const INDEX = 'pallet_msa::offchain_storage'

export const ReplayEvent = variants(
  { path: `${INDEX}::OffchainReplayEvent`, params: { T: undefined } },
  {
    MsaPallet: variants(
      { path: `${INDEX}::MsaOffchainReplayEvent`, params: { T: undefined } },
      { KeyReIndex: { msaId: MsaId, indexKey: option(AccountId) } },
    ),
  },
)

const GRANT_PARAMS = { DelegationIdType: IntentId, BlockNumber }

/** Its JSON also has the id under the name that older clients know. */
export const DelegationGrant = answer(
  struct(
    { path: `${COMMON}::DelegationGrant`, params: GRANT_PARAMS },
    { grantedId: IntentId, revokedAt: BlockNumber, explicitRevokedAt: BlockNumber },
  ),
  ({ grantedId, revokedAt, explicitRevokedAt }) => ({
    schema_id: grantedId,
    granted_id: grantedId,
    revoked_at: revokedAt,
    explicit_revoked_at: explicitRevokedAt,
  }),
)

export const DelegationResponse = struct(
  { path: `${COMMON}::DelegationResponse`, params: GRANT_PARAMS },
  { providerId: ProviderId, permissions: vec(DelegationGrant), revokedAt: BlockNumber },
)
export type DelegationResponse = Value<typeof DelegationResponse>

export const AddressResponse = struct(`${COMMON}::AccountId20Response`, {
  accountId: EthereumAddress,
  accountIdChecksummed: text,
})

export const ProfileResponse = struct(`${COMMON}::ProviderApplicationContext`, {
  defaultName: bytes,
  providerId: ProviderId,
  defaultLogo_250_100PngBytes: option(bytes),
  applicationId: option(ApplicationIndex),
  localizedName: option(bytes),
  localizedLogo_250_100PngBytes: option(bytes),
})
export type ProfileResponse = Value<typeof ProfileResponse>
