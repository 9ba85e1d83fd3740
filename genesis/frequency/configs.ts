/** The part of each pallet's config that no release changes. */
import { type Call, percent, weightPortion } from '../../core'
import { type FeeCollector, SLOW_ADJUSTMENT } from '../../pallets/frame/transaction-payment'
import type { PasskeyConfig } from '../../pallets/frequency/passkey/config'
import { anyOf, type BlockWeights, isRoot } from '../../runtime'
import { checkNonce } from './check-nonce'
import { CENT, DAYS, deposit, MILLICENT, MINUTES, TREASURY_ID, UNIT, weightToFeeOf } from './constants'
import type { ConfigOf, Pallets } from './layout'
import { covers, type ProxyType } from './proxy-types'

export const BALANCES: ConfigOf<'Balances'> = { existentialDeposit: CENT, maxFreezes: 2 }

export function paymentConfig(collector: FeeCollector, limits: BlockWeights): ConfigOf<'TransactionPayment'> {
  return {
    collector,
    weightToFee: weightToFeeOf(limits),
    feePerByte: 10n * MILLICENT,
    adjustment: SLOW_ADJUSTMENT,
  }
}

export function collectiveConfig({ maxBlock }: BlockWeights): Omit<ConfigOf<'Council'>, 'weights'> {
  return {
    motionDuration: 5 * DAYS,
    maxProposals: 25,
    maxMembers: 10,
    maxProposalWeight: weightPortion(percent(50), maxBlock),
  }
}

/** No origin has a spend limit, so funds leave the pot only through proposals. */
export function treasuryConfig({ Balances, Council }: Pick<Pallets, 'Balances' | 'Council'>): ConfigOf<'Treasury'> {
  return {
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
  }
}

export function proxyConfig(
  { Balances }: Pick<Pallets, 'Balances'>,
  allows: (kind: ProxyType, call: Call) => boolean,
): Omit<ConfigOf<'Proxy'>, 'weights'> {
  return {
    reserves: Balances.reserves,
    unrestricted: 'Any',
    allows,
    covers,
    proxyDeposit: { base: deposit(1, 8), factor: deposit(0, 33) },
    announcementDeposit: { base: deposit(1, 8), factor: deposit(0, 66) },
    maxProxies: 32,
    maxPending: 32,
  }
}

export function passkeyConfig(pallets: Pick<Pallets, 'Balances' | 'System' | 'TransactionPayment'>): PasskeyConfig {
  return {
    allows: ({ pallet }) => pallet === 'Balances' || pallet === 'Capacity',
    checks: { ...pallets.System.extensions, checkNonce: checkNonce(pallets) },
    payment: pallets.TransactionPayment,
    currency: pallets.Balances.fungible,
  }
}
