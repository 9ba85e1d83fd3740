/** Balances as of Polkadot SDK 1.13. */
import { type BalancesConfig, balancesParts } from '..'
import { type Benchmarks, definePallet } from '../../../../runtime'
import { sharedDeclaration } from '../declaration'
import { PaidBalances } from '../payouts'

const oneAccount = { proof: 4088, reads: 1, writes: 1 }

/** As measured for Frequency v1.13.2. */
const WEIGHTS = {
  transferAllowDeath: () => ({ time: 44_552_000, ...oneAccount }),
  transferKeepAlive: () => ({ time: 35_482_000, ...oneAccount }),
  forceSetBalanceCreating: () => ({ time: 13_148_000, ...oneAccount }),
  forceSetBalanceKilling: () => ({ time: 18_115_000, ...oneAccount }),
  forceTransfer: () => ({ time: 46_535_000, proof: 6691, reads: 2, writes: 2 }),
  transferAll: () => ({ time: 44_621_000, ...oneAccount }),
  forceUnreserve: () => ({ time: 16_187_000, ...oneAccount }),
  upgradeAccounts: (count: number) => ({
    time: 15_332_000 + 13_019_581 * count,
    proof: 1485 + 2603 * count,
    reads: count,
    writes: count,
  }),
  forceAdjustTotalIssuance: () => ({ time: 5_023_000 }),
  burnAllowDeath: () => ({ time: 27_368_000 }),
  burnKeepAlive: () => ({ time: 18_743_000 }),
} satisfies Benchmarks

const declared = definePallet('Balances', sharedDeclaration('pallet_balances::types'))

export const Balances = declared.implement((pallet, config: BalancesConfig) =>
  balancesParts(pallet, config, { weights: WEIGHTS, payouts: (ledger) => new PaidBalances(ledger) }),
)
