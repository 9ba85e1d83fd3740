import { type Call, CompactBalance, errorOf, invalid, newtype, saturatingSub } from '../../../core'
import { extension, type Extension, type SignedTransaction } from '../../../runtime'
import type { Prepayment } from '../../frame/transaction-payment'
import type { CapacityPaymentConfig } from './config'
import type { CapacityFees } from './fees'

/** The custom codes that it refuses a transaction with. */
const CALL_IS_NOT_CAPACITY_ELIGIBLE = 0
const INVALID_MSA_KEY = 1

interface Payment extends Prepayment {
  readonly madeIn: 'Capacity' | 'Tokens'
}

/** Takes a transaction's fee in Capacity if it asks for that, and otherwise in tokens. */
export function chargeFrqTransactionPayment(capacityFees: CapacityFees, config: CapacityPaymentConfig): Extension {
  const { payment, capacity, currency, keys } = config

  /** No tip is taken, and nothing is given back after dispatch. */
  function payInCapacity({ who, length }: SignedTransaction, calls: readonly Call[]): Payment {
    const fee = capacityFees.cost(calls, length) ?? invalid(CALL_IS_NOT_CAPACITY_ELIGIBLE)
    // Without an account to hold the nonce, the transaction could be replayed.
    if (currency.total(who) < currency.existentialDeposit) invalid('Payment')
    const msaId = keys.msaOf(who) ?? invalid(INVALID_MSA_KEY)
    if (capacity.available(msaId) < fee) invalid('Payment')
    capacity.replenishIfDue(msaId)
    const charge = saturatingSub(fee, capacityFees.discount(calls, length))
    if (errorOf(() => capacity.deduct(msaId, charge))) invalid('Payment')
    return { who, fee, tip: 0n, madeIn: 'Capacity' }
  }

  function pay(transaction: SignedTransaction, tip: bigint): Payment {
    const calls = capacityFees.wrappedCalls(transaction.call)
    return calls ? payInCapacity(transaction, calls) : { ...payment.charger.prepay(transaction, tip), madeIn: 'Tokens' }
  }

  return extension({
    // Wallets know how to fill in FRAME's extension, so this one goes by its name.
    name: 'ChargeTransactionPayment',
    explicit: {
      type: newtype(
        { path: 'pallet_frequency_tx_payment::ChargeFrqTransactionPayment', params: { T: undefined } },
        CompactBalance,
      ),
      choose: ({ tip }) => tip ?? 0n,
    },
    validate(transaction, offeredTip) {
      const { fee, tip } = pay(transaction, offeredTip)
      return { priority: payment.fees.priority(transaction, tip, fee) }
    },
    prepare: pay,
    settle(transaction, outcome, paid) {
      if (paid?.madeIn === 'Tokens' && paid.fee > 0n) payment.charger.settle(transaction, outcome, paid)
    },
  })
}
