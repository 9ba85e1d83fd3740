import { type AccountId, errorOf, max, U128_MAX } from '../../../core'
import type { Payouts } from './interfaces'
import type { Ledger } from './ledger'

export class PaidBalances implements Payouts {
  constructor(protected readonly ledger: Ledger) {}

  credit(who: AccountId, amount: bigint): bigint {
    const { ledger } = this
    const isDust = amount < ledger.existentialDeposit && ledger.isEmpty(who)
    if (amount === 0n || isDust || ledger.get(who).free + amount > U128_MAX) return 0n
    const error = errorOf(() =>
      ledger.update(who, ({ free }) => {
        // Here it comes before the events of a new account, unlike in `Fungible.deposit`.
        ledger.pallet.emit('Deposit', { who, amount })
        return { free: free + amount }
      }),
    )
    return error ? 0n : amount
  }

  settle(who: AccountId, amount: bigint): void {
    const { ledger } = this
    if (amount === 0n) return
    const { free, frozen } = ledger.get(who)
    if (free - amount < max(frozen, ledger.existentialDeposit)) return this.adjustIssuance(amount)
    ledger.update(who, (account) => ({ free: account.free - amount }))
    ledger.pallet.emit('Withdraw', { who, amount })
  }

  writeOff(amount: bigint): void {
    this.adjustIssuance(-amount)
  }

  protected adjustIssuance(change: bigint): void {
    this.ledger.adjustIssuance(change)
  }
}
