import { defineRuntime, type RuntimeDefinition } from '../../runtime'
import { configs } from './configs'
import { BLOCK_TIME } from './constants'
import { chain, genesis } from './development'
import { extensions } from './extensions'
import { layout, type RelayLayout } from './layout'

/** A relay chain with Paseo's indices, types and fees. */
export const relay: RuntimeDefinition<RelayLayout> = defineRuntime(layout).configure({
  name: 'relay',
  crate: 'paseo_runtime',
  version: {
    specName: 'paseo',
    implName: 'paseo-testnet',
    authoringVersion: 0,
    specVersion: 1_002_005,
    transactionVersion: 26,
  },
  pallets: configs,
  extensions,
  blockTime: BLOCK_TIME,
  chain,
  genesis,
})
