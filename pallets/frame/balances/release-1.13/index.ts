/** Balances as of Polkadot SDK 1.13. */
import { type BalancesConfig, balancesParts } from '..'
import { type Benchmarks, definePallet } from '../../../../runtime'
import { editingAccounts } from '../calls'
import { sharedDeclaration } from '../declaration'
import { PaidBalances } from '../payouts'

/** As measured for Frequency v1.13.2. */
const WEIGHTS = {
  transferAllowDeath: () => editingAccounts(1, 44_552_000),
  transferKeepAlive: () => editingAccounts(1, 35_482_000),
  forceSetBalanceCreating: () => editingAccounts(1, 13_148_000),
  forceSetBalanceKilling: () => editingAccounts(1, 18_115_000),
  forceTransfer: () => editingAccounts(2, 46_535_000),
  transferAll: () => editingAccounts(1, 44_621_000),
  forceUnreserve: () => editingAccounts(1, 16_187_000),
  upgradeAccounts: (count: number) => editingAccounts(count, 15_332_000 + 13_019_581 * count),
  forceAdjustTotalIssuance: () => ({ time: 5_023_000 }),
  burnAllowDeath: () => ({ time: 27_368_000 }),
  burnKeepAlive: () => ({ time: 18_743_000 }),
} satisfies Benchmarks

const declared = definePallet('Balances', sharedDeclaration('pallet_balances::types'))

export const Balances = declared.implement((pallet, config: BalancesConfig) =>
  balancesParts(pallet, config, { weights: WEIGHTS, payouts: (ledger) => new PaidBalances(ledger) }),
)
