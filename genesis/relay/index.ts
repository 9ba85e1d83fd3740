import { carriesNothing, defineRuntime, type Extension, type RuntimeDefinition } from '../../runtime'
import { configs } from './configs'
import { BLOCK_TIME } from './constants'
import { chain, genesis } from './development'
import { layout, type Pallets, type RelayLayout } from './layout'

/** On Polkadot it screens one call of the Claims pallet, which this chain does not have. */
const prevalidateAttests: Extension = {
  name: 'PrevalidateAttests',
  explicit: carriesNothing('polkadot_runtime_common::claims::PrevalidateAttests'),
}

function extensions(pallets: Pallets): Extension[] {
  const system = pallets.System.extensions
  return [
    system.checkNonZeroSender,
    system.checkSpecVersion,
    system.checkTxVersion,
    system.checkGenesis,
    system.checkMortality,
    system.checkNonce,
    system.checkWeight,
    pallets.TransactionPayment.extension,
    prevalidateAttests,
    system.checkMetadataHash,
  ]
}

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
