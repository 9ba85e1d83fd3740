/** Filters of locations, and whom a chain trusts with assets and aliases. Join them with `either`. */
import { isSystemPara } from '../../parachains/para'
import { matchesAsset } from '../assets'
import type { Aliaser, AssetTrust, LocationFilter } from '../executor'
import { chainOf, childId, location, onlyJunction, PARENT, sameLocation, siblingId, startsWith } from '../locations'
import type { AssetFilter, Location } from '../types'

export const anyLocation: LocationFilter = () => true

export function oneOf(...locations: readonly Location[]): LocationFilter {
  return (candidate) => locations.some((known) => sameLocation(known, candidate))
}

export const isParent: LocationFilter = oneOf(PARENT)
export const isChildParachain: LocationFilter = (where) => childId(where) !== undefined
export const isSiblingParachain: LocationFilter = (where) => siblingId(where) !== undefined
export const isChildSystemParachain: LocationFilter = (where) => isSystemPara(childId(where) ?? Infinity)
export const isSiblingSystemParachain: LocationFilter = (where) => isSystemPara(siblingId(where) ?? Infinity)

export const isParentsExecutive: LocationFilter = (where) => {
  const body = onlyJunction(where, 1)
  return body?.type === 'Plurality' && body.value.id.type === 'Executive'
}

/** Trusts each location with the asset that it names itself: the relay chain with its token, for one. */
export const nativeAsset: AssetTrust = ({ id }, origin) => sameLocation(id, origin)

/** Trusts each chain with all assets that lie on it. */
export const assetsOfOwnChain: AssetTrust = ({ id }, origin) => sameLocation(chainOf(id), origin)

/** Trusts some locations with one asset. */
export function assetFrom(id: Location, isTrusted: LocationFilter): AssetTrust {
  return (asset, origin) => sameLocation(asset.id, id) && isTrusted(origin)
}

/** Trusts one location with the assets that a filter covers. Rust calls it `Case`. */
export function assetCase(filter: AssetFilter, trusted: Location): AssetTrust {
  return (asset, origin) => matchesAsset(filter, asset) && sameLocation(origin, trusted)
}

/** A location may act as anything inside it. */
export const aliasChildLocation: Aliaser = (origin, target) => startsWith(target, origin)

/** An account on a trusted chain may act as the account with the same id here. */
export function aliasForeignAccountId32(isTrustedChain: LocationFilter): Aliaser {
  return ({ parents, interior }, target) => {
    const account = interior.at(-1)
    if (account?.type !== 'AccountId32') return false
    return isTrustedChain({ parents, interior: interior.slice(0, -1) }) && sameLocation(target, location(0, account))
  }
}
