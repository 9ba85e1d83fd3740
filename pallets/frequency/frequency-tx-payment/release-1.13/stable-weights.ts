import type { Benchmarks } from '../../../../runtime'

/**
 * What Capacity pays by. Frequency does not measure these anew with each release, so that a stake keeps buying the
 * same. They are those of v1.13.2.
 */
export const STABLE_WEIGHTS = {
  baseExtrinsic: () => ({ time: 105_455_000 }),
  createSponsoredAccountWithDelegation: (schemas: number) => ({
    time: 123_084_817 + 138_668 * schemas,
    proof: 14_946,
    reads: 10,
    writes: 7,
  }),
  addPublicKeyToMsa: () => ({ time: 177_629_000, proof: 18_396, reads: 8, writes: 7 }),
  grantDelegation: (schemas: number) => ({ time: 115_947_313 + 192_710 * schemas, proof: 14_946, reads: 8, writes: 4 }),
  addOnchainMessage: (bytes: number) => ({ time: 174_064_230 + 1527 * bytes, proof: 59_148, reads: 4, writes: 1 }),
  addIpfsMessage: () => ({ time: 159_242_000, proof: 48_664, reads: 3, writes: 1 }),
  applyItemActions: (bytes: number) => ({ time: 104_137_090 + 7325 * bytes, proof: 45_745, reads: 4, writes: 1 }),
  upsertPage: (bytes: number) => ({ time: 32_297_181 + 594 * bytes, proof: 12_791, reads: 4, writes: 1 }),
  deletePage: () => ({ time: 37_792_000, proof: 13_950, reads: 4, writes: 1 }),
  applyItemActionsWithSignature: (bytes: number) => ({
    time: 158_947_612 + 13_664 * bytes,
    proof: 45_752,
    reads: 3,
    writes: 1,
  }),
  upsertPageWithSignature: (bytes: number) => ({ time: 87_768_259 + 6648 * bytes, proof: 12_724, reads: 3, writes: 1 }),
  deletePageWithSignature: () => ({ time: 90_631_000, proof: 13_883, reads: 3, writes: 1 }),
  claimHandle: (bytes: number) => ({ time: 85_480_476 + 107_272 * bytes, proof: 12_434, reads: 3, writes: 3 }),
  changeHandle: (bytes: number) => ({ time: 95_748_064 + 212_118 * bytes, proof: 12_434, reads: 3, writes: 4 }),
} satisfies Benchmarks
