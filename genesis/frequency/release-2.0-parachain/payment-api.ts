/** The release answers two questions about XCM fees in its own way. */
import { ok, UNCONVERTIBLE } from '../../../pallets/xcm/xcm-pallet/answers'
import { paymentApis } from '../../../pallets/xcm/xcm-pallet/apis'
import { apiMethod, type RuntimeApi } from '../../../runtime'
import { latest, PARENT, toVersion, type VersionedAssetId, type XcmExecutor } from '../../../runtime/xcm'

export function paymentApi(executor: XcmExecutor): RuntimeApi {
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
