import {
  type AccountId,
  CompactBalance,
  errorOf,
  extension,
  type Extension,
  invalid,
  newtype,
  type Outcome,
  saturatingSub,
  type SignedTransaction,
  type Transaction,
} from '../../runtime'
import type { Fungible } from '../balances'
import type { PaymentContext } from './declaration'
import type { Fees } from './fees'

export interface Prepayment {
  readonly who: AccountId
  /** With the tip. */
  readonly fee: bigint
  readonly tip: bigint
}

/** Takes the most that a transaction can cost, and gives back what it did not use. Fees and tips are burned. */
export class FeeCharger {
  constructor(
    private readonly pallet: PaymentContext,
    private readonly fees: Fees,
    private readonly currency: Fungible,
  ) {}

  /** Refuses the transaction if its sender cannot pay. */
  prepay(transaction: SignedTransaction, tip: bigint): Prepayment {
    const { who } = transaction
    const fee = this.fees.announced(transaction, tip)
    if (fee > 0n && errorOf(() => this.currency.withdraw(who, fee, 'Preserve'))) invalid('Payment')
    return { who, fee, tip }
  }

  settle(transaction: Transaction, outcome: Outcome, { who, fee, tip }: Prepayment): void {
    const { currency } = this
    const actualFee = this.fees.actual(transaction, outcome, tip)
    if (fee > 0n) {
      // A refund must not bring back an account that the call has ended.
      const refund = currency.total(who) > 0n ? currency.deposit(who, saturatingSub(fee, actualFee), 'BestEffort') : 0n
      currency.destroy(fee - refund)
    }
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
