import type { Benchmarks, Cost } from '../../../../runtime'

const DIRECT = { reads: 4, writes: 1 } satisfies Cost
const SIGNED = { reads: 3, writes: 1 } satisfies Cost

/** As measured for Frequency v1.13.2. */
export const WEIGHTS = {
  applyItemActionsAdd: (size: number) => ({ time: 24_830_856 + 977 * size, proof: 5763, ...DIRECT }),
  applyItemActionsDelete: (_actions: number) => ({ time: 42_522_350, proof: 16_141, ...DIRECT }),
  upsertPage: (size: number) => ({ time: 29_990_443 + 899 * size, proof: 6924, ...DIRECT }),
  deletePage: () => ({ time: 29_093_000, proof: 6922, ...DIRECT }),
  applyItemActionsWithSignatureAdd: (size: number) => ({ time: 64_537_378 + 6399 * size, proof: 5770, ...SIGNED }),
  applyItemActionsWithSignatureDelete: (_actions: number) => ({ time: 84_183_512, proof: 16_148, ...SIGNED }),
  upsertPageWithSignature: (size: number) => ({ time: 70_263_595 + 7032 * size, proof: 6857, ...SIGNED }),
  deletePageWithSignature: () => ({ time: 68_573_000, proof: 6855, ...SIGNED }),
} satisfies Benchmarks
