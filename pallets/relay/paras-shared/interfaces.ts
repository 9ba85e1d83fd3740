import type { Hash } from '../../../core'
import type { SessionIndex, ValidatorId } from '../../../runtime/parachains'

export interface RelayParent {
  readonly hash: Hash
  readonly number: number
  readonly stateRoot: Hash
}

export interface SharedState {
  /** It follows Session's own index at the end of the block. */
  sessionIndex(): SessionIndex
  /** The first session in which a change that is asked for now takes effect. */
  scheduledSession(): SessionIndex
  /** How many sessions lie between the two. */
  readonly sessionDelay: number
  validators(): readonly ValidatorId[]
  /** Lets candidates build on a block, and on up to `ancestry` of the blocks before it. A block left out ends those. */
  allowRelayParent(parent: RelayParent, ancestry: number): void
  /** Undefined unless candidates may build on this block. A new session forgets all the earlier ones. */
  relayParent(hash: Hash): RelayParent | undefined
  /** For the Initializer. Returns the validators that work on parachains. */
  startSession(index: SessionIndex, validators: readonly ValidatorId[], limit?: number): readonly ValidatorId[]
}
