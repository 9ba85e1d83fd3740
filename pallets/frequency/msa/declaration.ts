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
import { type Context, type ContextOf, definePallet, event } from '../../../runtime'
import {
  DelegatorId,
  MsaId,
  ProviderId,
  ProviderRegistryEntry,
  SchemaDelegation,
  SignatureRegistryPointer,
} from './types'

const parties = { providerId: ProviderId, delegatorId: DelegatorId }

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
    DelegationUpdated: event('A delegator withdrew some schemas from a delegation.', parties),
  },
  errors: {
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
    InvalidSchemaId: 'One of the schema ids has not been given out.',
    DuplicateProvider: 'These two MSAs already have a delegation.',
    AddProviderSignatureVerificationFailed: 'The delegator’s key did not sign the grant.',
    UnauthorizedDelegator: 'The delegator’s grant names another provider than the sender.',
    UnauthorizedProvider: 'The sponsored key’s grant names another provider than the sender.',
    DelegationRevoked: 'The delegation has ended.',
    DelegationNotFound: 'These two MSAs have no delegation.',
    DuplicateProviderRegistryEntry: 'The MSA is a provider already.',
    ExceedsMaxProviderNameSize: 'The provider’s name has too many bytes.',
    ExceedsMaxSchemaGrantsPerDelegation: 'The delegation would have too many schemas, counting revoked ones.',
    SchemaNotGranted: 'The delegation does not cover the schema.',
    ProviderNotRegistered: 'The MSA is no provider.',
    ProofHasExpired: 'The payload’s expiration is this block or an earlier one.',
    ProofNotYetValid: 'The payload’s expiration lies beyond the mortality window.',
    SignatureAlreadySubmitted: 'The signature has been used before.',
    NewKeyOwnershipInvalidSignature: 'The new key did not sign the payload.',
    CannotPredictValidityPastCurrentBlock: 'Whether a delegation holds in a future block is not known.',
    SignatureRegistryLimitExceeded: 'The list of used signatures is full, and its oldest has yet to expire.',
    SignatureRegistryCorrupted: 'The list of used signatures lacks its oldest entry.',
  },
}

export type CommonContext = Context<typeof common>

export function delegationMap<Stored>(
  type: Type<Stored>,
): StorageDeclaration<readonly [MsaId, MsaId], Stored, Stored | undefined> {
  return doubleMap(twox64Concat(DelegatorId), twox64Concat(ProviderId), type, {
    doc: 'What each delegator has let each provider do, and until which block. Block 0 means that it still holds.',
  })
}

const { CurrentMsaIdentifierMaximum, ...keyStorage } = common.storage

export const declared = definePallet('Msa', {
  doc: 'Message source accounts: identities that keys control, and that let providers act for them.',
  storageVersion: 1,
  storage: {
    CurrentMsaIdentifierMaximum,
    DelegatorAndProviderToDelegation: delegationMap(SchemaDelegation),
    ProviderToRegistryEntry: map(twox64Concat(ProviderId), ProviderRegistryEntry, {
      doc: 'The MSAs that are providers, with their names.',
    }),
    ...keyStorage,
  },
  events: common.events,
  errors: common.errors,
})

export type MsaContext = ContextOf<typeof declared>
