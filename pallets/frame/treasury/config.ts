import type { Origin } from '../../../core'
import type { BenchmarksLike, OriginCheck } from '../../../runtime'
import type { Fungible, Payouts, Reserves } from '../balances'
import type { WEIGHTS } from './weights'

export interface TreasuryConfig {
  /** Eight letters, from which the pot's account is derived. */
  readonly palletId: string
  readonly currency: Fungible
  readonly reserves: Reserves
  readonly payouts: Payouts
  readonly approveOrigin: OriginCheck
  readonly rejectOrigin: OriginCheck
  /** The most that an origin may spend without a proposal, or undefined if it may not. None may unless given. */
  readonly spendLimit?: (origin: Origin) => bigint | undefined
  /** The bond's share of a proposal, in millionths. A rejected proposal's bond is burned. */
  readonly proposalBond: number
  readonly proposalBondMinimum: bigint
  readonly proposalBondMaximum?: bigint
  /** Approved proposals are paid in each block whose number is a multiple of this. */
  readonly spendPeriod: number
  /** The share of the pot, in millionths, that is burned after a period's proposals have all been paid. */
  readonly burn: number
  readonly maxApprovals: number
  /** For how many blocks a spend can be paid out. */
  readonly payoutPeriod: number
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
