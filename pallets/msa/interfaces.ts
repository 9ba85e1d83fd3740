/** What Msa offers to other pallets. The `ensure` methods fail with one of Msa's errors, as a call does. */
import type { AccountId } from '../../runtime'
import type { Delegation, MsaId } from './types'

export type { Delegation, MsaId }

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

/**
 * Rust's `ProviderLookup`, `DelegationValidator` and `SchemaGrantValidator`. A delegation, and each schema in it, still
 * holds in the block that revokes it. `block` is the current one unless given.
 */
export interface Delegations {
  /** Whether it is revoked or not. */
  get(parties: Parties): Delegation | undefined
  /** Fails with `DelegationNotFound`, `CannotPredictValidityPastCurrentBlock` or `DelegationRevoked`. */
  ensureValid(parties: Parties, block?: number): Delegation
  /** Fails as `ensureValid` does, or with `SchemaNotGranted`. */
  ensureSchemaGranted(parties: Parties, schemaId: number, block?: number): void
}
