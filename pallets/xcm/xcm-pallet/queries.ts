import { Call, CodecError, encode, exceeds, tuple, type Type, u64, u8, ZERO_WEIGHT } from '../../../core'
import {
  HERE,
  invertLocation,
  type Junctions,
  latest,
  type Location,
  type Operand,
  type ResponseHandler,
  sameLocation,
  toLatest,
  type Xcm,
  XCM_VERSION,
  XcmResponse,
} from '../../../runtime/xcm'
import type { QueryStatus, XcmContext } from './declaration'
import type { Query, QueryState, XcmQueries } from './interfaces'

type Response = Operand<'QueryResponse'>
type Status<Name> = Extract<QueryStatus, { type: Name }>['value']
type CallIndex = readonly [pallet: number, call: number]

const Notification = tuple(u8, u8, u64, XcmResponse)

/** As in FRAME, a call that takes fewer arguments than it is offered ignores the rest. */
const LeadingCall: Type<Call> = {
  ...Call,
  read(reader) {
    const call = Call.read(reader)
    reader.offset = reader.bytes.length
    return call
  },
}

export function nextQueryId({ storage }: XcmContext): bigint {
  const id = storage.QueryCounter.get()
  storage.QueryCounter.set(id + 1n)
  return id
}

/** What this chain has asked of others, and what it does with their responses. */
export class Queries implements XcmQueries, ResponseHandler {
  constructor(
    private readonly pallet: XcmContext,
    private readonly universalLocation: () => Junctions,
  ) {}

  newQuery({ responder, timeout, querier = HERE, notify }: Query): bigint {
    const queryId = nextQueryId(this.pallet)
    const maybeNotify = notify && this.#indexOf(notify)
    this.pallet.storage.Queries.set(queryId, {
      type: 'Pending',
      value: { responder: latest(responder), maybeMatchQuerier: latest(querier), maybeNotify, timeout },
    })
    return queryId
  }

  reportOutcome(message: Xcm, query: Omit<Query, 'querier'>): { queryId: bigint; message: Xcm } {
    const { runtime, fail } = this.pallet
    const destination = invertLocation(query.responder, this.universalLocation()) ?? fail('DestinationNotInvertible')
    const maxWeight = query.notify ? runtime.dispatchInfo(query.notify).weight : ZERO_WEIGHT
    const queryId = this.newQuery(query)
    const report: Xcm = [{ type: 'ReportError', value: { destination, queryId, maxWeight } }]
    return { queryId, message: [{ type: 'SetAppendix', value: report }, ...message] }
  }

  takeResponse(queryId: bigint): QueryState {
    const { storage, emit } = this.pallet
    const status = storage.Queries.get(queryId)
    if (!status) return { type: 'NotFound' }
    if (status.type === 'Pending') return { type: 'Pending', timeout: status.value.timeout }
    const response = status.type === 'Ready' && toLatest(status.value.response)
    if (!response) return { type: 'UnexpectedVersion' }
    storage.Queries.remove(queryId)
    emit('ResponseTaken', { queryId })
    return { type: 'Ready', response, at: status.value.at }
  }

  isExpected(origin: Location, queryId: bigint, querier: Location | undefined): boolean {
    const status = this.pallet.storage.Queries.get(queryId)
    if (status?.type === 'VersionNotifier') return sameLocation(toLatest(status.value.origin), origin)
    if (status?.type !== 'Pending') return false
    const { responder, maybeMatchQuerier } = status.value
    const isQuerier = !maybeMatchQuerier || sameLocation(toLatest(maybeMatchQuerier), querier)
    return isQuerier && sameLocation(toLatest(responder), origin)
  }

  receive(origin: Location, received: Response): void {
    const { queryId, response } = received
    const status = this.pallet.storage.Queries.get(queryId)
    if (status?.type === 'Pending') this.#receiveAnswer(origin, received, status.value)
    else if (status?.type === 'VersionNotifier' && response.type === 'Version') {
      this.#receiveVersion(origin, queryId, response.value, status.value)
    } else this.pallet.emit('UnexpectedResponse', { origin, queryId })
  }

  #receiveVersion(origin: Location, queryId: bigint, version: number, status: Status<'VersionNotifier'>): void {
    const { storage, emit } = this.pallet
    const expectedLocation = toLatest(status.origin)
    if (!sameLocation(origin, expectedLocation)) return emit('InvalidResponder', { origin, queryId, expectedLocation })
    storage.Queries.set(queryId, { type: 'VersionNotifier', value: { origin: latest(origin), isActive: true } })
    storage.SupportedVersion.set(XCM_VERSION, latest(origin), version)
    emit('SupportedVersionChanged', { location: origin, version })
  }

  #receiveAnswer(origin: Location, received: Response, status: Status<'Pending'>): void {
    const { storage, emit, system } = this.pallet
    const { queryId, response, querier } = received
    const expectedQuerier = status.maybeMatchQuerier && toLatest(status.maybeMatchQuerier)
    if (expectedQuerier && !sameLocation(querier, expectedQuerier)) {
      return emit('InvalidQuerier', { origin, queryId, expectedQuerier, maybeActualQuerier: querier })
    }
    const expectedLocation = toLatest(status.responder)
    if (!sameLocation(origin, expectedLocation)) return emit('InvalidResponder', { origin, queryId, expectedLocation })
    if (status.maybeNotify) return this.#notify(origin, received, status.maybeNotify)
    emit('ResponseReady', { queryId, response })
    storage.Queries.set(queryId, { type: 'Ready', value: { response: latest(response), at: system.blockNumber() } })
  }

  #notify(responder: Location, { queryId, response, maxWeight }: Response, index: CallIndex): void {
    const { storage, emit, runtime } = this.pallet
    const notification = { queryId, palletIndex: index[0], callIndex: index[1] }
    const call = this.#callAt(index, queryId, response)
    if (!call) return emit('NotifyDecodeFailed', notification)
    storage.Queries.remove(queryId)
    const actualWeight = runtime.dispatchInfo(call).weight
    if (exceeds(actualWeight, maxWeight)) {
      return emit('NotifyOverweight', { ...notification, actualWeight, maxBudgetedWeight: maxWeight })
    }
    const { error } = runtime.dispatch(this.pallet.origin({ type: 'Response', value: responder }), call)
    emit(error ? 'NotifyDispatchError' : 'Notified', notification)
  }

  #indexOf(call: Call): CallIndex {
    const [pallet = 0, index = 0] = this.pallet.runtime.encode(Call, call)
    return [pallet, index]
  }

  #callAt(index: CallIndex, queryId: bigint, response: XcmResponse): Call | undefined {
    try {
      return this.pallet.runtime.decode(LeadingCall, encode(Notification, [...index, queryId, response]))
    } catch (error) {
      if (error instanceof CodecError) return undefined
      throw error
    }
  }
}
