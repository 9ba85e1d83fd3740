import type { AccountId } from '../../../core'

export interface TreasuryPot {
  readonly account: AccountId
  /** What can be spent: the account's free balance, less the existential deposit. */
  balance(): bigint
  /** Takes in funds that were withdrawn or slashed, such as fees. */
  deposit(amount: bigint): void
}
