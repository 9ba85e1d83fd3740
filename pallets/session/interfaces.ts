import type { AccountId } from '../../runtime'
import type { SessionIndex } from '../../runtime/parachains'
import type { SessionKeys } from './keys'

export type KeyedValidator = readonly [who: AccountId, keys: SessionKeys]

export interface NewSession {
  /** Zero at genesis. */
  readonly index: SessionIndex
  readonly validators: readonly KeyedValidator[]
  /** Those of the session after. */
  readonly queued: readonly KeyedValidator[]
}

export type SessionHandler = (session: NewSession) => void
