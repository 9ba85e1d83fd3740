import { carriesNothing, defineRuntime, type Extension, type RuntimeDefinition } from '../../../runtime'
import { bob, dave } from '../../accounts'
import { checkNonce } from '../check-nonce'
import { BLOCK_TIME } from '../constants'
import { chain, commonGenesis } from '../development'
import { rpc, runtimeApis } from '../endpoints'
import { configs } from './configs'
import { schemasGenesis } from './genesis-schemas'
import { type FrequencyLayout, layout, type Pallets } from './layout'

/** On a parachain it gives back proof size that went unused. A node that records no proof has none to give. */
const storageWeightReclaim: Extension = {
  name: 'StorageWeightReclaim',
  explicit: carriesNothing('cumulus_primitives_storage_weight_reclaim::StorageWeightReclaim'),
}

function extensions(pallets: Pallets): Extension[] {
  const system = pallets.System.extensions
  return [
    system.checkNonZeroSender,
    system.checkSpecVersion,
    system.checkTxVersion,
    system.checkGenesis,
    system.checkMortality,
    checkNonce(pallets),
    system.checkWeight,
    pallets.FrequencyTxPayment.extension,
    pallets.Msa.checkFreeExtrinsicUse,
    pallets.Handles.extension,
    pallets.StatefulStorage.staleHashCheck,
    system.checkMetadataHash,
    storageWeightReclaim,
  ]
}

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
