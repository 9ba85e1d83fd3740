import type { ParaId } from '../../../runtime/parachains'

export interface LeaseExchange {
  /** The deposits stay with the accounts that made them. */
  swapLeases(one: ParaId, other: ParaId): void
}
