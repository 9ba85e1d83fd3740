/** Which account a location owns on this chain. Join converters with `firstOf`. */
import {
  type AccountId,
  bytes,
  compact,
  concatBytes,
  encode,
  fromHex,
  hashOf,
  NO_BYTES,
  toHex,
  u32,
  utf8,
} from '../../../core'
import { paraAccount, siblingAccount } from '../../parachains/para'
import { childId, onlyJunction, sameNetwork, siblingId } from '../locations'
import { BodyId, BodyPart, type Junction, type Location, type NetworkId } from '../types'
import { isParent } from './trust'

export type AccountConverter = (location: Location) => AccountId | undefined

/** The account that the relay chain owns on a parachain. */
export const PARENT_ACCOUNT: AccountId = toHex(concatBytes([utf8('Parent'), new Uint8Array(26)]))

export const parentIsPreset: AccountConverter = (location) => (isParent(location) ? PARENT_ACCOUNT : undefined)

export const childParachainAccount: AccountConverter = (location) => {
  const id = childId(location)
  return id === undefined ? undefined : paraAccount(id)
}

export const siblingParachainAccount: AccountConverter = (location) => {
  const id = siblingId(location)
  return id === undefined ? undefined : siblingAccount(id)
}

/** A local `AccountId32` is that account, unless it names a network other than `network`. */
export function accountId32Aliases(network?: NetworkId): AccountConverter {
  return (location) => {
    const junction = onlyJunction(location, 0)
    if (junction?.type !== 'AccountId32') return undefined
    const { network: named, id } = junction.value
    return named === undefined || sameNetwork(named, network) ? id : undefined
  }
}

/** Bytes that stand for a location, whatever the version of XCM. */
export type Describer = (location: Location) => Uint8Array | undefined

const Index = compact(u32)

function labelled(label: string, ...parts: readonly Uint8Array[]): Uint8Array {
  return concatBytes([utf8(label), ...parts])
}

function describeJunction(junction: Junction | undefined): Uint8Array | undefined {
  switch (junction?.type) {
    case 'PalletInstance':
      return labelled('Pallet', encode(Index, junction.value))
    case 'AccountId32':
      return labelled('AccountId32', fromHex(junction.value.id))
    case 'AccountKey20':
      return labelled('AccountKey20', fromHex(junction.value.key))
    case 'Plurality': {
      const { id, part } = junction.value
      if (id.type === 'Treasury' && part.type === 'Voice') return labelled('TreasuryVoice')
      return labelled('Body', encode(BodyId, id), encode(BodyPart, part))
    }
    default:
      return undefined
  }
}

/** A chain itself, or a pallet, an account or a body on it. */
export const describeAllTerminal: Describer = (location) =>
  location.parents === 0 && location.interior.length === 0 ? NO_BYTES : describeJunction(onlyJunction(location, 0))

/** Whatever `describeInterior` describes on a child, a sibling or the parent. */
export function describeFamily(describeInterior: Describer): Describer {
  return ({ parents, interior }) => {
    const [first] = interior
    const para = first?.type === 'Parachain' ? first.value : undefined
    if (parents > 1 || (parents === 0 && para === undefined)) return undefined
    const rest = describeInterior({ parents: 0, interior: para === undefined ? interior : interior.slice(1) })
    if (!rest) return undefined
    if (para === undefined) return labelled('ParentChain', encode(bytes, rest))
    return labelled(parents === 0 ? 'ChildChain' : 'SiblingChain', encode(Index, para), encode(bytes, rest))
  }
}

/** Gives an account here to whatever lives on a neighbouring chain, unless `describe` says otherwise. */
export function hashedDescription(describe: Describer = describeFamily(describeAllTerminal)): AccountConverter {
  return (location) => {
    const description = describe(location)
    return description && hashOf(description)
  }
}
