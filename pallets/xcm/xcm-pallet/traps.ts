import { encode, type Hash, hashOf, tuple, ZERO_WEIGHT } from '../../../core'
import {
  type Assets,
  type AssetTraps,
  HERE,
  latest,
  Location,
  onlyJunction,
  sameLocation,
  toVersion,
  VersionedAssets,
} from '../../../runtime/xcm'
import type { XcmContext } from './declaration'

const Trapped = tuple(Location, VersionedAssets)

function trapHash(origin: Location, assets: VersionedAssets): Hash {
  return hashOf(encode(Trapped, [origin, assets]))
}

/** A ticket names the version that the assets were trapped in: by its index, or as `HERE` for the latest. */
function asTrapped(assets: Assets, ticket: Location): VersionedAssets | undefined {
  const junction = onlyJunction(ticket, 0)
  if (junction?.type === 'GeneralIndex') return toVersion(latest(assets), Number(BigInt.asUintN(32, junction.value)))
  return sameLocation(ticket, HERE) ? latest(assets) : undefined
}

export function assetTraps({ storage, emit }: XcmContext): AssetTraps {
  return {
    trap(origin, held) {
      const assets = latest(held)
      const hash = trapHash(origin, assets)
      storage.AssetTraps.set(hash, storage.AssetTraps.get(hash) + 1)
      emit('AssetsTrapped', { hash, origin, assets })
      return ZERO_WEIGHT
    },

    claim(origin, ticket, wanted) {
      const assets = asTrapped(wanted, ticket)
      if (!assets) return false
      const hash = trapHash(origin, assets)
      const count = storage.AssetTraps.get(hash)
      if (count === 0) return false
      storage.AssetTraps.set(hash, count > 1 ? count - 1 : undefined)
      emit('AssetsClaimed', { hash, origin, assets })
      return true
    },
  }
}
