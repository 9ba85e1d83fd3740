import { addWeights, type Call, min, sumWeights, U128_MAX, type Weight, ZERO_WEIGHT } from '../../../core'
import type { FeeDetails, InclusionFee } from '../../frame/transaction-payment'
import type { CapacityPaymentConfig } from './config'
import type { FrequencyTxPaymentContext } from './declaration'

/** Where the releases differ in what they estimate and charge. */
export interface Tariff {
  /** What an estimate adds to the stable weights for a call that asks for Capacity to pay, though it is not charged. */
  wrapperWeight(wrapper: Call, calls: readonly Call[]): Weight
  /** What is taken off the charge. The provider must have the whole of it all the same. */
  discount?(fees: CapacityFees, calls: readonly Call[], length: number): bigint
}

/** Works out costs in Capacity. They follow the stable weights, and not the fee multiplier. */
export class CapacityFees {
  constructor(
    private readonly pallet: FrequencyTxPaymentContext,
    private readonly config: CapacityPaymentConfig,
    private readonly tariff: Tariff,
    /** The calls in a call that asks for Capacity to pay. Undefined for any other. */
    readonly wrappedCalls: (call: Call) => readonly Call[] | undefined,
  ) {}

  /** What a transaction with these calls costs. Undefined if Capacity cannot pay for one of them. */
  cost(calls: readonly Call[], length: number): bigint | undefined {
    const weights = this.#stableWeights(calls)
    if (weights.length < calls.length) return undefined
    const { baseFee, lenFee, adjustedWeightFee } = this.#parts(sumWeights(weights), length)
    return min(baseFee + lenFee + adjustedWeightFee, U128_MAX)
  }

  discount(calls: readonly Call[], length: number): bigint {
    return this.tariff.discount?.(this, calls, length) ?? 0n
  }

  /**
   * As on the real chain, this is more than is charged: it counts the wrapper, and no discount. It also takes a call
   * with no wrapper, and skips calls that Capacity cannot pay for.
   */
  estimated(call: Call, length: number): FeeDetails {
    const wrapped = this.wrappedCalls(call)
    const weights = this.#stableWeights(wrapped ?? [call])
    if (weights.length === 0) return { tip: 0n }
    const wrapper = wrapped ? this.tariff.wrapperWeight(call, wrapped) : ZERO_WEIGHT
    return { inclusionFee: this.#parts(addWeights(sumWeights(weights), wrapper), length), tip: 0n }
  }

  #stableWeights(calls: readonly Call[]): Weight[] {
    return calls.flatMap((call) => this.config.stableCost(call) ?? []).map((cost) => this.pallet.price(cost))
  }

  #parts(weight: Weight, length: number): InclusionFee {
    const { fees } = this.config.payment
    return {
      baseFee: fees.ofWeight(this.pallet.price(this.config.baseCost)),
      lenFee: fees.ofLength(length),
      adjustedWeightFee: fees.ofWeight(weight),
    }
  }
}
