import {
  byteArray,
  type Hex,
  hexBytes,
  newtype,
  type SchemeName,
  type SessionKey,
  struct,
  tuple,
  type Type,
  type Value,
} from '../../../core'
import { AssignmentId, AuraId, publicKeyType, ValidatorId } from '../../../runtime/parachains'

/** A relay validator's keys. Of these, only `paraValidator` is put to use. */
export const SessionKeys = struct('paseo_runtime::SessionKeys', {
  grandpa: publicKeyType('sp_consensus_grandpa::app::Public'),
  babe: publicKeyType('sp_consensus_babe::app::Public'),
  paraValidator: ValidatorId,
  paraAssignment: AssignmentId,
  authorityDiscovery: publicKeyType('sp_authority_discovery::app::Public'),
  beefy: publicKeyType('sp_consensus_beefy::ecdsa_crypto::Public', 33),
})
export type SessionKeys = Value<typeof SessionKeys>

export type AnyKeys = Readonly<Record<string, Hex>>

/** Which keys a chain's validators have. */
export interface KeyScheme<Keys extends AnyKeys> {
  readonly type: Type<Keys>
  /** The four letters of each key's purpose. */
  readonly purposes: Readonly<Record<keyof Keys, string>>
}

export const RELAY_SCHEME: KeyScheme<SessionKeys> = {
  type: SessionKeys,
  purposes: {
    grandpa: 'gran',
    babe: 'babe',
    paraValidator: 'para',
    paraAssignment: 'asgn',
    authorityDiscovery: 'audi',
    beefy: 'beef',
  },
}

/** Substrate's other keys are sr25519. */
const SCHEMES: Readonly<Record<string, SchemeName>> = { gran: 'ed25519', beef: 'ecdsa' }

export function sessionKey(keyType: string): SessionKey {
  return { keyType, scheme: SCHEMES[keyType] ?? 'sr25519' }
}

/** `crate` is the runtime's, which the type is named after. */
export function auraScheme(crate: string): KeyScheme<{ readonly aura: Hex }> {
  return { type: struct(`${crate}::SessionKeys`, { aura: AuraId }), purposes: { aura: 'aura' } }
}

/** A key, after the four letters of its purpose. */
export const TypedKey = tuple(newtype('sp_core::crypto::KeyTypeId', byteArray(4)), hexBytes)
