import { mapValues, struct, u64, type Value, type Weight, weight } from '../../core'

export const DbWeight = struct('sp_weights::RuntimeDbWeight', { read: u64, write: u64 })
export type DbWeight = Value<typeof DbWeight>

/** What a benchmark found, before the runtime puts its price on database access. */
export interface Cost {
  readonly time?: number | bigint
  readonly proof?: number
  readonly reads?: number
  readonly writes?: number
}

export function priceOf({ time = 0, proof = 0, reads = 0, writes = 0 }: Cost, db: DbWeight): Weight {
  return weight(BigInt(time) + BigInt(reads) * db.read + BigInt(writes) * db.write, proof)
}

/** A pallet's weights file: for each benchmark, its cost as a function of its components. */
export type Benchmarks = Readonly<Record<string, (...components: never[]) => Cost>>

/** Any table with the same benchmarks as `Table`, such as a chain's own measurements. */
export type BenchmarksLike<Table extends Benchmarks> = {
  readonly [Name in keyof Table]: (...components: Parameters<Table[Name]>) => Cost
}

/** Names the benchmarks that shared calls need, for a pallet whose releases each have their own table. */
export type BenchmarksOf<Name extends string, Components extends number[] = []> = {
  readonly [Each in Name]: (...components: Components) => Cost
}

export type Weights<Table extends Benchmarks> = {
  readonly [Name in keyof Table]: (...components: Parameters<Table[Name]>) => Weight
}

export function priced<Table extends Benchmarks>(table: Table, db: DbWeight): Weights<Table> {
  const price =
    (cost: Benchmarks[string]) =>
    (...components: never[]): Weight =>
      priceOf(cost(...components), db)
  return mapValues(table, price) as Weights<Table>
}
