import type { Benchmarks, Cost } from '../../../../runtime'

const SCHEMA = { proof: 3973, reads: 3, writes: 3 } satisfies Cost
const INTENT = { proof: 4055, reads: 2, writes: 3 } satisfies Cost
const GROUP = { proof: 4055, reads: 3, writes: 3 } satisfies Cost
const UPDATE = { proof: 3991, reads: 2, writes: 1 } satisfies Cost
const PROPOSED = { proof: 4126, reads: 4, writes: 4 } satisfies Cost

/** As measured for Frequency v2.0.1. */
export const WEIGHTS = {
  setMaxSchemaModelBytes: () => ({ time: 5_829_000, writes: 1 }),
  createIntent: (settings: number) => ({ time: 25_168_397 + 72_456 * settings, ...INTENT }),
  createIntentViaGovernance: (settings: number) => ({ time: 24_909_754 + 448_932 * settings, ...INTENT }),
  proposeToCreateIntent: () => ({ time: 22_364_000, ...PROPOSED }),
  createIntentGroup: (intents: number) => ({ time: 26_222_627 + 556_459 * intents, ...GROUP }),
  createIntentGroupViaGovernance: (intents: number) => ({ time: 25_601_600 + 1_492_117 * intents, ...GROUP }),
  proposeToCreateIntentGroup: () => ({ time: 21_999_000, ...PROPOSED }),
  updateIntentGroup: (intents: number) => ({ time: 15_007_031 + 16_111 * intents, ...UPDATE }),
  updateIntentGroupViaGovernance: (intents: number) => ({ time: 14_679_744 + 523_897 * intents, ...UPDATE }),
  proposeToUpdateIntentGroup: () => ({ time: 22_579_000, ...PROPOSED }),
  createSchemaV4: (size: number) => ({ time: 12_285_258 + 34_776 * size, ...SCHEMA }),
  createSchemaViaGovernanceV3: (size: number) => ({ time: 15_442_072 + 35_281 * size, ...SCHEMA }),
  proposeToCreateSchemaV3: () => ({ time: 207_630_000, ...PROPOSED }),
} satisfies Benchmarks
