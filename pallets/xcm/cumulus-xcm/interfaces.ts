import type { Origin } from '../../../core'
import type { ParaId } from '../../../runtime/parachains'

/** The origins that another chain's `Transact` of the kind `Native` makes its call from. */
export interface ChainOrigins {
  readonly relayOrigin: Origin
  siblingOrigin(id: ParaId): Origin
  /** Fails with `BadOrigin`. */
  ensureRelay(origin: Origin): void
  /** Fails with `BadOrigin`. */
  ensureSibling(origin: Origin): ParaId
}
