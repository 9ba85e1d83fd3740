import type { Perbill } from '../../../core'
import type { OriginCheck } from '../../../runtime'
import type { Freezes } from '../../frame/balances'
import type { Providers } from '../msa'

/** What both releases need. */
export interface StakingConfig {
  readonly freezes: Freezes
  /** Only these can be staked for. */
  readonly providers: Providers
  readonly minimumStakingAmount: bigint
  /** What a staker must keep. */
  readonly minimumTokenBalance: bigint
  readonly maxUnlockingChunks: number
  /** In epochs. */
  readonly unstakingThawPeriod: number
  /** In blocks. */
  readonly maxEpochLength: number
  readonly capacityPerToken: Perbill
  /** Who may set the length of an epoch. */
  readonly epochLengthOrigin: OriginCheck
}
