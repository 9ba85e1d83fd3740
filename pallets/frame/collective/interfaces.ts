import type { AccountId, Call } from '../../../core'
import type { OriginCheck } from '../../../runtime'

/** Lets another pallet put a motion to the collective in the name of an account, which need not be a member. */
export interface Proposals {
  propose(who: AccountId, threshold: number, call: Call): void
  proposeWithSimpleMajority(who: AccountId, call: Call): void
}

/** Checks for the origins that the collective dispatches from. */
export interface CollectiveOrigins {
  /** One member, who acts alone. */
  readonly member: OriginCheck
  /** A motion that at least `count` members approved. */
  members(count: number): OriginCheck
  moreThan(numerator: number, denominator: number): OriginCheck
  atLeast(numerator: number, denominator: number): OriginCheck
}
