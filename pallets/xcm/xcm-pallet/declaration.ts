import {
  AccountId,
  Balance,
  blake2_128Concat,
  BlockNumber,
  bool,
  boundedVec,
  byteArray,
  bytes,
  doubleMap,
  Hash,
  identity,
  map,
  nMap,
  option,
  struct,
  tuple,
  twox64Concat,
  u128,
  u32,
  u64,
  u8,
  unit,
  value,
  type Value,
  variants,
  Weight,
} from '../../../core'
import { type Context, type Declaration, event } from '../../../runtime'
import {
  Location,
  SendError,
  UncheckedAssets,
  UncheckedVersionedAssets,
  VersionedAssetId,
  VersionedLocation,
  VersionedResponse,
  Xcm,
  XcmError,
  XcmOutcome,
  XcmResponse,
} from '../../../runtime/xcm'

const MODULE = 'pallet_xcm::pallet'

export const MAX_DISCOVERY_QUEUE = 100
/** How many locations may each hold a lock on one account. */
export const MAX_LOCKERS = 8

const QueryStatus = variants(
  { path: `${MODULE}::QueryStatus`, params: { BlockNumber } },
  {
    Pending: {
      responder: VersionedLocation,
      maybeMatchQuerier: option(VersionedLocation),
      maybeNotify: option(tuple(u8, u8)),
      timeout: BlockNumber,
    },
    VersionNotifier: { origin: VersionedLocation, isActive: bool },
    Ready: { response: VersionedResponse, at: BlockNumber },
  },
)
export type QueryStatus = Value<typeof QueryStatus>

const MigrationStage = variants(`${MODULE}::VersionMigrationStage`, {
  MigrateSupportedVersion: null,
  MigrateVersionNotifiers: null,
  NotifyCurrentTargets: option(bytes),
  MigrateAndNotifyOldTargets: null,
})
export type MigrationStage = Value<typeof MigrationStage>

const RemoteLock = struct(
  { path: `${MODULE}::RemoteLockedFungibleRecord`, params: { ConsumerIdentifier: unit, MaxConsumers: undefined } },
  { amount: u128, owner: VersionedLocation, locker: VersionedLocation, consumers: boundedVec(tuple(unit, u128), 0) },
)

/** The version that a key is written in comes first, so that old keys can be found and rewritten. */
const KEY_VERSION = twox64Concat(u32)
const LOCATION = blake2_128Concat(VersionedLocation)

const messageId = byteArray(32)
const RESPONSE = { origin: Location, queryId: u64 }
const NOTIFICATION = { queryId: u64, palletIndex: u8, callIndex: u8 }
const TRAP = { hash: Hash, origin: Location, assets: UncheckedVersionedAssets }
const NEGOTIATION = { destination: Location, cost: UncheckedAssets, messageId }

export const sharedDeclaration = {
  doc: 'Sends and executes XCM, and keeps what outlives a message: versions, queries, traps and locks.',
  module: MODULE,
  storageVersion: 1,
  origin: variants(`${MODULE}::Origin`, { Xcm: Location, Response: Location }),
  storage: {
    QueryCounter: value(u64, { default: 0n, doc: 'The id that the next query gets.' }),
    Queries: map(blake2_128Concat(u64), QueryStatus, { doc: 'Each query that waits, or whose response does.' }),
    AssetTraps: map(identity(Hash), u32, {
      default: 0,
      doc: 'How often each origin can claim each list of assets, by the hash of the two.',
    }),
    SafeXcmVersion: value(u32, { doc: 'The version for destinations whose own is unknown.' }),
    SupportedVersion: doubleMap(KEY_VERSION, LOCATION, u32, { doc: 'The version that each destination speaks.' }),
    VersionNotifiers: doubleMap(KEY_VERSION, LOCATION, u64, {
      doc: 'The query under which each location was asked for its version.',
    }),
    VersionNotifyTargets: doubleMap(KEY_VERSION, LOCATION, tuple(u64, Weight, u32), {
      doc: 'Each subscriber’s query and weight limit, and the version that it was last told.',
    }),
    VersionDiscoveryQueue: value(boundedVec(tuple(VersionedLocation, u32), MAX_DISCOVERY_QUEUE), {
      default: [],
      doc: 'The destinations to ask for their version, each with the number of messages meant for it.',
    }),
    CurrentMigration: value(MigrationStage, { doc: 'How far the work that follows an upgrade has got.' }),
    RemoteLockedFungibles: nMap(
      [KEY_VERSION, blake2_128Concat(AccountId), blake2_128Concat(VersionedAssetId)],
      RemoteLock,
      { doc: 'What other chains have locked until this one releases it.' },
    ),
    LockedFungibles: map(blake2_128Concat(AccountId), boundedVec(tuple(Balance, VersionedLocation), MAX_LOCKERS), {
      doc: 'How much of each account is locked here, and who can release it.',
    }),
    XcmExecutionSuspended: value(bool, { default: false, doc: 'Whether the barrier should refuse every message.' }),
  },
} as const satisfies Declaration

// Events and errors take their indices from their order, so each release puts these groups together itself.
export const messageEvents = {
  Attempted: event('A call ran a message.', { outcome: XcmOutcome }),
  Sent: event('A message left.', { origin: Location, destination: Location, message: Xcm, messageId }),
}

export const otherEvents = {
  UnexpectedResponse: event('No query waits for this response.', RESPONSE),
  ResponseReady: event('A response can be taken.', { queryId: u64, response: XcmResponse }),
  Notified: event('A response’s call succeeded.', NOTIFICATION),
  NotifyOverweight: event('A response’s call weighs more than was allowed for it.', {
    ...NOTIFICATION,
    actualWeight: Weight,
    maxBudgetedWeight: Weight,
  }),
  NotifyDispatchError: event('A response’s call failed.', NOTIFICATION),
  NotifyDecodeFailed: event('A response’s call does not take a query id and a response.', NOTIFICATION),
  InvalidResponder: event('A response came from the wrong place. The query still waits.', {
    ...RESPONSE,
    expectedLocation: option(Location),
  }),
  InvalidResponderVersion: event('A query’s responder is in a version that cannot be read.', RESPONSE),
  ResponseTaken: event('A pallet took a response.', { queryId: u64 }),
  AssetsTrapped: event('A message ended with assets in holding.', TRAP),
  VersionChangeNotified: event('A subscriber was told of this chain’s new version.', {
    destination: Location,
    result: u32,
    cost: UncheckedAssets,
    messageId,
  }),
  SupportedVersionChanged: event('A destination’s version was noted.', { location: Location, version: u32 }),
  NotifyTargetSendFail: event('A subscriber could not be reached, and was dropped.', {
    location: Location,
    queryId: u64,
    error: XcmError,
  }),
  NotifyTargetMigrationFail: event('A subscriber has no name in the latest version, and was dropped.', {
    location: VersionedLocation,
    queryId: u64,
  }),
  InvalidQuerierVersion: event('A query’s querier is in a version that cannot be read.', RESPONSE),
  InvalidQuerier: event('A response names the wrong querier. The query still waits.', {
    ...RESPONSE,
    expectedQuerier: Location,
    maybeActualQuerier: option(Location),
  }),
  VersionNotifyStarted: event('A location subscribed to this chain’s version, and was told it.', NEGOTIATION),
  VersionNotifyRequested: event('This chain subscribed to a location’s version.', NEGOTIATION),
  VersionNotifyUnrequested: event('This chain ended its subscription to a location’s version.', NEGOTIATION),
  FeesPaid: event('A sender was charged for a delivery.', { paying: Location, fees: UncheckedAssets }),
  AssetsClaimed: event('Trapped assets went back into holding.', TRAP),
  VersionMigrationFinished: event('The work that follows an upgrade is done.', { version: u32 }),
}

export const failureEvents = {
  SendFailed: event('A running message could not deliver another.', {
    origin: Location,
    destination: Location,
    error: SendError,
    messageId,
  }),
  ProcessXcmError: event('An instruction failed.', { origin: Location, error: XcmError, messageId }),
}

export const generalErrors = {
  Unreachable: 'There is no route to the destination.',
  SendFailure:
    'The route refuses the message: its version is unknown, it is too large, or the queue is full or closed.',
  Filtered: 'This chain does not allow the message, or this way of moving the assets.',
  UnweighableMessage: 'The message has no weight that can be counted.',
  DestinationNotInvertible: 'The destination has no name for this chain.',
  Empty: 'There is no asset at the fee index.',
  CannotReanchor: 'The destination has no name for one of the assets.',
  TooManyAssets: 'A transfer takes two assets at most.',
  InvalidOrigin: 'The origin cannot send this message.',
  BadVersion: 'The value cannot be said in the latest version.',
  BadLocation: 'The location cannot be said in the latest version.',
  NoSubscription: 'This chain is not subscribed to the location.',
  AlreadySubscribed: 'This chain is subscribed to the location already.',
  CannotCheckOutTeleport: 'The checking account cannot count the teleport.',
  LowBalance: 'The owner has too little of the asset.',
  TooManyLocks: 'The owner has as many locks as it can.',
  AccountNotSovereign: 'The account belongs to no location.',
  FeesNotMet: 'The fees cannot be paid.',
  LockNotFound: 'There is no such lock.',
  InUse: 'Something still relies on the lock.',
} as const

export const reserveErrors = {
  InvalidAssetUnknownReserve: 'This chain trusts no reserve with the asset.',
  InvalidAssetUnsupportedReserve: 'The reserve is not trusted, or is a third chain that the fees do not share.',
  TooManyReserves: 'The assets have different reserves.',
} as const

export type XcmContext = Context<
  typeof sharedDeclaration & {
    events: typeof messageEvents & typeof otherEvents & typeof failureEvents
    errors: typeof generalErrors & typeof reserveErrors
  }
>
