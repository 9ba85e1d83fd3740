import type { AccountId } from '../../../core'
import type { Spend } from './interfaces'
import type { Ledger } from './ledger'

/** What all the transfer calls do. Dust that would stay behind goes along. `admin` is a caller that claims that role. */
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
