import type { Benchmarks, Cost } from '../../../../runtime'

/** One read and one write of a child trie, which have prices of their own. */
const PAGE_ACCESS = 3_081_975_000 + 41_457_000

const onPage = (time: number, proof: number, reads: number): Cost => ({ time: time + PAGE_ACCESS, proof, reads })

/** What Capacity pays by in Frequency v2.0.1. */
export const STABLE_WEIGHTS = {
  baseExtrinsic: () => ({ time: 105_455_000 }),
  createSponsoredAccountWithDelegation: (intents: number) => ({
    time: 158_199_500 + 53_126 * intents,
    proof: 7722,
    reads: 10,
    writes: 7,
  }),
  addPublicKeyToMsa: () => ({ time: 237_413_000, proof: 9981, reads: 8, writes: 7 }),
  grantDelegation: (intents: number) => ({ time: 146_783_884 + 138_064 * intents, proof: 7722, reads: 8, writes: 4 }),
  addRecoveryCommitment: () => ({ time: 124_481_000, proof: 5733, reads: 4, writes: 4 }),
  recoverAccount: () => ({ time: 154_850_000, proof: 6531, reads: 8, writes: 6 }),
  addOnchainMessage: (bytes: number) => ({ time: 42_194_321 + 959 * bytes, proof: 4177, reads: 3, writes: 1 }),
  addIpfsMessage: () => ({ time: 32_704_000, proof: 4008, reads: 2, writes: 1 }),
  applyItemActions: (bytes: number) => onPage(37_727_324 + 1075 * bytes, 6077, 3),
  upsertPage: (bytes: number) => onPage(39_664_500 + 101 * bytes, 7130, 3),
  deletePage: () => onPage(38_000_000, 7128, 3),
  applyItemActionsWithSignature: (bytes: number) => onPage(123_608_913 + 10_409 * bytes, 6084, 2),
  upsertPageWithSignature: (bytes: number) => onPage(112_299_676 + 16_486 * bytes, 7063, 2),
  deletePageWithSignature: () => onPage(114_000_000, 7061, 2),
  claimHandle: (bytes: number) => ({ time: 110_925_526 + 113_003 * bytes, proof: 4019, reads: 3, writes: 3 }),
  changeHandle: (bytes: number) => ({ time: 118_375_742 + 217_518 * bytes, proof: 4019, reads: 3, writes: 4 }),
} satisfies Benchmarks
