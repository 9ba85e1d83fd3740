/** Writing locations, and reckoning with them. What would pass eight junctions or 255 parents gives undefined. */
import { type Hex, U8_MAX } from '../../core'
import { Junction, type Junctions, Location, MAX_JUNCTIONS, NetworkId } from './types'
import { type Order, orderOf } from './types/order'

export function location(parents: number, ...interior: Junctions): Location {
  return { parents, interior }
}

export const HERE = location(0)
export const PARENT = location(1)

export function parachain(id: number): Junction {
  return { type: 'Parachain', value: id }
}

export function accountId32(id: Hex, network?: NetworkId): Junction {
  return { type: 'AccountId32', value: { network, id } }
}

export function palletInstance(index: number): Junction {
  return { type: 'PalletInstance', value: index }
}

export function generalIndex(index: bigint | number): Junction {
  return { type: 'GeneralIndex', value: BigInt(index) }
}

export function globalConsensus(network: NetworkId): Junction {
  return { type: 'GlobalConsensus', value: network }
}

/** A parachain as its relay chain sees it. */
export function childLocation(id: number): Location {
  return location(0, parachain(id))
}

/** A parachain as another parachain sees it. */
export function siblingLocation(id: number): Location {
  return location(1, parachain(id))
}

/** An account as its own chain sees it. */
export function accountLocation(id: Hex, network?: NetworkId): Location {
  return location(0, accountId32(id, network))
}

export const compareLocations: Order<Location> = orderOf(Location)
const compareJunctions = orderOf(Junction)
const compareNetworks = orderOf(NetworkId)

export function sameLocation(left: Location | undefined, right: Location | undefined): boolean {
  return left && right ? compareLocations(left, right) === 0 : left === right
}

export function sameJunction(left: Junction | undefined, right: Junction | undefined): boolean {
  return left && right ? compareJunctions(left, right) === 0 : left === right
}

export function sameNetwork(left: NetworkId | undefined, right: NetworkId | undefined): boolean {
  return left && right ? compareNetworks(left, right) === 0 : left === right
}

/** The one junction of a location that has `parents` parents and nothing else. */
export function onlyJunction({ parents: actual, interior }: Location, parents: number): Junction | undefined {
  return actual === parents && interior.length === 1 ? interior[0] : undefined
}

function paraId(junction: Junction | undefined): number | undefined {
  return junction?.type === 'Parachain' ? junction.value : undefined
}

/** The reverse of `childLocation`. */
export function childId(where: Location): number | undefined {
  return paraId(onlyJunction(where, 0))
}

/** The reverse of `siblingLocation`. */
export function siblingId(where: Location): number | undefined {
  return paraId(onlyJunction(where, 1))
}

function commonLength(left: Junctions, right: Junctions): number {
  const index = left.findIndex((junction, at) => !sameJunction(junction, right[at]))
  return index < 0 ? left.length : index
}

export function startsWith(where: Location, prefix: Location): boolean {
  return where.parents === prefix.parents && commonLength(prefix.interior, where.interior) === prefix.interior.length
}

/** Where one gets by going to `prefix`, and from there to `suffix`. */
export function appendLocation(prefix: Location, suffix: Location): Location | undefined {
  const undone = Math.min(prefix.interior.length, suffix.parents)
  const parents = prefix.parents + suffix.parents - undone
  const interior = [...prefix.interior.slice(0, prefix.interior.length - undone), ...suffix.interior]
  return parents > U8_MAX || interior.length > MAX_JUNCTIONS ? undefined : { parents, interior }
}

export function descend(from: Location, interior: Junctions): Location | undefined {
  return appendLocation(from, { parents: 0, interior })
}

/** How `target` sees us, given our own place in the universe. A step that `universal` lacks becomes `OnlyChild`. */
export function invertLocation(target: Location, universal: Junctions): Location | undefined {
  if (target.parents > MAX_JUNCTIONS) return undefined
  const start = universal.length - target.parents
  const interior = Array.from(
    { length: target.parents },
    (_, at): Junction => universal[start + at] ?? { type: 'OnlyChild' },
  )
  return { parents: target.interior.length, interior }
}

/** Drops the steps that lead out of `context` only to come back in. */
export function simplifyLocation(where: Location, context: Junctions): Location {
  if (where.parents > context.length) return where
  const detour = commonLength(context.slice(context.length - where.parents), where.interior)
  return { parents: where.parents - detour, interior: where.interior.slice(detour) }
}

/** How `target` sees what we see as `where`, given our own place in the universe. */
export function reanchor(where: Location, target: Location, universal: Junctions): Location | undefined {
  const us = invertLocation(target, universal)
  const seen = us && appendLocation(us, where)
  return seen && simplifyLocation(seen, target.interior)
}

/** How the chain at `viewer` sees `place`. Both start from the top of the universe. */
export function relativeTo(place: Junctions, viewer: Junctions): Location {
  const shared = commonLength(place, viewer)
  return { parents: viewer.length - shared, interior: place.slice(shared) }
}

/** The path to `where` from the top of the universe. Undefined if it leaves our own global consensus. */
export function universalPath(where: Location, universal: Junctions): Junctions | undefined {
  if (where.parents >= universal.length) return undefined
  return appendLocation({ parents: 0, interior: universal }, where)?.interior
}

/** The chain that `where` lies on. */
export function chainOf({ parents, interior }: Location): Location {
  const last = interior.findLastIndex(({ type }) => type === 'Parachain' || type === 'GlobalConsensus')
  return { parents, interior: interior.slice(0, last + 1) }
}
