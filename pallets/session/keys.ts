import { byteArray, type Hex, hexBytes, newtype, struct, toHex, tuple, utf8, type Value } from '../../runtime'
import { AssignmentId, publicKeyType, ValidatorId } from '../../runtime/parachains'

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

const KEY_TYPES: Readonly<Record<keyof SessionKeys, string>> = {
  grandpa: 'gran',
  babe: 'babe',
  paraValidator: 'para',
  paraAssignment: 'asgn',
  authorityDiscovery: 'audi',
  beefy: 'beef',
}

/** A key, after the four letters of its purpose. */
export const TypedKey = tuple(newtype('sp_core::crypto::KeyTypeId', byteArray(4)), hexBytes)

export function typedKeys(keys: SessionKeys): (readonly [type: Hex, key: Hex])[] {
  return Object.entries(KEY_TYPES).map(([name, type]) => [toHex(utf8(type)), keys[name as keyof SessionKeys]])
}

export function areSameKeys(left: SessionKeys, right: SessionKeys): boolean {
  return (Object.keys(KEY_TYPES) as (keyof SessionKeys)[]).every((name) => left[name] === right[name])
}
