import {
  AccountId,
  BlockNumber,
  doubleMap,
  map,
  MultiSignature,
  type StorageDeclaration,
  tuple,
  twox64Concat,
  type Type,
  u16,
  u8,
  value,
} from '../../../core'
import { type Context, event } from '../../../runtime'
import { DelegatorId, MsaId, ProviderId, SignatureRegistryPointer } from './types'

export const parties = { providerId: ProviderId, delegatorId: DelegatorId }

/** What every release declares. */
export const common = {
  storage: {
    CurrentMsaIdentifierMaximum: value(MsaId, { default: 0n, doc: 'The id of the latest MSA.' }),
    PublicKeyToMsaId: map(twox64Concat(AccountId), MsaId, { doc: 'The MSA that each key controls.' }),
    PublicKeyCountForMsaId: map(twox64Concat(MsaId), u8, { default: 0, doc: 'How many keys each MSA has.' }),
    PayloadSignatureRegistryList: map(twox64Concat(MultiSignature), tuple(BlockNumber, MultiSignature), {
      doc: 'Used signatures but for the newest, each with its expiration and the signature that came after it.',
    }),
    PayloadSignatureRegistryPointer: value(SignatureRegistryPointer, {
      doc: 'Both ends of the list of used signatures, and its length.',
    }),
    OffchainIndexEventCount: value(u16, { default: 0, doc: 'How many keys this block has added or deleted.' }),
  },
  events: {
    MsaCreated: event('A key has a new MSA.', { msaId: MsaId, key: AccountId }),
    PublicKeyAdded: event('An MSA has one more key.', { msaId: MsaId, key: AccountId }),
    PublicKeyDeleted: event('A key controls no MSA any more.', { key: AccountId }),
    DelegationGranted: event('A delegation began, or was granted anew.', parties),
    ProviderCreated: event('An MSA became a provider.', { providerId: ProviderId }),
    DelegationRevoked: event('One of the two parties ended a delegation.', parties),
    MsaRetired: event('An MSA gave up its last key.', { msaId: MsaId }),
  },
}

/** `docs` has the errors that each release explains in its own way. */
export const commonErrors = (
  docs: Record<'InvalidSchemaId' | 'ExceedsMaxSchemaGrantsPerDelegation' | 'SchemaNotGranted', string>,
) => ({
  KeyAlreadyRegistered: 'The key already controls an MSA.',
  MsaIdOverflow: 'No MSA id is left.',
  MsaOwnershipInvalidSignature: 'The owner’s key did not sign the payload.',
  NotMsaOwner: 'The key controls another MSA than the payload names.',
  InvalidSignature: 'The key did not sign the payload.',
  NotKeyOwner: 'The key belongs to another MSA.',
  NoKeyExists: 'The key controls no MSA.',
  KeyLimitExceeded: 'The MSA has as many keys as it may.',
  InvalidSelfRemoval: 'A key cannot delete itself.',
  InvalidSelfProvider: 'An MSA cannot delegate to itself.',
  InvalidSchemaId: docs.InvalidSchemaId,
  DuplicateProvider: 'These two MSAs already have a delegation.',
  AddProviderSignatureVerificationFailed: 'The delegator’s key did not sign the grant.',
  UnauthorizedDelegator: 'The delegator’s grant names another provider than the sender.',
  UnauthorizedProvider: 'The sponsored key’s grant names another provider than the sender.',
  DelegationRevoked: 'The delegation has ended.',
  DelegationNotFound: 'These two MSAs have no delegation.',
  DuplicateProviderRegistryEntry: 'The MSA is a provider already.',
  ExceedsMaxProviderNameSize: 'The provider’s name has too many bytes.',
  ExceedsMaxSchemaGrantsPerDelegation: docs.ExceedsMaxSchemaGrantsPerDelegation,
  SchemaNotGranted: docs.SchemaNotGranted,
  ProviderNotRegistered: 'The MSA is no provider.',
  ProofHasExpired: 'The payload’s expiration is this block or an earlier one.',
  ProofNotYetValid: 'The payload’s expiration lies beyond the mortality window.',
  SignatureAlreadySubmitted: 'The signature has been used before.',
  NewKeyOwnershipInvalidSignature: 'The new key did not sign the payload.',
  CannotPredictValidityPastCurrentBlock: 'Whether a delegation holds in a future block is not known.',
  SignatureRegistryLimitExceeded: 'The list of used signatures is full, and its oldest has yet to expire.',
  SignatureRegistryCorrupted: 'The list of used signatures lacks its oldest entry.',
})

export type CommonContext = Context<typeof common & { errors: ReturnType<typeof commonErrors> }>

export function delegationMap<Stored>(
  type: Type<Stored>,
): StorageDeclaration<readonly [MsaId, MsaId], Stored, Stored | undefined> {
  return doubleMap(twox64Concat(DelegatorId), twox64Concat(ProviderId), type, {
    doc: 'What each delegator has let each provider do, and until which block. Block 0 means that it still holds.',
  })
}
