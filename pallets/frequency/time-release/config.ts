import type { AccountId, Origin } from '../../../core'
import type { Cost } from '../../../runtime'
import type { Freezes, Fungible } from '../../frame/balances'

export type TimeReleaseBenchmarks = {
  readonly transfer: () => Cost
  readonly claim: (schedules: number) => Cost
  readonly updateReleaseSchedules: (schedules: number) => Cost
}

export interface TimeReleaseConfig {
  readonly currency: Fungible
  readonly freezes: Freezes
  /** The least that a schedule may add up to. */
  readonly minReleaseTransfer: bigint
  readonly maxReleaseSchedules: number
  /** The account that an origin sends from, or a failure. Any signed origin may send unless given. */
  readonly ensureSender?: (origin: Origin) => AccountId
  /** The block number that schedules go by, such as the relay chain's. This chain's own unless given. */
  readonly now?: () => number
  readonly weights?: TimeReleaseBenchmarks
}
