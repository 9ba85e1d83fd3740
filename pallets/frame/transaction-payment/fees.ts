import {
  actuallyPays,
  actualWeight,
  Balance,
  type DispatchInfo,
  fixedMultiply,
  max,
  min,
  minWeight,
  option,
  type Outcome,
  struct,
  U128_MAX,
  U64_MAX,
  type Value,
  type Weight,
} from '../../../core'
import { ofClass, type Transaction } from '../../../runtime'
import type { TransactionPaymentConfig } from './config'
import type { PaymentContext } from './declaration'

export const InclusionFee = struct('pallet_transaction_payment::types::InclusionFee', {
  baseFee: Balance,
  lenFee: Balance,
  adjustedWeightFee: Balance,
})
export type InclusionFee = Value<typeof InclusionFee>

export const FeeDetails = struct('pallet_transaction_payment::types::FeeDetails', {
  inclusionFee: option(InclusionFee),
  tip: Balance,
})
export type FeeDetails = Value<typeof FeeDetails>

/** Works fees out. It charges nothing. */
export class Fees {
  readonly operationalMultiplier: number

  constructor(
    private readonly pallet: PaymentContext,
    private readonly config: TransactionPaymentConfig,
  ) {
    this.operationalMultiplier = config.operationalFeeMultiplier ?? 5
  }

  /** Before the multiplier. */
  ofWeight(weight: Weight): bigint {
    return this.config.weightToFee(minWeight(weight, this.pallet.system.blockWeights.maxBlock))
  }

  ofLength(length: number): bigint {
    return min(this.config.feePerByte * BigInt(length), U128_MAX)
  }

  details(info: DispatchInfo, length: number): FeeDetails {
    if (info.paysFee === 'No') return { tip: 0n }
    const { storage, system } = this.pallet
    const inclusionFee = {
      baseFee: this.ofWeight(ofClass(system.blockWeights.perClass, info.class).baseExtrinsic),
      lenFee: this.ofLength(length),
      adjustedWeightFee: fixedMultiply(storage.NextFeeMultiplier.get(), this.ofWeight(info.weight)),
    }
    return { inclusionFee, tip: 0n }
  }

  /** What is taken before dispatch. */
  announced({ info, length }: Pick<Transaction, 'info' | 'length'>, tip: bigint): bigint {
    const fee = this.details(info, length).inclusionFee
    return min(tip + (fee ? fee.baseFee + fee.lenFee + fee.adjustedWeightFee : 0n), U128_MAX)
  }

  /** What is kept after dispatch. */
  actual({ info, length }: Transaction, outcome: Outcome, tip: bigint): bigint {
    const used = { class: info.class, weight: actualWeight(info, outcome), paysFee: actuallyPays(info, outcome) }
    return this.announced({ info: used, length }, tip)
  }

  /** The tips that a block full of such transactions would bring. Everybody counts as tipping one more. */
  priority({ info, length }: Transaction, tip: bigint, fee: bigint): bigint {
    const { blockWeights, blockLength } = this.pallet.system
    const timesItFits = (size: bigint, limit: bigint): bigint => limit / min(max(size, 1n), limit)
    const perBlock = [
      timesItFits(info.weight.refTime, blockWeights.maxBlock.refTime),
      timesItFits(info.weight.proofSize, blockWeights.maxBlock.proofSize),
      timesItFits(BigInt(length), BigInt(ofClass(blockLength.max, info.class))),
    ].reduce(min)
    const bonus = info.class === 'Operational' ? fee * BigInt(this.operationalMultiplier) : 0n
    return min((tip + 1n + bonus) * perBlock, U64_MAX)
  }
}
