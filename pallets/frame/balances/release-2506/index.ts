/** Balances as of Polkadot SDK stable2506. */
import { type BalancesConfig, balancesParts } from '..'
import { type Benchmarks, definePallet } from '../../../../runtime'
import { sharedDeclaration } from '../declaration'
import { PaidBalances } from '../payouts'

/** As measured for Frequency v2.0.1. */
const WEIGHTS = {
  transferAllowDeath: () => ({ time: 52_642_000, proof: 4088, reads: 1, writes: 1 }),
  transferKeepAlive: () => ({ time: 42_585_000, proof: 4088, reads: 1, writes: 1 }),
  forceSetBalanceCreating: () => ({ time: 23_247_000, proof: 4088, reads: 1, writes: 1 }),
  forceSetBalanceKilling: () => ({ time: 23_530_000, proof: 4088, reads: 1, writes: 1 }),
  forceTransfer: () => ({ time: 54_302_000, proof: 6691, reads: 2, writes: 2 }),
  transferAll: () => ({ time: 51_335_000, proof: 4088, reads: 1, writes: 1 }),
  forceUnreserve: () => ({ time: 19_231_000, proof: 4088, reads: 1, writes: 1 }),
  upgradeAccounts: (count: number) => ({
    time: 18_055_000 + 14_414_243 * count,
    proof: 1485 + 2603 * count,
    reads: count,
    writes: count,
  }),
  forceAdjustTotalIssuance: () => ({ time: 6_720_000 }),
  burnAllowDeath: () => ({ time: 32_913_000 }),
  burnKeepAlive: () => ({ time: 22_687_000 }),
} satisfies Benchmarks

/** What Rust's `Currency` interface does to the issuance has events. */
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
