import {
  AccountId,
  Balance,
  boundedBytes,
  Hash,
  identity,
  map,
  newtype,
  option,
  tuple,
  u32,
  type Value,
  variants,
} from '../../../core'
import { type ContextOf, definePallet, event } from '../../../runtime'

export const MAX_SIZE = 4 * 1024 * 1024

const OldDeposit = tuple(AccountId, Balance)
const OldRequestStatus = variants(
  { path: 'pallet_preimage::OldRequestStatus', params: { AccountId, Balance } },
  {
    Unrequested: { deposit: OldDeposit, len: u32 },
    Requested: { deposit: option(OldDeposit), count: u32, len: option(u32) },
  },
)

const Held = newtype(
  {
    path: 'frame_support::traits::tokens::fungible::HoldConsideration',
    params: { A: undefined, F: undefined, R: undefined, D: undefined, Fp: undefined },
  },
  Balance,
)
const Ticket = tuple(AccountId, Held)
/** Who has how much on hold for a preimage. */
export type Ticket = Value<typeof Ticket>

const RequestStatus = variants(
  { path: 'pallet_preimage::RequestStatus', params: { AccountId, Ticket: Held } },
  {
    Unrequested: { ticket: Ticket, len: u32 },
    Requested: { maybeTicket: option(Ticket), count: u32, maybeLen: option(u32) },
  },
)
export type RequestStatus = Value<typeof RequestStatus>

export const declared = definePallet('Preimage', {
  doc: 'Stores large values, such as calls, so that others can refer to them by their hash.',
  storageVersion: 1,
  holdReasons: ['Preimage'],
  storage: {
    StatusFor: map(identity(Hash), OldRequestStatus, {
      doc: 'Statuses from when deposits were reserves. Each moves to `RequestStatusFor` when it is next used.',
    }),
    RequestStatusFor: map(identity(Hash), RequestStatus, { doc: 'The deposit and the requests that keep a preimage.' }),
    PreimageFor: map(identity(tuple(Hash, u32)), boundedBytes(MAX_SIZE), {
      doc: 'The preimages, by hash and length.',
    }),
  },
  events: {
    Noted: event('A preimage was stored.', { hash: Hash }),
    Requested: event('A hash got its first request.', { hash: Hash }),
    Cleared: event('A preimage was removed.', { hash: Hash }),
  },
  errors: {
    TooBig: 'A preimage has at most 4 MiB.',
    AlreadyNoted: 'Somebody has a deposit on these bytes already.',
    NotAuthorized: 'The caller has no deposit on this preimage.',
    NotNoted: 'Nothing is known of this hash.',
    Requested: 'Unused.',
    NotRequested: 'The hash has no request to take back.',
    TooMany: 'The list has more than 1024 hashes.',
    TooFew: 'The list of hashes is empty.',
  },
})

export type PreimageContext = ContextOf<typeof declared>
