import { carriesNothing, type Extension, priceOf } from '../../runtime'
import { checkNonce } from '../frequency-common/check-nonce'
import { DB_WEIGHT } from './constants'
import type { Pallets } from './layout'

/** It refuses transactions while pages are migrated over several blocks. No block here is in such a migration. */
const blockDuringMigration: Extension = {
  name: 'BlockDuringMigration',
  explicit: carriesNothing('pallet_stateful_storage::BlockDuringMigration'),
  weight: () => priceOf({ reads: 1 }, DB_WEIGHT),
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
    pallets.FrequencyTxPayment.extension,
    pallets.Msa.checkFreeExtrinsicUse,
    pallets.Handles.extension,
    blockDuringMigration,
    system.checkMetadataHash,
    system.checkWeight,
    pallets.WeightReclaim.extension,
  ]
}
