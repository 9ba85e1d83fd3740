import { errorOf, invalid, saturatingSub } from '../../../core'
import type { SignedTransaction } from '../../../runtime'
import type { Fungible } from '../balances'

/** Keeps the actual fee, and gives the rest back. It runs after dispatch, so it must not fail. */
export type Settlement = (actualFee: bigint) => void

/** Takes a fee, which is above zero and includes the tip, or calls `invalid`. FRAME calls it `OnChargeTransaction`. */
export type FeeCollector = (transaction: SignedTransaction, fee: bigint) => Settlement

/** Older releases of FRAME pay a refund of nothing too, which leaves an event. */
export function burning(currency: Fungible, emptyRefunds: 'paid' | 'skipped' = 'paid'): FeeCollector {
  return ({ who }, fee) => {
    if (errorOf(() => currency.withdraw(who, fee, 'Preserve'))) invalid('Payment')
    return (actualFee) => {
      const due = saturatingSub(fee, actualFee)
      // A refund must not bring back an account that the call has ended.
      const isPaid = (due > 0n || emptyRefunds === 'paid') && currency.total(who) > 0n
      const refund = isPaid ? currency.deposit(who, due, 'BestEffort') : 0n
      currency.destroy(fee - refund)
    }
  }
}
