import {
  AccountId,
  alias,
  BlockNumber,
  eip712,
  MultiSignature,
  newtype,
  type PayloadFormat,
  struct,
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

/** Stands for the block of a revocation while there has been none. */
export const NOT_REVOKED = 0

export const SignatureRegistryPointer = struct(
  { path: `${COMMON}::SignatureRegistryPointer`, params: { BlockNumber } },
  { newest: MultiSignature, newestExpiresAt: BlockNumber, oldest: MultiSignature, count: u32 },
)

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

export const KeyInfoResponse = struct(
  { path: `${COMMON}::KeyInfoResponse`, params: { AccountId } },
  { msaId: MsaId, msaKeys: vec(AccountId) },
)
