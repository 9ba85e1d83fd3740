import type { Benchmarks } from '../../../../runtime'

/** As measured for Frequency v1.13.2. */
export const WEIGHTS = {
  create: () => ({ time: 12_021_000, proof: 4008, reads: 3, writes: 3 }),
  createSponsoredAccountWithDelegation: (schemas: number) => ({
    time: 102_149_851 + 81_770 * schemas,
    proof: 6531,
    reads: 10,
    writes: 7,
  }),
  createProvider: () => ({ time: 11_092_000, proof: 4008, reads: 2, writes: 1 }),
  grantDelegation: (schemas: number) => ({ time: 91_744_012 + 142_406 * schemas, proof: 6531, reads: 8, writes: 4 }),
  revokeDelegationByDelegator: () => ({ time: 13_763_000, proof: 4177, reads: 2, writes: 1 }),
  addPublicKeyToMsa: () => ({ time: 144_426_000, proof: 9981, reads: 8, writes: 7 }),
  deleteMsaPublicKey: () => ({ time: 25_778_000, proof: 6531, reads: 3, writes: 2 }),
  revokeDelegationByProvider: () => ({ time: 13_989_000, proof: 4177, reads: 2, writes: 1 }),
  revokeSchemaPermissions: (schemas: number) => ({
    time: 17_496_422 + 105_135 * schemas,
    proof: 4177,
    reads: 3,
    writes: 1,
  }),
  retireMsa: () => ({ time: 18_265_000, proof: 4008, reads: 2, writes: 2 }),
  proposeToBeProvider: () => ({ time: 18_802_000, proof: 4107, reads: 4, writes: 4 }),
  createProviderViaGovernance: () => ({ time: 10_851_000, proof: 4008, reads: 2, writes: 1 }),
} satisfies Benchmarks
