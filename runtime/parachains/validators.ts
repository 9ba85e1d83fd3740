import {
  alias,
  byteArray,
  expected,
  fromAddress,
  fromJson,
  type Hex,
  newtype,
  toAddress,
  type Type,
  u32,
  u64,
  withJson,
} from '../../core'
import { PRIMITIVES } from './paths'

export type SessionIndex = number
export const SessionIndex = alias('SessionIndex', u32)

/** A public key for one purpose. Chain specs write it as an address. */
export function publicKeyType(path: string, size = 32): Type<Hex> {
  const key = byteArray(size)
  return withJson(newtype(path, key), {
    to: (value) => toAddress(value),
    from(json) {
      if (typeof json === 'string' && json.startsWith('0x')) return fromJson(key, json)
      const value = typeof json === 'string' ? fromAddress(json, size) : undefined
      if (!value) throw expected(`the SS58 address of a key of ${size} bytes`, json)
      return value
    },
  })
}

/** A validator's sr25519 key for its work on parachains. */
export type ValidatorId = Hex
export const ValidatorId = alias('ValidatorId', publicKeyType(`${PRIMITIVES}::validator_app::Public`))
export const ValidatorSignature = newtype(`${PRIMITIVES}::validator_app::Signature`, byteArray(64))
export const AssignmentId = publicKeyType(`${PRIMITIVES}::assignment_app::Public`)

export const CollatorId = alias('CollatorId', publicKeyType(`${PRIMITIVES}::collator_app::Public`))
export const CollatorSignature = newtype(`${PRIMITIVES}::collator_app::Signature`, byteArray(64))

/** The key of a block's author, and the turn in which it builds. */
export const AuraId = publicKeyType('sp_consensus_aura::sr25519::app_sr25519::Public')
export const Slot = newtype('sp_consensus_slots::Slot', u64)

export const ValidatorIndex = newtype(`${PRIMITIVES}::ValidatorIndex`, u32)
export const GroupIndex = newtype(`${PRIMITIVES}::GroupIndex`, u32)
export const CoreIndex = newtype(`${PRIMITIVES}::CoreIndex`, u32)
