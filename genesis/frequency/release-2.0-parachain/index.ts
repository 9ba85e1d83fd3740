import { defineRuntime, type RuntimeDefinition } from '../../../runtime'
import { release } from '../release-2.0'
import { configs } from './configs'
import { chain, genesis } from './development'
import { type FrequencyParachainLayout, layout } from './layout'
import { paymentApi } from './payment-api'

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
