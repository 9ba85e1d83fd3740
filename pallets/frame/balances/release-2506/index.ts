/** Balances as of Polkadot SDK stable2506. */
import { type BalancesConfig, balancesParts } from '..'
import { type Benchmarks, definePallet } from '../../../../runtime'
import { editingAccounts } from '../calls'
import { sharedDeclaration } from '../declaration'
import { PaidBalances } from '../payouts'

/** As measured for Frequency v2.0.1. */
const WEIGHTS = {
  transferAllowDeath: () => editingAccounts(1, 52_642_000),
  transferKeepAlive: () => editingAccounts(1, 42_585_000),
  forceSetBalanceCreating: () => editingAccounts(1, 23_247_000),
  forceSetBalanceKilling: () => editingAccounts(1, 23_530_000),
  forceTransfer: () => editingAccounts(2, 54_302_000),
  transferAll: () => editingAccounts(1, 51_335_000),
  forceUnreserve: () => editingAccounts(1, 19_231_000),
  upgradeAccounts: (count: number) => editingAccounts(count, 18_055_000 + 14_414_243 * count),
  forceAdjustTotalIssuance: () => ({ time: 6_720_000 }),
  burnAllowDeath: () => ({ time: 32_913_000 }),
  burnKeepAlive: () => ({ time: 22_687_000 }),
} satisfies Benchmarks

/** In this release, a payout that changes the issuance emits an event. */
class AnnouncedPayouts extends PaidBalances {
  protected override adjustIssuance(change: bigint): void {
    super.adjustIssuance(change)
    if (change > 0n) this.ledger.pallet.emit('Issued', { amount: change })
    if (change < 0n) this.ledger.pallet.emit('Rescinded', { amount: -change })
  }
}

const declared = definePallet('Balances', sharedDeclaration('frame_support::traits::tokens::misc'))

export const Balances = declared.implement((pallet, config: BalancesConfig) =>
  balancesParts(pallet, config, { weights: WEIGHTS, payouts: (ledger) => new AnnouncedPayouts(ledger) }),
)
