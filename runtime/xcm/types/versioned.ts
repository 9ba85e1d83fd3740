import { enumOf, type Type, type TypeName, type Value, variants } from '../../../core'
import { type Asset, type AssetIdV3, type Assets, ASSETS_V3, ASSETS_V4, ASSETS_V5 } from './asset'
import { Xcm, XcmV3, XcmV4 } from './instruction'
import { withDepthLimit } from './limits'
import { Location, LOCATIONS_V3, LOCATIONS_V4 } from './location'
import { RESPONSES_V3, RESPONSES_V4, XcmResponse } from './response'

/** The version that the executor runs, and that the types without a version in their name have. */
export const XCM_VERSION = 5
export const OLDEST_XCM_VERSION = 3

export type Versioned<V3 = unknown, V4 = V3, V5 = V4> =
  | { readonly type: 'V3'; readonly value: V3 }
  | { readonly type: 'V4'; readonly value: V4 }
  | { readonly type: 'V5'; readonly value: V5 }

function versioned<V3, V4, V5>(name: TypeName, v3: Type<V3>, v4: Type<V4>, v5: Type<V5>): Type<Versioned<V3, V4, V5>> {
  const shapes = [v3, v4, v5].map((payload, offset) => {
    const index = OLDEST_XCM_VERSION + offset
    return { name: `V${index}`, index, payload }
  })
  return enumOf(name, shapes) as Type as Type<Versioned<V3, V4, V5>>
}

export type VersionedLocation = Versioned<Location>
export const VersionedLocation: Type<VersionedLocation> = versioned(
  'xcm::VersionedLocation',
  LOCATIONS_V3.Location,
  LOCATIONS_V4.Location,
  Location,
)

export type VersionedAssetId = Versioned<AssetIdV3, Location>
export const VersionedAssetId: Type<VersionedAssetId> = versioned(
  'xcm::VersionedAssetId',
  ASSETS_V3.AssetId,
  ASSETS_V4.AssetId,
  ASSETS_V5.AssetId,
)

export type VersionedAsset = Versioned<Asset<AssetIdV3>, Asset>
export const VersionedAsset: Type<VersionedAsset> = versioned(
  'xcm::VersionedAsset',
  ASSETS_V3.Asset,
  ASSETS_V4.Asset,
  ASSETS_V5.Asset,
)

function versionedAssets(kind: 'Assets' | 'UncheckedAssets'): Type<VersionedAssets> {
  return versioned('xcm::VersionedAssets', ASSETS_V3[kind], ASSETS_V4[kind], ASSETS_V5[kind])
}

export type VersionedAssets = Versioned<Assets<AssetIdV3>, Assets>
export const VersionedAssets = versionedAssets('Assets')
/** For events, which must stay readable though they list more assets than a message may, or an amount of zero. */
export const UncheckedVersionedAssets = versionedAssets('UncheckedAssets')

export type VersionedResponse = Versioned<XcmResponse<AssetIdV3>, XcmResponse>
export const VersionedResponse: Type<VersionedResponse> = versioned(
  'xcm::VersionedResponse',
  RESPONSES_V3.XcmResponse,
  RESPONSES_V4.XcmResponse,
  XcmResponse,
)

export type VersionedXcm = Versioned<XcmV3, XcmV4, Xcm>
export const VersionedXcm: Type<VersionedXcm> = versioned(
  { path: 'xcm::VersionedXcm', params: { RuntimeCall: undefined } },
  XcmV3,
  XcmV4,
  Xcm,
)
/** A message from a queue, which may nest less deeply than one in a call. */
export const QueuedXcm: Type<VersionedXcm> = withDepthLimit(VersionedXcm)

/** How an asset gets to another chain. */
export const TransferType = variants('staging_xcm_executor::traits::asset_transfer::TransferType', {
  Teleport: null,
  LocalReserve: null,
  DestinationReserve: null,
  RemoteReserve: VersionedLocation,
})
export type TransferType = Value<typeof TransferType>
