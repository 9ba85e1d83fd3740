import { bool, enumeration, type Result, result, type Value } from '../../../../core'
import { type ApiMethod, apiMethod } from '../../../../runtime'
import { type AssetTrust, toLatest, VersionedAsset, VersionedLocation, type XcmExecutor } from '../../../../runtime/xcm'
import { ok, refused } from '../answers'

const TrustError = enumeration('xcm_runtime_apis::trusted_query::Error', [
  'VersionedAssetConversionFailed',
  'VersionedLocationConversionFailed',
])

const ARGS = { asset: VersionedAsset, location: VersionedLocation }

function trustQuery(
  doc: string,
  isTrusted: AssetTrust | undefined,
): ApiMethod<typeof ARGS, Result<boolean, Value<typeof TrustError>>> {
  return apiMethod({ doc, args: ARGS, returns: result(bool, TrustError) }, (args) => {
    const asset = toLatest(args.asset)
    if (!asset) return refused('VersionedAssetConversionFailed')
    return ok(isTrusted?.(asset, toLatest(args.location)) ?? false)
  })
}

export function trustApis({ config: { isReserve, isTeleporter } }: XcmExecutor) {
  const methods = {
    isTrustedReserve: trustQuery('Whether the location may keep the asset in reserve.', isReserve),
    isTrustedTeleporter: trustQuery('Whether the asset may be teleported to and from the location.', isTeleporter),
  }
  return { TrustedQueryApi: { version: 1, doc: 'Whom this chain trusts with which asset.', methods } }
}
