import type { BenchmarksLike } from '../../../runtime'
import type { ParaId } from '../../../runtime/parachains'
import type { Reserves } from '../../frame/balances'
import type { HostSettings } from '../configuration'
import type { ParaOrigins } from '../parachains-origin'
import type { ParaControl, ParaDirectory } from '../paras'
import type { WEIGHTS } from './weights'

export interface RegistrarConfig {
  readonly currency: Reserves
  readonly configuration: HostSettings
  readonly paras: ParaDirectory
  readonly control: ParaControl
  readonly origins: ParaOrigins
  /** For the id. */
  readonly paraDeposit: bigint
  /** For the head, and for the largest code that the para may ever have. */
  readonly dataDepositPerByte: bigint
  /** Exchanges whatever else two paras hold, such as leases. */
  readonly onSwap?: (one: ParaId, other: ParaId) => void
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
