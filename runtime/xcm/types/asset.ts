import {
  byteArray,
  CodecError,
  compact,
  enumeration,
  type Hex,
  isRecord,
  mapped,
  newtype,
  struct,
  type Type,
  u128,
  u32,
  type Value,
  variants,
  type VariantValues,
  vec,
} from '../../../core'
import { MAX_ITEMS_IN_ASSETS } from './limits'
import { type Location, LOCATIONS_V3, LOCATIONS_V4, LOCATIONS_V5 } from './location'
import { type Order, orderOf } from './order'

/** An asset is named by a location. Version 3 can also name it by 32 bytes, which no later version can. */
export type AssetIdV3 = Location | { readonly type: 'Abstract'; readonly value: Hex }

const INSTANCES = {
  Undefined: null,
  Index: compact(u128),
  Array4: byteArray(4),
  Array8: byteArray(8),
  Array16: byteArray(16),
  Array32: byteArray(32),
}
export type AssetInstance = VariantValues<typeof INSTANCES>

export type Fungibility =
  | { readonly type: 'Fungible'; readonly value: bigint }
  | { readonly type: 'NonFungible'; readonly value: AssetInstance }

export interface Asset<Id = Location> {
  readonly id: Id
  readonly fun: Fungibility
}

/** Sorted, with no asset twice: see `mergeAssets`. */
export type Assets<Id = Location> = readonly Asset<Id>[]

interface AssetClass<Id> {
  readonly id: Id
  readonly fun: Fungibility['type']
}

export type WildAsset<Id = Location> =
  | { readonly type: 'All' }
  | { readonly type: 'AllOf'; readonly value: AssetClass<Id> }
  | { readonly type: 'AllCounted'; readonly value: number }
  | { readonly type: 'AllOfCounted'; readonly value: AssetClass<Id> & { readonly count: number } }

export type AssetFilter<Id = Location> =
  { readonly type: 'Definite'; readonly value: Assets<Id> } | { readonly type: 'Wild'; readonly value: WildAsset<Id> }

export interface AssetTypes<Id> {
  readonly AssetId: Type<Id>
  readonly Asset: Type<Asset<Id>>
  readonly Assets: Type<Assets<Id>>
  /** The same bytes and metadata, without the checks on decoding. */
  readonly UncheckedAssets: Type<Assets<Id>>
  readonly AssetFilter: Type<AssetFilter<Id>>
  /** Fungible assets first, then by id, then by amount or instance. */
  readonly compareAssets: Order<Asset<Id>>
}

function checked<T>(type: Type<T>, faultOf: (value: T) => string | undefined): Type<T> {
  return mapped(type, {
    to: (value: T) => value,
    from(value) {
      const fault = faultOf(value)
      if (fault) throw new CodecError(fault)
      return value
    },
  })
}

function assetTypes<Id>(module: string, prefix: '' | 'Multi', AssetId: Type<Id>): AssetTypes<Id> {
  // The compiler cannot work out which fields of a struct are optional while `Id` is open.
  const id = AssetId as Type as Type<Location>
  const AnyFungibility = variants(`${module}::Fungibility`, {
    Fungible: compact(u128),
    NonFungible: variants(`${module}::AssetInstance`, INSTANCES),
  })
  const Fungibility = checked(AnyFungibility, ({ value }) => (value === 0n ? 'an amount cannot be zero' : undefined))
  const assetOf = (fun: Type<Fungibility>): Type<Asset> => struct(`${module}::${prefix}Asset`, { id, fun })
  const listOf = (asset: Type<Asset>): Type<Assets> => newtype(`${module}::${prefix}Assets`, vec(asset))
  const Asset = assetOf(Fungibility)

  const [byId, byFields] = [orderOf(id), orderOf(Asset)]
  const compareAssets: Order<Asset> = (left, right) =>
    left.fun.type === right.fun.type ? byFields(left, right) : left.fun.type === 'Fungible' ? -1 : 1
  const mayFollow = (first: Asset, second: Asset): boolean =>
    byId(first.id, second.id) < 0 || (second.fun.type === 'NonFungible' && compareAssets(first, second) < 0)
  const Assets = checked(listOf(Asset), (assets) => {
    if (assets.length > MAX_ITEMS_IN_ASSETS)
      return `${assets.length} assets are over the limit of ${MAX_ITEMS_IN_ASSETS}`
    const isSorted = assets.slice(1).every((asset, index) => mayFollow(assets[index] as Asset, asset))
    return isSorted ? undefined : 'the assets are out of order, or one is there twice'
  })

  const fun = enumeration(`${module}::WildFungibility`, ['Fungible', 'NonFungible'])
  const Wild = variants(`${module}::Wild${prefix}Asset`, {
    All: null,
    AllOf: { id, fun },
    AllCounted: compact(u32),
    AllOfCounted: { id, fun, count: compact(u32) },
  })
  const types: AssetTypes<Location> = {
    AssetId: id,
    Asset,
    Assets,
    UncheckedAssets: listOf(assetOf(AnyFungibility)),
    AssetFilter: variants(`${module}::${prefix}AssetFilter`, { Definite: Assets, Wild }),
    compareAssets,
  }
  return types as unknown as AssetTypes<Id>
}

const AssetIdVariants = variants('xcm::v3::multiasset::AssetId', {
  Concrete: LOCATIONS_V3.Location,
  Abstract: byteArray(32),
})

const AssetIdV3 = mapped<Value<typeof AssetIdVariants>, AssetIdV3>(AssetIdVariants, {
  to: (id) => (isRecord(id) && 'type' in id ? id : { type: 'Concrete', value: id }) as Value<typeof AssetIdVariants>,
  from: (id) => (id.type === 'Concrete' ? id.value : id),
})

function locatedAssetTypes(module: string, location: Type<Location>): AssetTypes<Location> {
  return assetTypes(module, '', newtype(`${module}::AssetId`, location))
}

export const ASSETS_V3 = assetTypes('xcm::v3::multiasset', 'Multi', AssetIdV3)
export const ASSETS_V4 = locatedAssetTypes('staging_xcm::v4::asset', LOCATIONS_V4.Location)
export const ASSETS_V5 = locatedAssetTypes('staging_xcm::v5::asset', LOCATIONS_V5.Location)

export const { AssetId, Asset, Assets, UncheckedAssets, AssetFilter, compareAssets } = ASSETS_V5

/** How `InitiateTransfer` moves some of the assets in holding. */
export interface AssetTransferFilter {
  readonly type: 'Teleport' | 'ReserveDeposit' | 'ReserveWithdraw'
  readonly value: AssetFilter
}
export const AssetTransferFilter: Type<AssetTransferFilter> = variants('staging_xcm::v5::asset::AssetTransferFilter', {
  Teleport: AssetFilter,
  ReserveDeposit: AssetFilter,
  ReserveWithdraw: AssetFilter,
})
