import { errorOf, invalid, saturatingSub, type SignedTransaction } from '../../runtime'
import type { Fungible } from '../balances'

/** Keeps the actual fee, and gives the rest back. It runs after dispatch, so it must not fail. */
export type Settlement = (actualFee: bigint) => void

/** Takes a fee, which is above zero and includes the tip, or calls `invalid`. FRAME calls it `OnChargeTransaction`. */
export type FeeCollector = (transaction: SignedTransaction, fee: bigint) => Settlement

export function burning(currency: Fungible): FeeCollector {
  return ({ who }, fee) => {
    if (errorOf(() => currency.withdraw(who, fee, 'Preserve'))) invalid('Payment')
    return (actualFee) => {
      // A refund must not bring back an account that the call has ended.
      const refund = currency.total(who) > 0n ? currency.deposit(who, saturatingSub(fee, actualFee), 'BestEffort') : 0n
      currency.destroy(fee - refund)
    }
  }
}
