import type { AccountId, Call, Hash, Origin } from '../../../core'
import type {
  Junctions,
  Location,
  ResponseHandler,
  Router,
  VersionedXcm,
  Xcm,
  XcmExecutor,
  XcmResponse,
} from '../../../runtime/xcm'

/** What the barrier, the origin converter and the transactors of a chain use of the pallet. */
export interface ExecutorSupport {
  /** For `allowKnownQueryResponses`. */
  readonly responses: Pick<ResponseHandler, 'isExpected'>
  /** The account that counts teleports. */
  readonly checkingAccount: AccountId
  /** For `xcmPassthrough`. */
  readonly xcmOrigin: (location: Location) => Origin
  /** For `denyThenTry`. `force_suspension` stops nothing on a chain whose barrier does not ask. */
  readonly isSuspended: () => boolean
}

export interface XcmSender {
  /** Charges nobody, and refuses with a `SendFailure`. */
  readonly router: Router
  /**
   * Sends as the chain itself, or as `interior`, which then pays for the delivery. Returns the message's id. Fails
   * with the dispatch error `Unreachable`, `SendFailure` or `FeesNotMet`.
   */
  send(destination: Location, message: Xcm, interior?: Junctions): Hash
}

/** For a pallet that fills a queue without the router. */
export interface XcmVersions {
  /** In the destination's version, or else the default one. Undefined if there is none, or it cannot say the message. */
  wrapVersion(destination: Location, message: Xcm): VersionedXcm | undefined
  /** Puts an encoded `VersionedXcm` that has entered a queue into the block's trace. */
  noteSent(destination: Location, bytes: Uint8Array): void
}

export interface Query {
  readonly responder: Location
  /** The block after which the caller may give up. The pallet only stores it. */
  readonly timeout: number
  /** Whom the response must name as the one who asked. This chain unless given. */
  readonly querier?: Location
  /**
   * A call that takes a query id and a response, whose arguments here only serve to weigh it. It is dispatched from
   * the responder's `Response` origin. Without it, the response waits for `takeResponse`.
   */
  readonly notify?: Call
}

export type QueryState =
  | { readonly type: 'Ready'; readonly response: XcmResponse; readonly at: number }
  | { readonly type: 'Pending'; readonly timeout: number }
  | { readonly type: 'NotFound' | 'UnexpectedVersion' }

export interface XcmQueries {
  /** Returns the query's id. */
  newQuery(query: Query): bigint
  /** The message with an appendix that reports how it ended. Fails with `DestinationNotInvertible`. */
  reportOutcome(message: Xcm, query: Omit<Query, 'querier'>): { readonly queryId: bigint; readonly message: Xcm }
  /** A response can be taken once. */
  takeResponse(queryId: bigint): QueryState
}

/** Both fail with `BadOrigin`. */
export interface XcmOrigins {
  /** Who made a call with a `Transact` of the kind `Xcm`. */
  ensureXcm(origin: Origin): Location
  /** Who answered the query that a notification is about. */
  ensureResponse(origin: Origin): Location
}

export interface XcmServices extends XcmSender, XcmVersions, XcmQueries, XcmOrigins {
  /** For `processXcmMessage`. */
  readonly executor: XcmExecutor
}
