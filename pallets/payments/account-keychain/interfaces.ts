import type { Spend } from '../../frame/assets'

/** The limits of the key that signed the running transaction. With a main key, or no limits, each does nothing. */
export interface SpendingLimits {
  /** Fails with `SpendingLimitExceeded`. */
  spend(token: number, amount: bigint): void
  /** The same before dispatch, where it refuses the transaction. */
  spendOnFee(token: number, amount: bigint): void
  /** Never raises a limit above its maximum. */
  restore(token: number, amount: bigint): void
  /** For the config of Assets. */
  beforeSpend(spend: Spend): void
}
