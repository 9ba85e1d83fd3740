import type { Origin } from '../../../core'
import type { ParaId } from '../../../runtime/parachains'

export interface ParaOrigins {
  /** The origin with which a para makes calls on the relay chain. */
  originOf(id: ParaId): Origin
  paraOf(origin: Origin): ParaId | undefined
  /** Fails with `BadOrigin`. */
  ensurePara(origin: Origin): ParaId
}
