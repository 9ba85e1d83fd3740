import type { BenchmarksLike, OriginCheck } from '../../../runtime'
import type { Reserves } from '../../frame/balances'
import type { ParaRegistrar } from '../registrar'
import type { WEIGHTS } from './weights'

export interface SlotsConfig {
  readonly currency: Reserves
  readonly registrar: ParaRegistrar
  /** In blocks. */
  readonly leasePeriod: number
  /** The block at which period zero begins. Zero unless given. */
  readonly leaseOffset?: number
  /** Root unless given. */
  readonly forceOrigin?: OriginCheck
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
