import { mapValues } from '../../../core'
import type { Benchmarks, BenchmarksLike } from '../../../runtime'

/** What each benchmark reads and writes. The releases differ only in how long that takes. */
const STORAGE_COSTS = {
  setMembers: (oldMembers: number, _newMembers: number, proposals: number) => ({
    proof: 4789 + 489 * oldMembers + 2615 * proposals,
    reads: 2 + proposals,
    writes: 2 + proposals,
  }),
  execute: (_bytes: number, members: number) => ({ proof: 2049 + 32 * members, reads: 1 }),
  proposeExecute: (_bytes: number, members: number) => ({ proof: 4029 + 32 * members, reads: 2 }),
  proposeProposed: (_bytes: number, members: number, proposals: number) => ({
    proof: 4025 + 42 * members + 49 * proposals,
    reads: 4,
    writes: 4,
  }),
  vote: (members: number) => ({ proof: 4531 + 64 * members, reads: 2, writes: 1 }),
  closeEarlyDisapproved: (members: number, proposals: number) => ({
    proof: 4019 + 80 * members + 50 * proposals,
    reads: 3,
    writes: 3,
  }),
  closeEarlyApproved: (bytes: number, members: number, proposals: number) => ({
    proof: 4025 + bytes + 85 * members + 65 * proposals,
    reads: 4,
    writes: 3,
  }),
  closeDisapproved: (members: number, proposals: number) => ({
    proof: 4039 + 80 * members + 50 * proposals,
    reads: 4,
    writes: 3,
  }),
  closeApproved: (bytes: number, members: number, proposals: number) => ({
    proof: 4045 + bytes + 85 * members + 65 * proposals,
    reads: 5,
    writes: 3,
  }),
  disapproveProposal: (proposals: number) => ({ proof: 2206 + 32 * proposals, reads: 1, writes: 3 }),
} satisfies Benchmarks

export type CollectiveBenchmarks = BenchmarksLike<typeof STORAGE_COSTS>

type Times = { [Name in keyof CollectiveBenchmarks]: (...components: Parameters<CollectiveBenchmarks[Name]>) => number }

export function benchmarksTaking(times: Times): CollectiveBenchmarks {
  return mapValues<(...components: never[]) => number, Benchmarks[string]>(times, (time, name) => {
    const storageCost: Benchmarks[string] = STORAGE_COSTS[name as keyof Times]
    return (...components) => ({ ...storageCost(...components), time: time(...components) })
  }) as CollectiveBenchmarks
}
