/** The XCM pallet as the relay chain has it, with the indices of Paseo's spec 1002005. */
import { xcmParts } from '..'
import { type Benchmarks, definePallet } from '../../../../runtime'
import type { XcmPalletConfig } from '../config'
import {
  failureEvents,
  generalErrors,
  messageEvents,
  otherEvents,
  reserveErrors,
  sharedDeclaration,
} from '../declaration'

/** As Paseo charges them. `execute` is from a later release, since 1002005 forbids that call. */
export const WEIGHTS = {
  send: () => ({ time: 19_479_000, proof: 3574, reads: 4, writes: 2 }),
  execute: () => ({ time: 12_910_000, proof: 1485, reads: 1 }),
  teleportAssets: () => ({ time: 98_149_000, proof: 3593, reads: 5, writes: 3 }),
  reserveTransferAssets: () => ({ time: 96_225_000, proof: 3626, reads: 5, writes: 3 }),
  transferAssets: () => ({ time: 98_809_000, proof: 3593, reads: 5, writes: 3 }),
  claimAssets: () => ({ time: 30_025_000, proof: 3488, reads: 1, writes: 1 }),
  forceXcmVersion: () => ({ time: 5_658_000, writes: 1 }),
  forceDefaultXcmVersion: () => ({ time: 1_582_000 }),
  forceSubscribeVersionNotify: () => ({ time: 24_336_000, proof: 3574, reads: 6, writes: 5 }),
  forceUnsubscribeVersionNotify: () => ({ time: 29_785_000, proof: 3754, reads: 5, writes: 4 }),
  forceSuspension: () => ({ time: 1_643_000, writes: 1 }),
  migrateSupportedVersion: () => ({ time: 15_133_000, proof: 13_387, reads: 5, writes: 2 }),
  migrateVersionNotifiers: () => ({ time: 15_073_000, proof: 13_391, reads: 5, writes: 2 }),
  alreadyNotifiedTarget: () => ({ time: 17_717_000, proof: 15_880, reads: 6 }),
  notifyCurrentTargets: () => ({ time: 24_298_000, proof: 6085, reads: 6, writes: 3 }),
  migrateVersionNotifyTargets: () => ({ time: 15_503_000, proof: 13_398, reads: 5, writes: 2 }),
  migrateAndNotifyOldTargets: () => ({ time: 32_729_000, proof: 13_510, reads: 9, writes: 4 }),
} satisfies Benchmarks

/** A relay chain calls it `XcmPallet`, and a parachain `PolkadotXcm`. */
export const XcmPallet = definePallet('XcmPallet', {
  ...sharedDeclaration,
  // Paseo lacks the failure events. They come last, so that the others keep its indices.
  events: { ...messageEvents, ...otherEvents, ...failureEvents },
  errors: {
    ...generalErrors,
    InvalidAssetNotConcrete: 'The asset is not named by a location.',
    ...reserveErrors,
    LocalExecutionIncomplete: 'The message failed on this chain.',
  },
}).implement((pallet, config: XcmPalletConfig) =>
  xcmParts(pallet, config, {
    weights: config.weights ?? WEIGHTS,
    failIncomplete: () => pallet.fail('LocalExecutionIncomplete'),
  }),
)
