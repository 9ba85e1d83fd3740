import {
  type AccountId,
  alias,
  bool,
  bytes,
  concatBytes,
  encode,
  enumeration,
  fromJson,
  Hash,
  hashOf,
  newtype,
  parseHex,
  struct,
  toHex,
  toJson,
  type Type,
  u32,
  utf8,
  type Value,
  withJson,
} from '../../core'
import { PARACHAIN_PRIMITIVES, PRIMITIVES } from './paths'

export type ParaId = number
export const ParaId: Type<ParaId> = alias('ParaId', newtype(`${PARACHAIN_PRIMITIVES}::Id`, u32))

/** The ids below it are for the relay chain's own, system parachains. */
export const LOWEST_PUBLIC_ID: ParaId = 2000

export function isSystemPara(id: ParaId): boolean {
  return id < LOWEST_PUBLIC_ID
}

function sovereignAccount(prefix: string, id: ParaId): AccountId {
  return toHex(concatBytes([utf8(prefix), encode(ParaId, id), new Uint8Array(24)]))
}

/** The account that a para owns on the relay chain. */
export function paraAccount(id: ParaId): AccountId {
  return sovereignAccount('para', id)
}

/** The account that a para owns on another para. */
export function siblingAccount(id: ParaId): AccountId {
  return sovereignAccount('sibl', id)
}

function blob(name: string): Type<Uint8Array> {
  return withJson(newtype(`${PARACHAIN_PRIMITIVES}::${name}`, bytes), { to: toHex, from: parseHex })
}

/** What the relay chain keeps of a para's latest block: usually its encoded header. */
export type HeadData = Uint8Array
export const HeadData = blob('HeadData')

/** The code that checks a para's blocks. */
export type ValidationCode = Uint8Array
export const ValidationCode = blob('ValidationCode')

export type ValidationCodeHash = Hash
export const ValidationCodeHash: Type<ValidationCodeHash> = newtype(`${PARACHAIN_PRIMITIVES}::ValidationCodeHash`, Hash)

/** Of the bytes alone, without their length. */
export function headDataHash(head: HeadData): Hash {
  return hashOf(head)
}

/** Of the bytes alone, without their length. */
export function validationCodeHash(code: ValidationCode): ValidationCodeHash {
  return hashOf(code)
}

/** The relay chain's answer to a para that has announced new code. */
export const UpgradeGoAhead = enumeration(`${PRIMITIVES}::UpgradeGoAhead`, ['Abort', 'GoAhead'])
export type UpgradeGoAhead = Value<typeof UpgradeGoAhead>

/** While there is one, a para may not announce new code. */
export const UpgradeRestriction = enumeration(`${PRIMITIVES}::UpgradeRestriction`, ['Present'])
export type UpgradeRestriction = Value<typeof UpgradeRestriction>

const startingPoint = { genesisHead: HeadData, validationCode: ValidationCode }
const Encoded = struct('polkadot_runtime_parachains::paras::ParaGenesisArgs', { ...startingPoint, paraKind: bool })
const InChainSpec = struct('', { ...startingPoint, parachain: bool })

/** What a para starts from. `paraKind` is true for a parachain, and chain specs call it `parachain`. */
export type ParaGenesisArgs = Value<typeof Encoded>
export const ParaGenesisArgs: Type<ParaGenesisArgs> = withJson(Encoded, {
  to: ({ paraKind, ...rest }) => toJson(InChainSpec, { ...rest, parachain: paraKind }),
  from(json) {
    const { parachain, ...rest } = fromJson(InChainSpec, json)
    return { ...rest, paraKind: parachain }
  },
})
