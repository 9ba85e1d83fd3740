import type { Cost } from '../../runtime'

/** Names the benchmarks that shared calls need, for a pallet whose releases each have their own table. */
export type BenchmarksOf<Name extends string, Components extends number[] = []> = {
  readonly [Each in Name]: (...components: Components) => Cost
}
