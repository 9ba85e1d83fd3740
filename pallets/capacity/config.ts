import type { BenchmarksLike, OriginCheck, Perbill } from '../../runtime'
import type { Freezes, Fungible } from '../balances'
import type { Providers } from '../msa'
import type { WEIGHTS } from './weights'

export interface CapacityConfig {
  readonly currency: Pick<Fungible, 'free'>
  readonly freezes: Freezes
  /** Only these can be staked for. */
  readonly providers: Providers
  /** For an account's stakes together. */
  readonly minimumStakingAmount: bigint
  /** A stake is cut to the free balance less this. */
  readonly minimumTokenBalance: bigint
  readonly maxUnlockingChunks: number
  /** In epochs. */
  readonly unstakingThawPeriod: number
  /** In blocks. */
  readonly maxEpochLength: number
  readonly capacityPerToken: Perbill
  /** Who may set the length of an epoch. */
  readonly epochLengthOrigin: OriginCheck
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
