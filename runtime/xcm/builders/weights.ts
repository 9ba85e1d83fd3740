/** What instructions weigh, what weight costs, and where the fees go. */
import type { Variant, Weight } from '../../../core'
import type { AssetTransactor, FeeCollector, Trader, Weigher } from '../executor'
import { xcmFailureOf } from '../failure'
import { type InstructionName, type Location, MAX_INSTRUCTIONS_TO_DECODE, type Operand } from '../types'

const PICOSECONDS_PER_SECOND = 10n ** 12n
const BYTES_PER_MEGABYTE = 1024n * 1024n

/** Every instruction weighs `unit`. */
export function fixedWeigher(unit: Weight, maxInstructions: number = MAX_INSTRUCTIONS_TO_DECODE): Weigher {
  return { maxInstructions, weigh: () => unit }
}

export type InstructionWeights = { readonly [Name in InstructionName]?: Weight | ((operand: Operand<Name>) => Weight) }

/** For benchmarked weights. An instruction that the table lacks weighs `otherwise`. */
export function tableWeigher(
  table: InstructionWeights,
  otherwise: Weight,
  maxInstructions: number = MAX_INSTRUCTIONS_TO_DECODE,
): Weigher {
  return {
    maxInstructions,
    weigh(instruction) {
      const entry = table[instruction.type] ?? otherwise
      return typeof entry === 'function' ? entry((instruction as Variant).value as never) : entry
    },
  }
}

export interface FixedRates {
  readonly asset: Location
  readonly perSecond: bigint
  /** Of storage proof. */
  readonly perMegabyte: bigint
  readonly collect?: FeeCollector
}

/** To charge as transactions are charged instead, write the `Trader` out: `{ asset, price: weightToFee, collect }`. */
export function fixedRateTrader({ asset, perSecond, perMegabyte, collect }: FixedRates): Trader {
  const price = ({ refTime, proofSize }: Weight): bigint =>
    (perSecond * refTime) / PICOSECONDS_PER_SECOND + (perMegabyte * proofSize) / BYTES_PER_MEGABYTE
  return { asset, price, collect }
}

/** Pays fees to `receiver`, and burns those that it cannot take, such as too little to open its account. */
export function feesTo(transactor: AssetTransactor, receiver: Location): FeeCollector {
  return (fees) => fees.forEach((asset) => xcmFailureOf(() => transactor.deposit(asset, receiver)))
}
