import { bool, option, u32 } from '../../../core'
import { call, ensureOrigin, isRoot, type Weights } from '../../../runtime'
import { latest, Location, toLatest, VersionedLocation, XCM_VERSION, xcmFailureOf } from '../../../runtime/xcm'
import type { XcmBenchmarks, XcmPalletConfig } from './config'
import type { XcmContext } from './declaration'
import type { Negotiation } from './negotiation'

export function adminCalls(
  { storage, emit, fail }: XcmContext,
  { adminOrigin = isRoot }: XcmPalletConfig,
  negotiation: Negotiation,
  weights: Weights<XcmBenchmarks>,
) {
  /** FRAME reports a request that cannot be sent as `InvalidOrigin`. */
  function negotiate(work: () => void, refusal: 'AlreadySubscribed' | 'NoSubscription'): void {
    const failure = xcmFailureOf(work)
    if (failure) fail(failure.error.type === 'InvalidLocation' ? refusal : 'InvalidOrigin')
  }

  return {
    forceXcmVersion: call(
      {
        index: 4,
        doc: 'Sets the version that a destination speaks.',
        args: { location: Location, version: u32 },
        weight: weights.forceXcmVersion,
      },
      (origin, { location, version }) => {
        ensureOrigin(origin, adminOrigin)
        storage.SupportedVersion.set(XCM_VERSION, latest(location), version)
        emit('SupportedVersionChanged', { location, version })
      },
    ),

    forceDefaultXcmVersion: call(
      {
        index: 5,
        doc: 'Sets the version for destinations whose own is unknown. Without one, nothing is sent to them.',
        args: { maybeXcmVersion: option(u32) },
        weight: weights.forceDefaultXcmVersion,
      },
      (origin, { maybeXcmVersion }) => {
        ensureOrigin(origin, adminOrigin)
        storage.SafeXcmVersion.set(maybeXcmVersion)
      },
    ),

    forceSubscribeVersionNotify: call(
      {
        index: 6,
        doc: 'Asks a location for its version, now and whenever that changes.',
        args: { location: VersionedLocation },
        weight: weights.forceSubscribeVersionNotify,
      },
      (origin, { location }) => {
        ensureOrigin(origin, adminOrigin)
        negotiate(() => negotiation.subscribe(toLatest(location)), 'AlreadySubscribed')
      },
    ),

    forceUnsubscribeVersionNotify: call(
      {
        index: 7,
        doc: 'Ends the subscription to a location’s version.',
        args: { location: VersionedLocation },
        weight: weights.forceUnsubscribeVersionNotify,
      },
      (origin, { location }) => {
        ensureOrigin(origin, adminOrigin)
        negotiate(() => negotiation.unsubscribe(toLatest(location)), 'NoSubscription')
      },
    ),

    forceSuspension: call(
      {
        index: 10,
        doc: 'Stops or resumes execution, on a chain whose barrier respects that.',
        args: { suspended: bool },
        weight: weights.forceSuspension,
      },
      (origin, { suspended }) => {
        ensureOrigin(origin, adminOrigin)
        storage.XcmExecutionSuspended.set(suspended)
      },
    ),
  }
}
