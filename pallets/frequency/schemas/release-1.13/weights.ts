import type { Benchmarks, Cost } from '../../../../runtime'

const UNNAMED = { proof: 1984, reads: 2, writes: 3 } satisfies Cost
const NAMED = { proof: 4562, reads: 3, writes: 4 } satisfies Cost
const PROPOSED = { proof: 4190, reads: 4, writes: 4 } satisfies Cost

/** As measured for Frequency v1.13.2. */
export const WEIGHTS = {
  createSchema: (size: number) => ({ time: 12_010_000 + 34_625 * size, ...UNNAMED }),
  createSchemaV2: (size: number) => ({ time: 12_229_000 + 34_728 * size, ...UNNAMED }),
  createSchemaV3: (size: number) => ({ time: 19_995_000 + 34_820 * size, ...NAMED }),
  createSchemaViaGovernance: (size: number) => ({ time: 12_202_000 + 34_837 * size, ...UNNAMED }),
  createSchemaViaGovernanceV2: (size: number) => ({ time: 20_091_000 + 34_210 * size, ...NAMED }),
  proposeToCreateSchema: (size: number) => ({ time: 4_420_065 + 3176 * size, ...PROPOSED }),
  proposeToCreateSchemaV2: (size: number) => ({ time: 5_248_919 + 3155 * size, ...PROPOSED }),
  setMaxSchemaModelBytes: () => ({ time: 4_346_000, writes: 1 }),
  proposeToCreateSchemaName: () => ({ time: 23_052_000, proof: 4393, reads: 5, writes: 4 }),
  createSchemaNameViaGovernance: () => ({ time: 15_023_000, proof: 4562, reads: 2, writes: 1 }),
} satisfies Benchmarks
