import type { AccountId } from '../../../core'
import type { Spend } from './interfaces'
import type { Ledger } from './ledger'

/** A remainder below the minimum balance is sent too. `admin`, if given, must be the asset's admin. */
export function transfer<Id>(
  ledger: Ledger<Id>,
  order: Spend<Id> & { readonly to: AccountId },
  admin?: AccountId,
): void {
  const { asset, owner, to } = order
  if (order.amount === 0n) return
  const amount = ledger.prepareDebit(asset, owner, order.amount, order.call === 'transferKeepAlive')
  ledger.ensureCanCredit(asset, to, amount)
  ledger.pallet.ensure(admin === undefined || admin === ledger.asset(asset).admin, 'NoPermission')
  if (owner !== to) {
    ledger.config.beforeSpend?.({ ...order, amount })
    ledger.credit(asset, to, amount)
    ledger.debit(asset, owner, amount)
  }
  ledger.pallet.emit('Transferred', { assetId: asset, from: owner, to, amount })
}
