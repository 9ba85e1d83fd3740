/** Balances as of Polkadot SDK stable2506. */
import { type BalancesConfig, type Currency, Balances as Earlier } from '..'
import { FreezeReason, HoldReason } from '../../../../core'
import { definePallet, refusingNegatives } from '../../../../runtime'
import { amountsBy } from '../declaration'
import { Ledger } from '../ledger'
import { PaidBalances } from '../payouts'
import { WEIGHTS } from './weights'

const TOKEN_TYPES = 'frame_support::traits::tokens::misc'

/** What the older `Currency` interface does to the issuance has events now. */
class AnnouncedPayouts extends PaidBalances {
  protected override adjustIssuance(change: bigint): void {
    super.adjustIssuance(change)
    if (change > 0n) this.ledger.pallet.emit('Issued', { amount: change })
    if (change < 0n) this.ledger.pallet.emit('Rescinded', { amount: -change })
  }
}

const { storage } = Earlier.declaration

export const Balances = definePallet('Balances', {
  ...Earlier.declaration,
  storage: {
    ...storage,
    Holds: { ...storage.Holds, type: amountsBy(HoldReason, TOKEN_TYPES) },
    Freezes: { ...storage.Freezes, type: amountsBy(FreezeReason, TOKEN_TYPES) },
  } as typeof storage,
}).implement((pallet, config: BalancesConfig) => {
  const earlier = Earlier.create(pallet, { weights: WEIGHTS, ...config })
  const payouts = refusingNegatives('payouts', new AnnouncedPayouts(new Ledger(pallet, config.existentialDeposit)))
  const provides: Currency = { ...earlier.provides, payouts }
  return { ...earlier, provides }
})
