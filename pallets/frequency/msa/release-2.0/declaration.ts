import { AccountId, bool, boundedBytes, doubleMap, map, option, twox64Concat } from '../../../../core'
import { type ContextOf, definePallet, event } from '../../../../runtime'
import { common, commonErrors, delegationMap, parties } from '../declaration'
import { MsaId, ProviderId } from '../types'
import { profileType } from './profile'
import { ApplicationIndex, IntentDelegation, NameOnlyEntry, RecoveryCommitment } from './types'

const UNUSED = 'No call fails with this any longer.'

const Profile = profileType()
const byProvider = twox64Concat(ProviderId)
const provider = { providerId: ProviderId }
const commitment = { msaId: MsaId, recoveryCommitment: RecoveryCommitment }
const { CurrentMsaIdentifierMaximum, ...keyStorage } = common.storage

export const declared = definePallet('Msa', {
  doc: 'Message source accounts: identities that keys control and can recover, and that let providers act for them.',
  storageVersion: 2,
  storage: {
    CurrentMsaIdentifierMaximum,
    DelegatorAndProviderToDelegation: delegationMap(IntentDelegation),
    RecoveryProviders: map(byProvider, bool, { doc: 'The providers that may recover MSAs.' }),
    ProviderToRegistryEntry: map(byProvider, NameOnlyEntry, {
      doc: 'No longer used: see `ProviderToRegistryEntryV2`.',
    }),
    ProviderToRegistryEntryV2: map(byProvider, Profile, {
      doc: 'The MSAs that are providers, with their names and logos.',
    }),
    ...keyStorage,
    MsaIdToRecoveryCommitment: map(twox64Concat(MsaId), RecoveryCommitment, {
      doc: 'For each MSA that can be recovered, the Keccak hash of the two hashes that it takes.',
    }),
    ApprovedLogos: map(twox64Concat(boundedBytes()), boundedBytes(), {
      doc: 'Each logo, by the text of its CID. It is empty until it is uploaded.',
    }),
    NextApplicationIndex: map(byProvider, ApplicationIndex, {
      default: 0,
      doc: 'The index of each provider’s next application.',
    }),
    ProviderToApplicationRegistry: doubleMap(byProvider, twox64Concat(ApplicationIndex), Profile, {
      doc: 'Each provider’s applications, with their names and logos.',
    }),
  },
  events: {
    ...common.events,
    DelegationUpdated: event('No longer emitted.', parties),
    RecoveryCommitmentAdded: event('An MSA can be recovered with a new secret.', { who: AccountId, ...commitment }),
    RecoveryProviderApproved: event('A provider may recover MSAs.', provider),
    RecoveryProviderRemoved: event('A provider may not recover MSAs.', provider),
    AccountRecovered: event('A provider gave an MSA a new key.', {
      msaId: MsaId,
      recoveryProvider: ProviderId,
      newControlKey: AccountId,
    }),
    RecoveryCommitmentInvalidated: event('A recovery used up its commitment.', commitment),
    ApplicationCreated: event('A provider has a new application.', { ...provider, applicationId: ApplicationIndex }),
    ApplicationContextUpdated: event('An application changed or, with no id, a logo was uploaded.', {
      ...provider,
      applicationId: option(ApplicationIndex),
    }),
    ProviderUpdated: event('A provider has other names or logos.', provider),
  },
  errors: {
    ...commonErrors({ InvalidSchemaId: UNUSED, ExceedsMaxSchemaGrantsPerDelegation: UNUSED, SchemaNotGranted: UNUSED }),
    InsufficientBalanceToWithdraw: 'The MSA’s own account has nothing to take.',
    UnexpectedTokenTransferError: 'The MSA’s tokens cannot be moved to the caller.',
    NotAuthorizedRecoveryProvider: 'The caller’s MSA is not approved to recover others.',
    InvalidRecoveryCommitment: 'The two hashes are not those that the MSA committed to.',
    NoRecoveryCommitment: 'The MSA has no recovery commitment.',
    InvalidCid: 'A logo’s CID is not a well-formed one in a multibase encoding.',
    UnsupportedCidVersion: 'A CID of version 0, which starts with Qm, must be converted to version 1.',
    InvalidBCP47LanguageCode: 'A language code must be parts of two or more letters or digits, joined by hyphens.',
    DuplicateApplicationRegistryEntry: 'The provider’s next application index is taken.',
    LogoCidNotApproved: 'No provider or application has a logo with this CID.',
    InvalidLogoBytes: 'The CID is not that of these bytes, as one raw block with SHA2-256.',
    ApplicationNotFound: 'The provider has no application with this index.',
    ExceedsMaxGrantsPerDelegation: 'The delegation would have too many intents, counting revoked ones.',
    InvalidIntentId: 'One of the intent ids has not been given out.',
    PermissionNotGranted: 'The delegation does not cover the intent.',
  },
})

export type MsaContext = ContextOf<typeof declared>
