/** The release's measurements of the pallets that it has only with a relay chain. */
import { ROCKS_DB } from '../../../../pallets/frame/system/weights'
import type { Benchmarks } from '../../../../runtime'

/** Cumulus's default, which prices the database as FRAME does, whatever the runtime's own price is. */
export const PARACHAIN_SYSTEM_WEIGHTS = {
  enqueueInboundDownwardMessages: (count: number) => ({
    time: 1_735_000 + 25_300_108 * count + 4 * Number(ROCKS_DB.read + ROCKS_DB.write),
    proof: 8013,
  }),
} satisfies Benchmarks

export const XCMP_QUEUE_WEIGHTS = {
  setConfigWithU32: () => ({ time: 5_663_000, proof: 1992, reads: 1, writes: 1 }),
  // The release weighs whole batches. This is its batch of one empty message.
  enqueueXcmpMessage: () => ({ time: 16_295_581 + 122_223, proof: 5982, reads: 4, writes: 3 }),
  suspendChannel: () => ({ time: 3_350_000, proof: 3262, reads: 1, writes: 1 }),
  resumeChannel: () => ({ time: 4_845_000, proof: 3262, reads: 1, writes: 1 }),
  takeFirstConcatenatedXcm: () => ({ time: 7_750_000 }),
} satisfies Benchmarks

export const MESSAGE_QUEUE_WEIGHTS = {
  readyRingUnknit: () => ({ time: 14_911_000, proof: 6539, reads: 3, writes: 3 }),
  serviceQueueBase: () => ({ time: 4_811_000, proof: 4012, reads: 1, writes: 1 }),
  servicePageBaseCompletion: () => ({ time: 6_965_000, proof: 109_481, reads: 1, writes: 1 }),
  servicePageBaseNoCompletion: () => ({ time: 7_301_000, proof: 109_481, reads: 1, writes: 1 }),
  servicePageItem: () => ({ time: 281_294_000, writes: 2 }),
  bumpServiceHead: () => ({ time: 10_159_000, proof: 4012, reads: 2, writes: 1 }),
  reapPage: () => ({ time: 103_207_000, proof: 109_481, reads: 2, writes: 2 }),
  executeOverweightPageRemoved: () => ({ time: 130_640_000, proof: 109_481, reads: 2, writes: 2 }),
  executeOverweightPageUpdated: () => ({ time: 190_713_000, proof: 109_481, reads: 2, writes: 2 }),
} satisfies Benchmarks

export const XCM_PALLET_WEIGHTS = {
  send: () => ({ time: 49_550_000, proof: 3644, reads: 5, writes: 2 }),
  execute: () => ({ time: 12_909_000, proof: 1485, reads: 1 }),
  teleportAssets: () => ({ time: 186_430_000, proof: 3644, reads: 7, writes: 3 }),
  reserveTransferAssets: () => ({ time: 183_260_000, proof: 3696, reads: 9, writes: 6 }),
  transferAssets: () => ({ time: 223_418_000, proof: 3644, reads: 7, writes: 3 }),
  claimAssets: () => ({ time: 55_790_000, proof: 3488, reads: 2, writes: 1 }),
  forceXcmVersion: () => ({ time: 14_210_000, writes: 1 }),
  forceDefaultXcmVersion: () => ({ time: 6_230_000 }),
  forceSubscribeVersionNotify: () => ({ time: 74_571_000, proof: 3644, reads: 7, writes: 5 }),
  forceUnsubscribeVersionNotify: () => ({ time: 90_230_000, proof: 3824, reads: 6, writes: 4 }),
  forceSuspension: () => ({ time: 6_740_000, writes: 1 }),
  migrateSupportedVersion: () => ({ time: 46_440_000, proof: 15_862, reads: 6, writes: 2 }),
  migrateVersionNotifiers: () => ({ time: 52_100_000, proof: 15_866, reads: 6, writes: 2 }),
  alreadyNotifiedTarget: () => ({ time: 50_100_000, proof: 18_355, reads: 7 }),
  notifyCurrentTargets: () => ({ time: 44_570_000, proof: 6118, reads: 6, writes: 1 }),
  migrateVersionNotifyTargets: () => ({ time: 31_900_000, proof: 15_873, reads: 6, writes: 2 }),
  migrateAndNotifyOldTargets: () => ({ time: 58_740_000, proof: 16_018, reads: 10, writes: 1 }),
  // No block has room for these.
  addAuthorizedAlias: () => ({ time: 18_446_744_073_709_551_000n }),
  removeAuthorizedAlias: () => ({ time: 18_446_744_073_709_551_000n }),
} satisfies Benchmarks
