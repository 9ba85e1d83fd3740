import type { BenchmarksLike } from '../../../../runtime'
import type { Fungible } from '../../../frame/balances'
import type { StakingConfig } from '../config'
import type { WEIGHTS } from './weights'

export interface CapacityConfig extends StakingConfig {
  readonly currency: Pick<Fungible, 'free'>
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
