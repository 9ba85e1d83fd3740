import type { MsaId } from '../msa'

/** Rust's `Nontransferable` and `Replenishable`. Methods fail with one of Capacity's errors, as a call does. */
export interface CapacityBalances {
  /** Gives back all that was spent in earlier epochs. It does nothing more than once an epoch. */
  replenishIfDue(msaId: MsaId): void
  /** Fails with `TargetCapacityNotFound` or `InsufficientBalance`. */
  deduct(msaId: MsaId, amount: bigint): void
}
