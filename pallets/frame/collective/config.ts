import type { Weight } from '../../../core'
import type { OriginCheck } from '../../../runtime'
import type { CollectiveBenchmarks } from './weights'

export interface CollectiveConfig {
  /** After this many blocks an undecided motion can be closed. */
  readonly motionDuration: number
  /** How many motions can be open at once. */
  readonly maxProposals: number
  /** Weights assume it and genesis enforces it, but `setMembers` may go past it, as in FRAME. */
  readonly maxMembers: number
  readonly maxProposalWeight: Weight
  /** Root unless given. */
  readonly setMembersOrigin?: OriginCheck
  /** Root unless given. */
  readonly disapproveOrigin?: OriginCheck
  readonly weights?: CollectiveBenchmarks
}
