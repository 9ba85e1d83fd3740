import type { AccountId } from '../../../core'
import type { SessionIndex } from '../../../runtime/parachains'
import type { SessionKeys } from './keys'

export type KeyedValidator<Keys = SessionKeys> = readonly [who: AccountId, keys: Keys]

export interface NewSession<Keys = SessionKeys> {
  /** Zero at genesis. */
  readonly index: SessionIndex
  readonly validators: readonly KeyedValidator<Keys>[]
  /** Those of the session after. */
  readonly queued: readonly KeyedValidator<Keys>[]
}

export type SessionHandler<Keys = SessionKeys> = (session: NewSession<Keys>) => void
