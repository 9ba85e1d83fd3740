import type { Benchmarks, Cost } from '../../../../runtime'

/** A read and a write in a child trie, which have a price of their own. */
const CHILD_ACCESS = 3_081_975_000 + 41_457_000

const direct = (time: number, proof: number): Cost => ({ time: time + CHILD_ACCESS, proof, reads: 3 })
const signed = (time: number, proof: number): Cost => ({ time: time + CHILD_ACCESS, proof, reads: 2 })

/** As measured for Frequency v2.0.1. */
export const WEIGHTS = {
  applyItemActionsAdd: (size: number) => direct(41_029_971 + 1501 * size, 6020),
  applyItemActionsDelete: (_actions: number) => direct(65_906_477, 16_430),
  upsertPage: (_size: number) => direct(46_047_193, 7180),
  deletePage: () => direct(44_190_000, 7182),
  applyItemActionsWithSignatureAdd: (size: number) => signed(119_844_615 + 11_196 * size, 6027),
  applyItemActionsWithSignatureDelete: (_actions: number) => signed(150_107_321, 16_437),
  upsertPageWithSignature: (size: number) => signed(128_067_921 + 6090 * size, 7113),
  deletePageWithSignature: () => signed(122_776_000, 7115),
} satisfies Benchmarks
