import type { Type, Variant } from '../codec'
import { MultiSignature, UnifiedSignature, verifySignature, verifyUnified } from '../crypto'
import type { AccountId } from './account'

/**
 * The signatures that a runtime takes on its transactions. The type has `MultiSignature`'s variants, so that ordinary
 * keys and dry runs work, and may have more.
 */
export interface Signatures<Signature extends Variant = Variant> {
  readonly type: Type<Signature>
  /** A good verdict is remembered, so this reads no storage. What depends on state is for an extension to check. */
  verify(signature: Signature, message: Uint8Array, who: AccountId): boolean
}

export const STANDARD_SIGNATURES: Signatures<MultiSignature> = { type: MultiSignature, verify: verifySignature }

/** Ethereum's keys in place of Substrate's ecdsa keys. */
export const UNIFIED_SIGNATURES: Signatures<MultiSignature> = { type: UnifiedSignature, verify: verifyUnified }
