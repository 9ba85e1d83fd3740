import type { Benchmarks, Cost, Weights } from '../../../../runtime'

/** As measured for Frequency v2.0.1. */
export const WEIGHTS = {
  create: () => ({ time: 15_718_000, proof: 4008, reads: 3, writes: 3 }),
  createSponsoredAccountWithDelegation: (intents: number) => ({
    time: 155_917_076 + 103_753 * intents,
    proof: 7722,
    reads: 10,
    writes: 7,
  }),
  createProvider: () => ({ time: 13_894_000, proof: 7722, reads: 2, writes: 1 }),
  grantDelegation: (intents: number) => ({ time: 144_719_663 + 115_755 * intents, proof: 7722, reads: 8, writes: 4 }),
  revokeDelegationByDelegator: () => ({ time: 20_079_000, proof: 4177, reads: 2, writes: 1 }),
  addPublicKeyToMsa: () => ({ time: 237_343_000, proof: 9981, reads: 8, writes: 7 }),
  deleteMsaPublicKey: () => ({ time: 33_302_000, proof: 6531, reads: 3, writes: 2 }),
  revokeDelegationByProvider: () => ({ time: 19_944_000, proof: 4177, reads: 2, writes: 1 }),
  retireMsa: () => ({ time: 23_220_000, proof: 4008, reads: 2, writes: 2 }),
  reindexOffchain: () => ({ time: 6_193_000 }),
  withdrawTokens: () => ({ time: 86_144_000, proof: 6691, reads: 5, writes: 5 }),

  addRecoveryCommitment: () => ({ time: 125_030_000, proof: 5733, reads: 4, writes: 4 }),
  approveRecoveryProvider: () => ({ time: 17_518_000, proof: 7722, reads: 3, writes: 1 }),
  removeRecoveryProvider: () => ({ time: 7_762_000, writes: 1 }),
  recoverAccount: () => ({ time: 155_868_000, proof: 6531, reads: 8, writes: 6 }),

  proposeToBeProviderV2: () => ({ time: 37_475_000, proof: 4107, reads: 4, writes: 4 }),
  createProviderViaGovernanceV2: byLocales(19_688_045, 292_181, 2_010_776, { proof: 7722, reads: 2, writes: 2 }),
  proposeToUpdateProvider: byLocales(30_402_699, 386_087, 698_430, { proof: 7722, reads: 5, writes: 4 }),
  updateProviderViaGovernance: byLocales(42_605_595, 306_017, 2_653_580, { proof: 7722, reads: 2, writes: 2 }),
  proposeToAddApplication: byLocales(30_216_578, 379_503, 708_700, { proof: 7722, reads: 5, writes: 4 }),
  createApplicationViaGovernance: byLocales(30_263_235, 347_259, 2_079_136, { proof: 7732, reads: 4, writes: 3 }),
  proposeToUpdateApplication: byLocales(36_169_939, 483_916, 1_802_776, { proof: 7732, reads: 6, writes: 4 }),
  updateApplicationViaGovernance: byLocales(49_686_280, 330_894, 2_622_669, { proof: 7732, reads: 3, writes: 2 }),
  uploadLogo: () => ({ time: 314_346_000, proof: 135_110, reads: 3, writes: 1 }),

  checkRevocationByProvider: () => ({ time: 13_109_000, proof: 4177, reads: 2 }),
  checkRevocationByDelegator: () => ({ time: 13_192_000, proof: 4177, reads: 2 }),
  checkKeyDeletion: () => ({ time: 12_246_000, proof: 6531, reads: 2 }),
  checkRetirement: () => ({ time: 23_863_000, proof: 7722, reads: 6 }),
  checkWithdrawal: () => ({ time: 107_673_000, proof: 6531, reads: 5 }),
} satisfies Benchmarks

export type MsaWeights = Weights<typeof WEIGHTS>

/** A cost that grows with a profile's localized names and logos. */
function byLocales(base: number, perName: number, perLogo: number, rest: Cost): (names: number, logos: number) => Cost {
  return (names, logos) => ({ time: base + perName * names + perLogo * logos, ...rest })
}
