/** Writing assets, and reckoning with sorted lists of them such as the holding register. Nothing changes in place. */
import { min, U128_MAX } from '../../core'
import { reanchor, sameLocation } from './locations'
import {
  type Asset,
  type AssetFilter,
  type AssetInstance,
  type Assets,
  compareAssets,
  type Junctions,
  type Location,
} from './types'

export function fungible(id: Location, amount: bigint): Asset {
  return { id, fun: { type: 'Fungible', value: amount } }
}

export function nonFungible(id: Location, instance: AssetInstance): Asset {
  return { id, fun: { type: 'NonFungible', value: instance } }
}

export const ALL_ASSETS: AssetFilter = { type: 'Wild', value: { type: 'All' } }

export function allCounted(count: number): AssetFilter {
  return { type: 'Wild', value: { type: 'AllCounted', value: count } }
}

export function definite(...assets: Assets): AssetFilter {
  return { type: 'Definite', value: mergeAssets(assets) }
}

/** An instance counts as one. */
export function amountOf({ fun }: Asset): bigint {
  return fun.type === 'Fungible' ? fun.value : 1n
}

/** Whether the two are amounts of one token, or the same instance. */
function isSameKind(left: Asset, right: Asset): boolean {
  if (left.fun.type === 'Fungible' && right.fun.type === 'Fungible') return sameLocation(left.id, right.id)
  return compareAssets(left, right) === 0
}

function withAmount(asset: Asset, amount: bigint): Asset[] {
  if (amount <= 0n) return []
  return [asset.fun.type === 'Fungible' ? fungible(asset.id, min(amount, U128_MAX)) : asset]
}

function amountIn(assets: Assets, kind: Asset): bigint {
  const found = assets.find((asset) => isSameKind(asset, kind))
  return found ? amountOf(found) : 0n
}

/** One list as a message needs it: sorted, with the amounts of each token added up, and without zeros. */
export function mergeAssets(...lists: readonly Assets[]): Assets {
  const merged: Asset[] = []
  for (const asset of lists.flat().sort(compareAssets)) {
    const last = merged.at(-1)
    const earlier = last && isSameKind(last, asset) ? amountOf(merged.pop() as Asset) : 0n
    merged.push(...withAmount(asset, earlier + amountOf(asset)))
  }
  return merged
}

export function containsAssets(held: Assets, wanted: Assets): boolean {
  return wanted.every((asset) => amountIn(held, asset) >= amountOf(asset))
}

/** What is left of `held` without as much of `taken` as it has. */
export function subtractAssets(held: Assets, taken: Assets): Assets {
  return held.flatMap((asset) => withAmount(asset, amountOf(asset) - amountIn(taken, asset)))
}

/** As much of `held` as the filter asks for. */
export function selectAssets(held: Assets, filter: AssetFilter): Assets {
  if (filter.type === 'Definite') {
    const wanted = mergeAssets(filter.value)
    return held.flatMap((asset) => withAmount(asset, min(amountOf(asset), amountIn(wanted, asset))))
  }
  const wild = filter.value
  if (wild.type === 'All') return held
  if (wild.type === 'AllCounted') return held.slice(0, wild.value)
  const matching = held.filter(({ id, fun }) => fun.type === wild.value.fun && sameLocation(id, wild.value.id))
  return wild.type === 'AllOf' ? matching : matching.slice(0, wild.value.count)
}

/** Whether the filter covers all of `asset`. */
export function matchesAsset(filter: AssetFilter, asset: Asset): boolean {
  return containsAssets(selectAssets([asset], filter), [asset])
}

/** The asset as `target` names it: see `reanchor`. */
export function reanchorAsset({ id, fun }: Asset, target: Location, universal: Junctions): Asset | undefined {
  const seen = reanchor(id, target, universal)
  return seen && { id: seen, fun }
}

/** Sorted anew, since the order depends on the names. Undefined if any one cannot be reanchored. */
export function reanchorAssets(assets: Assets, target: Location, universal: Junctions): Assets | undefined {
  const seen = assets.flatMap((asset) => reanchorAsset(asset, target, universal) ?? [])
  return seen.length === assets.length ? mergeAssets(seen) : undefined
}
