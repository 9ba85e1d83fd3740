import { addWeights, encode, errorOf, hashOf, type Origin, Weight, ZERO_WEIGHT } from '../../../core'
import { badOrigin, call, type Weights } from '../../../runtime'
import {
  allCounted,
  generalIndex,
  location,
  toLatest,
  VersionedAssets,
  VersionedLocation,
  VersionedXcm,
  versionOf,
  weightUsed,
  type XcmOutcome,
} from '../../../runtime/xcm'
import type { XcmBenchmarks, XcmPalletConfig } from './config'
import type { XcmContext } from './declaration'
import type { Messenger } from './messenger'

export function messageCalls(
  { emit, ensure, fail }: XcmContext,
  config: XcmPalletConfig,
  messenger: Messenger,
  weights: Weights<XcmBenchmarks>,
) {
  function attempt(caller: Origin, versioned: VersionedXcm, maxWeight: Weight): XcmOutcome {
    const origin = messenger.ensureExecutor(caller)
    const message = toLatest(versioned) ?? fail('BadVersion')
    ensure(config.mayExecute?.(origin, message) ?? true, 'Filtered')
    return messenger.attempt({ origin, message, id: hashOf(encode(VersionedXcm, versioned)) }, maxWeight).outcome
  }

  return {
    send: call(
      {
        index: 0,
        doc: 'Sends a message as the caller, who pays for its delivery.',
        args: { dest: VersionedLocation, message: VersionedXcm },
        weight: weights.send,
      },
      (caller, args) => {
        const origin = config.sendOrigin(caller) ?? badOrigin()
        ensure(origin.parents === 0, 'InvalidOrigin')
        const destination = toLatest(args.dest)
        const message = toLatest(args.message) ?? fail('BadVersion')
        const messageId = messenger.send(destination, message, origin.interior)
        emit('Sent', { origin, destination, message, messageId })
      },
    ),

    execute: call(
      {
        index: 3,
        doc: 'Runs a message here as the caller, unless it could weigh more than the limit. It is all or nothing.',
        args: { message: VersionedXcm, maxWeight: Weight },
        weight: ({ maxWeight }) => addWeights(maxWeight, weights.execute()),
      },
      (caller, { message, maxWeight }) => {
        let used = ZERO_WEIGHT
        const error = errorOf(() => {
          const outcome = attempt(caller, message, maxWeight)
          used = weightUsed(outcome)
          messenger.ensureComplete(outcome)
          emit('Attempted', { outcome })
        })
        return { error, actualWeight: addWeights(used, weights.execute()) }
      },
    ),

    claimAssets: call(
      {
        index: 12,
        doc: 'Pays out assets that a message of the caller’s left trapped. Give them exactly, and in that version.',
        args: { assets: VersionedAssets, beneficiary: VersionedLocation },
        weight: weights.claimAssets,
      },
      (caller, args) => {
        const origin = messenger.ensureExecutor(caller)
        const assets = toLatest(args.assets) ?? fail('BadVersion')
        const ticket = location(0, generalIndex(versionOf(args.assets)))
        messenger.complete(origin, [
          { type: 'ClaimAsset', value: { assets, ticket } },
          {
            type: 'DepositAsset',
            value: { assets: allCounted(assets.length), beneficiary: toLatest(args.beneficiary) },
          },
        ])
      },
    ),
  }
}
