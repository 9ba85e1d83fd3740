import type { MsaId } from '../msa'

/** Rust's `Nontransferable` and `Replenishable`. Methods fail with one of Capacity's errors, as a call does. */
export interface CapacityBalances {
  /** What can be spent now, with what `replenishIfDue` would give back. */
  available(msaId: MsaId): bigint
  /** Gives back all that was spent in earlier epochs. It does nothing more than once an epoch. */
  replenishIfDue(msaId: MsaId): void
  /** Fails with `TargetCapacityNotFound` or because too little is left. */
  deduct(msaId: MsaId, amount: bigint): void
}
