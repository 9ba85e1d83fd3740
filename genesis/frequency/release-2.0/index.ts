import { lookupWithEthereum, UNIFIED_SIGNATURES } from '../../../core'
import { defineRuntime, type Extension, type RuntimeDefinition } from '../../../runtime'
import { checkNonce } from '../check-nonce'
import { BLOCK_TIME } from '../constants'
import { chain } from '../development'
import { rpc, runtimeApis } from '../endpoints'
import { configs } from './configs'
import { genesis } from './development'
import { type FrequencyLayout, layout, type Pallets } from './layout'

function extensions(pallets: Pallets): Extension[] {
  const system = pallets.System.extensions
  return [
    system.checkNonZeroSender,
    system.checkSpecVersion,
    system.checkTxVersion,
    system.checkGenesis,
    system.checkMortality,
    checkNonce(pallets),
    pallets.FrequencyTxPayment.extension,
    pallets.Msa.checkFreeExtrinsicUse,
    pallets.Handles.extension,
    pallets.StatefulStorage.blockDuringMigration,
    system.checkMetadataHash,
    system.checkWeight,
    pallets.WeightReclaim.extension,
  ]
}

/** The settings that are the same with a relay chain and without. */
export const release = {
  version: { specName: 'frequency-testnet', implName: 'frequency', specVersion: 189 },
  signatures: UNIFIED_SIGNATURES,
  lookup: lookupWithEthereum,
  extensions,
  runtimeApis,
  rpc,
  blockTime: BLOCK_TIME,
}

/** The development chain of Frequency v2.0.1. */
export const frequencyV2: RuntimeDefinition<FrequencyLayout> = defineRuntime(layout).configure({
  ...release,
  name: 'frequency-v2',
  pallets: configs,
  chain,
  genesis,
})
