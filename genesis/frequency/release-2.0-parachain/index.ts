import type { ChainInfo } from '../../../core'
import { ok, UNCONVERTIBLE } from '../../../pallets/xcm/xcm-pallet/answers'
import { paymentApis } from '../../../pallets/xcm/xcm-pallet/apis'
import { apiMethod, defineRuntime, type GenesisConfig, type RuntimeApi, type RuntimeDefinition } from '../../../runtime'
import { latest, PARENT, toVersion, type VersionedAssetId, type XcmExecutor } from '../../../runtime/xcm'
import { chain as withoutRelay } from '../development'
import { release } from '../release-2.0'
import { genesis as genesisWithoutRelay } from '../release-2.0/development'
import { configs } from './configs'
import { type FrequencyParachainLayout, layout } from './layout'

const PARA_ID = 2000

const chain: ChainInfo = {
  name: 'Frequency Local Westend Testnet',
  id: 'frequency-westend-local',
  chainType: 'Local',
  protocolId: 'frequency-westend-local',
  properties: { ...withoutRelay.properties, tokenSymbol: 'XRQCY' },
  extensions: { relay_chain: 'westend-local', para_id: PARA_ID },
}

/** As on the real chain there is no foreign asset: root must create the relay chain's token before any can arrive. */
function genesis(): GenesisConfig<FrequencyParachainLayout> {
  return {
    ...genesisWithoutRelay(),
    ParachainInfo: { parachainId: PARA_ID },
    // The real chain has none until its first upgrade sets this one.
    PolkadotXcm: { safeXcmVersion: 4 },
  }
}

/** The release answers two questions about XCM fees in its own way. */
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

/** Frequency v2.0.1 as a parachain, with its bridging pallets. */
export const frequencyParachain: RuntimeDefinition<FrequencyParachainLayout> = defineRuntime(layout).configure({
  ...release,
  name: 'frequency-parachain',
  pallets: configs,
  runtimeApis: (pallets, runtime) => ({
    ...release.runtimeApis(pallets, runtime),
    XcmPaymentApi: paymentApi(pallets.PolkadotXcm.executor),
  }),
  chain,
  genesis,
})
