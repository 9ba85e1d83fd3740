import { type AccountId, CompactBalance, newtype, type Outcome } from '../../../core'
import { extension, type Extension, type SignedTransaction, type Transaction } from '../../../runtime'
import type { FeeCollector, Settlement } from './collector'
import type { PaymentContext } from './declaration'
import type { Fees } from './fees'

export interface Prepayment {
  readonly who: AccountId
  /** With the tip. */
  readonly fee: bigint
  readonly tip: bigint
  /** Missing if nothing was taken. */
  readonly settlement?: Settlement | undefined
}

/** Takes the most that a transaction can cost, and gives back what it did not use. */
export class FeeCharger {
  constructor(
    private readonly pallet: PaymentContext,
    private readonly fees: Fees,
    private readonly collect: FeeCollector,
  ) {}

  /** Refuses the transaction if its sender cannot pay. */
  prepay(transaction: SignedTransaction, tip: bigint): Prepayment {
    const fee = this.fees.announced(transaction, tip)
    return { who: transaction.who, fee, tip, settlement: fee > 0n ? this.collect(transaction, fee) : undefined }
  }

  settle(transaction: Transaction, outcome: Outcome, { who, tip, settlement }: Prepayment): void {
    const actualFee = this.fees.actual(transaction, outcome, tip)
    settlement?.(actualFee)
    this.pallet.emit('TransactionFeePaid', { who, actualFee, tip })
  }
}

export function chargeTransactionPayment(fees: Fees, charger: FeeCharger): Extension {
  return extension({
    name: 'ChargeTransactionPayment',
    explicit: {
      type: newtype('pallet_transaction_payment::ChargeTransactionPayment', CompactBalance),
      choose: ({ tip }) => tip ?? 0n,
    },
    validate: (transaction, tip) => ({
      priority: fees.priority(transaction, tip, charger.prepay(transaction, tip).fee),
    }),
    prepare: (transaction, tip) => charger.prepay(transaction, tip),
    settle(transaction, outcome, prepayment) {
      if (prepayment) charger.settle(transaction, outcome, prepayment)
    },
  })
}
