import { defineRuntime, type RuntimeDefinition } from '../../../runtime'
import { bob, dave } from '../../accounts'
import { BLOCK_TIME } from '../constants'
import { chain, commonGenesis } from '../development'
import { rpc, runtimeApis } from '../endpoints'
import { configs } from './configs'
import { extensions } from './extensions'
import { schemasGenesis } from './genesis-schemas'
import { type FrequencyLayout, layout } from './layout'

/** The development chain of Frequency v1.13.2. */
export const frequencyV1: RuntimeDefinition<FrequencyLayout> = defineRuntime(layout).configure({
  name: 'frequency-v1',
  version: { specName: 'frequency-testnet', implName: 'frequency', specVersion: 116 },
  pallets: configs,
  extensions,
  runtimeApis,
  rpc,
  apisInMetadata: false,
  blockTime: BLOCK_TIME,
  chain,
  genesis: () => ({ ...commonGenesis([bob.id, dave.id]), ...schemasGenesis() }),
})
