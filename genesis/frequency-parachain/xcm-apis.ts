/** The runtime APIs about XCM that the release answers in its own way, or that the XCM pallet does not bring. */
import { ok, refused, UNCONVERTIBLE } from '../../pallets/xcm/answers'
import { paymentApis } from '../../pallets/xcm/apis'
import { type ApiMethod, apiMethod, bool, enumeration, result, type RuntimeApi } from '../../runtime'
import {
  type AssetTrust,
  latest,
  PARENT,
  toLatest,
  toVersion,
  VersionedAsset,
  type VersionedAssetId,
  VersionedLocation,
  type XcmExecutor,
} from '../../runtime/xcm'

const TrustError = enumeration('xcm_runtime_apis::trusted_query::Error', [
  'VersionedAssetConversionFailed',
  'VersionedLocationConversionFailed',
])

function paymentApi(executor: XcmExecutor): RuntimeApi {
  const usual = paymentApis(executor).XcmPaymentApi
  const { queryAcceptablePaymentAssets: listing, queryWeightToAssetFee: quote } = usual.methods
  const methods = {
    ...usual.methods,
    // Frequency's own token buys weight too, but is not listed.
    queryAcceptablePaymentAssets: apiMethod(listing, ({ xcmVersion }) => {
      const id = toVersion(latest(PARENT) as VersionedAssetId, xcmVersion)
      return ok(id ? [id] : [])
    }),
    // It reads only the latest version, and leaves out what a message pays for its proof size.
    queryWeightToAssetFee: apiMethod(quote, ({ weight, asset }) =>
      asset.type === 'V5' ? quote.handler({ weight: { ...weight, proofSize: 0n }, asset }) : UNCONVERTIBLE,
    ),
  }
  return { ...usual, methods }
}

function trustQuery(doc: string, isTrusted: AssetTrust | undefined): ApiMethod {
  return apiMethod(
    { doc, args: { asset: VersionedAsset, location: VersionedLocation }, returns: result(bool, TrustError) },
    (args) => {
      const asset = toLatest(args.asset)
      if (!asset) return refused('VersionedAssetConversionFailed')
      return ok(isTrusted?.(asset, toLatest(args.location)) ?? false)
    },
  )
}

export function xcmApis(executor: XcmExecutor): Record<string, RuntimeApi> {
  const { isReserve, isTeleporter } = executor.config
  const methods = {
    isTrustedReserve: trustQuery('Whether the location may keep the asset in reserve.', isReserve),
    isTrustedTeleporter: trustQuery('Whether the asset may be teleported to and from the location.', isTeleporter),
  }
  return {
    XcmPaymentApi: paymentApi(executor),
    TrustedQueryApi: { version: 1, doc: 'Whom this chain trusts with which asset.', methods },
  }
}
