import {
  blake2_128Concat,
  bool,
  boundedVec,
  enumeration,
  map,
  option,
  struct,
  type TypeParameter,
  u64,
  u8,
  value,
  type Value,
} from '../../../../core'
import { type ContextOf, definePallet, event } from '../../../../runtime'
import { Location, VersionedLocation, Xcm, XCM_ERROR_NAMES } from '../../../../runtime/xcm'
import {
  failureEvents,
  generalErrors,
  messageEvents,
  otherEvents,
  reserveErrors,
  sharedDeclaration,
} from '../declaration'

export const MAX_ALIASERS = 10

export const Aliaser = struct('xcm_runtime_apis::authorized_aliases::OriginAliaser', {
  location: VersionedLocation,
  expiry: option(u64),
})
export type Aliaser = Value<typeof Aliaser>

const MaxAliasers = struct('pallet_xcm::pallet::MaxAuthorizedAliases', {})

/** An XCM error without what it carries, so that it fits one byte. */
const ExecutionError = enumeration<string>('pallet_xcm::errors::ExecutionError', XCM_ERROR_NAMES)

export const declaredFor = <Ticket>(ticket: TypeParameter<Ticket>) =>
  definePallet('XcmPallet', {
    ...sharedDeclaration,
    holdReasons: ['AuthorizeAlias'],
    storage: {
      ...sharedDeclaration.storage,
      ShouldRecordXcm: value(bool, { default: false, doc: 'Whether each message that runs is kept in `RecordedXcm`.' }),
      RecordedXcm: value(Xcm, { doc: 'The last message that ran while messages were recorded.' }),
      AuthorizedAliases: map(
        blake2_128Concat(VersionedLocation),
        struct(
          { path: 'pallet_xcm::AuthorizedAliasesEntry', params: { Ticket: ticket, MAX: MaxAliasers } },
          { aliasers: boundedVec(Aliaser, MAX_ALIASERS), ticket },
        ),
        { doc: 'Who may act as each local account, and what the account has put down for the list.' },
      ),
    },
    events: {
      ...messageEvents,
      ...failureEvents,
      ...otherEvents,
      AliasAuthorized: event('A location may act as an account, before the block given.', {
        aliaser: Location,
        target: Location,
        expiry: option(u64),
      }),
      AliasAuthorizationRemoved: event('A location may no longer act as an account.', {
        aliaser: Location,
        target: Location,
      }),
      AliasesAuthorizationsRemoved: event('No location may act as the account any more.', { target: Location }),
    },
    errors: {
      ...generalErrors,
      ...reserveErrors,
      // The index 20 is unused.
      InvalidAssetUnknownReserve: { doc: reserveErrors.InvalidAssetUnknownReserve, index: 21 },
      LocalExecutionIncomplete: 'No longer used.',
      TooManyAuthorizedAliases: 'The account has as many aliasers as it can.',
      ExpiresInPast: 'The expiry is not a later block.',
      AliasNotFound: 'The account has no such aliaser.',
      LocalExecutionIncompleteWithError: {
        doc: 'The message failed on this chain, at this instruction and for this reason.',
        fields: { index: u8, error: ExecutionError },
      },
    },
  })

export type XcmContext<Ticket> = ContextOf<ReturnType<typeof declaredFor<Ticket>>>
