import type { AccountId } from '../../../../core'
import type { MsaId } from '../interfaces'

/** Rust's `MsaKeyProvider`. */
export interface KeySubsidy {
  /** Whether the new key is an Ethereum key, and the owner's key is the only one of this MSA. */
  covers(ownerKey: AccountId, newKey: AccountId, msaId: MsaId): boolean
}
