import { carriesNothing, type Extension } from '../../../runtime'
import { checkNonce } from '../check-nonce'
import type { Pallets } from './layout'

/** On a parachain it gives back proof size that went unused. A node that records no proof has none to give. */
const storageWeightReclaim: Extension = {
  name: 'StorageWeightReclaim',
  explicit: carriesNothing('cumulus_primitives_storage_weight_reclaim::StorageWeightReclaim'),
}

export function extensions(pallets: Pallets): Extension[] {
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
