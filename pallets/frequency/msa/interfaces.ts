/** What Msa offers to other pallets. The `ensure` methods fail with one of Msa's errors, as a call does. */
import type { AccountId } from '../../../core'
import type { Extension } from '../../../runtime'
import type { MsaId } from './types'

export type { MsaId }

/** Rust's `MsaLookup` and `MsaValidator`. */
export interface MsaKeys {
  msaOf(key: AccountId): MsaId | undefined
  /** Fails with `NoKeyExists`. */
  ensureMsaOf(key: AccountId): MsaId
}

/** Rust's `TargetValidator`. */
export interface Providers {
  isRegistered(msaId: MsaId): boolean
}

export interface Parties {
  readonly delegatorId: MsaId
  readonly providerId: MsaId
}

export interface Delegation {
  /** 0 while it holds. */
  readonly revokedAt: number
  /** The same for each id that was ever granted. The ids are of schemas or of intents, depending on the release. */
  readonly permissions: ReadonlyMap<number, number>
}

/**
 * Rust's `ProviderLookup`, `DelegationValidator` and `GrantValidator`. A delegation, and each grant in it, still holds
 * in the block that revokes it. `block` is the current one unless given.
 */
export interface Delegations {
  /** Whether it is revoked or not. */
  get(parties: Parties): Delegation | undefined
  /** Fails with `DelegationNotFound`, `CannotPredictValidityPastCurrentBlock` or `DelegationRevoked`. */
  ensureValid(parties: Parties, block?: number): Delegation
  /** Fails as `ensureValid` does, or with `SchemaNotGranted`, which is `PermissionNotGranted` for an intent. */
  ensureGranted(parties: Parties, id: number, block?: number): void
}

export interface MsaServices {
  readonly keys: MsaKeys
  readonly providers: Providers
  readonly delegations: Delegations
  readonly checkFreeExtrinsicUse: Extension
}
