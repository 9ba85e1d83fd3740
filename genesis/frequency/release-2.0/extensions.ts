import type { Extension } from '../../../runtime'
import { checkNonce } from '../check-nonce'
import type { Pallets } from './layout'

export function extensions(pallets: Pallets): Extension[] {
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
