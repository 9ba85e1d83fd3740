import {
  firstOf,
  latest,
  type Location,
  queueRouter,
  type Router,
  sameLocation,
  toLatest,
  toVersion,
  type VersionedXcm,
  withUniqueTopic,
  type Xcm,
  XCM_VERSION,
} from '../../../runtime/xcm'
import type { Route } from './config'
import { MAX_DISCOVERY_QUEUE, type XcmContext } from './declaration'
import type { Trace } from './trace'

function noteUnknownVersion({ storage }: XcmContext, destination: Location): void {
  const queue = storage.VersionDiscoveryQueue.get()
  const index = queue.findIndex(([queued]) => sameLocation(toLatest(queued), destination))
  const known = queue[index]
  if (known) storage.VersionDiscoveryQueue.set(queue.with(index, [known[0], known[1] + 1]))
  else if (queue.length < MAX_DISCOVERY_QUEUE) storage.VersionDiscoveryQueue.append([latest(destination), 1])
}

/** A destination whose version is unknown gets the default one, and is asked for its own in a later block. */
export function wrapVersion(pallet: XcmContext, destination: Location, message: Xcm): VersionedXcm | undefined {
  const known = pallet.storage.SupportedVersion.get(XCM_VERSION, latest(destination))
  if (known === undefined) noteUnknownVersion(pallet, destination)
  const version = known ?? pallet.storage.SafeXcmVersion.get()
  return version === undefined ? undefined : toVersion(latest(message), Math.min(version, XCM_VERSION))
}

export function routerOver(pallet: XcmContext, routes: readonly Route[], trace: Trace): Router {
  const routers = routes.map((route) =>
    queueRouter({
      target(destination) {
        const queue = route.target(destination)
        return queue === undefined ? undefined : { queue, destination }
      },
      wrapVersion: (destination, message) => wrapVersion(pallet, destination, message),
      price: ({ queue }, message) => route.price?.(queue, message) ?? [],
      check: ({ queue }, bytes) => route.check?.(queue, bytes),
      enqueue({ queue, destination }, bytes) {
        route.enqueue(queue, bytes)
        trace.noteSent(destination, bytes)
      },
    }),
  )
  return withUniqueTopic(firstOf(...routers), (entropy) => pallet.system.unique(entropy))
}
