import type { Weight } from '../../../core'
import type { Cost, OriginCheck } from '../../../runtime'
import type { BenchmarksOf } from '../benchmarks'

export type CollectiveBenchmarks = {
  readonly setMembers: (oldMembers: number, newMembers: number, proposals: number) => Cost
  readonly vote: (members: number) => Cost
  readonly disapproveProposal: (proposals: number) => Cost
} & BenchmarksOf<'execute' | 'proposeExecute', [bytes: number, members: number]> &
  BenchmarksOf<'closeEarlyDisapproved' | 'closeDisapproved', [members: number, proposals: number]> &
  BenchmarksOf<
    'proposeProposed' | 'closeEarlyApproved' | 'closeApproved',
    [bytes: number, members: number, proposals: number]
  >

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
