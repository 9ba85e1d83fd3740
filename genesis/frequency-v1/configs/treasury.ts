import { anyOf, isRoot } from '../../../runtime'
import { DAYS, MINUTES, TREASURY_ID, UNIT } from '../constants'
import type { ConfigsOf } from '../layout'

/** No origin has a spend limit, so funds leave the pot only through proposals. */
export const treasury: ConfigsOf<'Treasury'> = {
  Treasury: ({ Balances, Council }) => ({
    palletId: TREASURY_ID,
    currency: Balances.fungible,
    reserves: Balances.reserves,
    payouts: Balances.payouts,
    approveOrigin: anyOf(isRoot, Council.origins.atLeast(3, 5)),
    rejectOrigin: anyOf(isRoot, Council.origins.moreThan(1, 2)),
    proposalBond: 50_000,
    proposalBondMinimum: 100n * UNIT,
    proposalBondMaximum: 1000n * UNIT,
    spendPeriod: 10 * MINUTES,
    burn: 0,
    maxApprovals: 64,
    payoutPeriod: 30 * DAYS,
  }),
}
