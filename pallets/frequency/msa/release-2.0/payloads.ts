/** What keys sign. Typed data leaves out the discriminant: its struct's name does that job. */
import {
  AccountId,
  BlockNumber,
  eip712,
  enumeration,
  type PayloadFormat,
  struct,
  type Value,
  vec,
} from '../../../../core'
import { MsaId } from '../types'
import { IntentId, RecoveryCommitment } from './types'

const OWN = 'pallet_msa::types'
const params = { T: undefined }
const typedMsaId = eip712.uint(64)
const expiration = eip712.uint(32)

const Discriminant = enumeration(`${OWN}::PayloadTypeDiscriminator`, [
  'Unknown',
  'AuthorizedKeyData',
  'RecoveryCommitmentPayload',
])

/** What a delegator signs. */
export const AddProvider = struct(`${OWN}::AddProvider`, {
  authorizedMsaId: MsaId,
  intentIds: vec(IntentId),
  expiration: BlockNumber,
})
export type AddProvider = Value<typeof AddProvider>

export const INTENT_GRANT: PayloadFormat<AddProvider> = {
  scale: AddProvider,
  typed: eip712.struct('AddProvider', {
    authorizedMsaId: typedMsaId,
    intentIds: eip712.array(eip712.uint(16)),
    expiration,
  }),
}

/** What a key of an MSA signs to let another key take the MSA's tokens. */
export const AuthorizedKeyData = struct(
  { path: `${OWN}::AuthorizedKeyData`, params },
  { discriminant: Discriminant, msaId: MsaId, expiration: BlockNumber, authorizedPublicKey: AccountId },
)
export type AuthorizedKeyData = Value<typeof AuthorizedKeyData>

export const WITHDRAWAL: PayloadFormat<AuthorizedKeyData> = {
  scale: AuthorizedKeyData,
  typed: eip712.struct('AuthorizedKeyData', { msaId: typedMsaId, expiration, authorizedPublicKey: eip712.account }),
}

export const RecoveryCommitmentPayload = struct(
  { path: `${OWN}::RecoveryCommitmentPayload`, params },
  { discriminant: Discriminant, recoveryCommitment: RecoveryCommitment, expiration: BlockNumber },
)
export type RecoveryCommitmentPayload = Value<typeof RecoveryCommitmentPayload>

export const COMMITMENT: PayloadFormat<RecoveryCommitmentPayload> = {
  scale: RecoveryCommitmentPayload,
  typed: eip712.struct('RecoveryCommitmentPayload', { recoveryCommitment: eip712.bytes, expiration }),
}
