import { type Hash, type Weight, ZERO_WEIGHT } from '../../../core'
import {
  type Assets,
  ensureXcm,
  failXcm,
  type Instruction,
  latest,
  type Location,
  prepareDelivery,
  type Router,
  toLatest,
  type VersionSubscriptions,
  XCM_VERSION,
  xcmFailureOf,
} from '../../../runtime/xcm'
import type { XcmContext } from './declaration'
import { nextQueryId } from './queries'

/** The chain bears the cost. */
interface Notice {
  readonly destination: Location
  readonly cost: Assets
  readonly messageId: Hash
}

/** Chains subscribe to each other's version of XCM. These methods refuse with an `XcmFailure`. */
export class Negotiation implements VersionSubscriptions {
  constructor(
    private readonly pallet: XcmContext,
    private readonly router: Router,
    readonly advertisedVersion: number,
  ) {}

  subscribe(destination: Location): void {
    const { storage, emit } = this.pallet
    const origin = latest(destination)
    ensureXcm(!storage.VersionNotifiers.has(XCM_VERSION, origin), 'InvalidLocation')
    const queryId = nextQueryId(this.pallet)
    const value = { queryId, maxResponseWeight: ZERO_WEIGHT }
    emit('VersionNotifyRequested', this.#send(destination, { type: 'SubscribeVersion', value }))
    storage.VersionNotifiers.set(XCM_VERSION, origin, queryId)
    storage.Queries.set(queryId, { type: 'VersionNotifier', value: { origin, isActive: false } })
  }

  unsubscribe(destination: Location): void {
    const { storage, emit } = this.pallet
    const queryId = storage.VersionNotifiers.take(XCM_VERSION, latest(destination)) ?? failXcm('InvalidLocation')
    emit('VersionNotifyUnrequested', this.#send(destination, { type: 'UnsubscribeVersion' }))
    storage.Queries.remove(queryId)
  }

  /** Subscribes to the busiest unknown destination that can be reached, and says whether there was one. */
  discover(): boolean {
    const { VersionDiscoveryQueue } = this.pallet.storage
    const stored = VersionDiscoveryQueue.find()
    if (stored?.length === 0) return false
    const queue = (stored ?? []).toSorted(([, left], [, right]) => left - right)
    const asked = queue.findLastIndex(([destination]) => !xcmFailureOf(() => this.subscribe(toLatest(destination))))
    VersionDiscoveryQueue.set(queue.slice(0, Math.max(asked, 0)))
    return asked >= 0
  }

  start(subscriber: Location, queryId: bigint, maxResponseWeight: Weight): void {
    ensureXcm(!this.pallet.storage.VersionNotifyTargets.has(XCM_VERSION, latest(subscriber)), 'InvalidLocation')
    this.pallet.emit('VersionNotifyStarted', this.tell(subscriber, queryId, maxResponseWeight))
  }

  stop(subscriber: Location): void {
    this.pallet.storage.VersionNotifyTargets.remove(XCM_VERSION, latest(subscriber))
  }

  /** Sends a subscriber this chain's version, and notes that it has it. */
  tell(subscriber: Location, queryId: bigint, maxWeight: Weight): Notice {
    const version = this.advertisedVersion
    const response = { type: 'Version', value: version } as const
    const notice = this.#send(subscriber, { type: 'QueryResponse', value: { queryId, response, maxWeight } })
    this.pallet.storage.VersionNotifyTargets.set(XCM_VERSION, latest(subscriber), [queryId, maxWeight, version])
    return notice
  }

  #send(destination: Location, instruction: Instruction): Notice {
    const delivery = prepareDelivery(this.router, destination, [instruction])
    return { destination, cost: delivery.price, messageId: delivery.deliver() }
  }
}
