import { addWeights, option, type Origin, tuple, u32, vec } from '../../../core'
import { badOrigin, genesis } from '../../../runtime'
import { latest, Location, XCM_VERSION, type XcmExecutor } from '../../../runtime/xcm'
import { adminCalls } from './admin-calls'
import { lookupApis, paymentApis } from './apis'
import type { XcmPalletConfig, XcmRelease } from './config'
import type { XcmContext } from './declaration'
import { dryRunApis } from './dry-run'
import { executorOf } from './executor'
import type { XcmServices } from './interfaces'
import { messageCalls } from './message-calls'
import { Messenger } from './messenger'
import { VersionMigration } from './migration'
import { Negotiation } from './negotiation'
import { Queries } from './queries'
import { routerOver, wrapVersion } from './routing'
import { Trace } from './trace'
import { transferCalls } from './transfer-calls'
import { Transfers } from './transfers'

export type * from './config'
export type * from './interfaces'
export type { TraceEntry } from './trace'

/** Its type is inferred, since the typed API is made from it. */
export const xcmParts = (pallet: XcmContext, config: XcmPalletConfig, release: XcmRelease) => {
  const { storage } = pallet
  const weights = pallet.weigh(release.weights)
  const trace = new Trace(pallet)
  const router = routerOver(pallet, config.routes, trace)
  const queries = new Queries(pallet, () => executor.config.universalLocation())
  const negotiation = new Negotiation(pallet, router, config.advertisedVersion ?? XCM_VERSION)
  const migration = new VersionMigration(pallet, negotiation, weights)
  const executor: XcmExecutor = executorOf(pallet, config, {
    router,
    responses: queries,
    subscriptions: negotiation,
    observer(execution) {
      trace.noteExecuted(execution)
      release.onExecuted?.(execution)
    },
  })
  const messenger = new Messenger(pallet, config, executor, trace, release)
  const queueAccess = pallet.price({ reads: 1, writes: 1 })

  function locationIn(origin: Origin, kind: 'Xcm' | 'Response'): Location {
    const own = pallet.ownOrigin(origin)
    return own?.type === kind ? own.value : badOrigin()
  }

  const services: XcmServices = {
    executor,
    router,
    send: (destination, message, interior) => messenger.send(destination, message, interior),
    wrapVersion: (destination, message) => wrapVersion(pallet, destination, message),
    noteSent: (destination, bytes) => trace.noteSent(destination, bytes),
    newQuery: (query) => queries.newQuery(query),
    reportOutcome: (message, query) => queries.reportOutcome(message, query),
    takeResponse: (queryId) => queries.takeResponse(queryId),
    ensureXcm: (origin) => locationIn(origin, 'Xcm'),
    ensureResponse: (origin) => locationIn(origin, 'Response'),
  }

  return {
    calls: {
      ...messageCalls(pallet, config, messenger, weights),
      ...transferCalls(pallet, messenger, new Transfers(pallet, config, messenger), weights),
      ...adminCalls(pallet, config, negotiation, weights),
    },
    genesis: genesis(
      { safeXcmVersion: option(u32), supportedVersion: vec(tuple(Location, u32)) },
      { safeXcmVersion: XCM_VERSION, supportedVersion: [] },
      ({ safeXcmVersion, supportedVersion }) => {
        storage.SafeXcmVersion.set(safeXcmVersion)
        for (const [location, version] of supportedVersion) {
          storage.SupportedVersion.set(XCM_VERSION, latest(location), version)
        }
      },
    ),
    hooks: {
      onRuntimeUpgrade: () => migration.start(),
      onInitialize() {
        const used = addWeights(migration.advance(), queueAccess)
        return negotiation.discover() ? addWeights(used, queueAccess) : used
      },
      tryState: () => migration.check(),
    },
    runtimeApis: {
      ...dryRunApis(pallet, executor, trace),
      ...paymentApis(executor),
      ...lookupApis(config.accountOf, trace),
    },
    provides: services,
  }
}
