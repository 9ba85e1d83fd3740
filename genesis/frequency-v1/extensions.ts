import { carriesNothing, type Extension } from '../../runtime'
import type { Pallets } from './layout'

/** On a parachain it gives back proof size that went unused. A node that records no proof has none to give. */
const storageWeightReclaim: Extension = {
  name: 'StorageWeightReclaim',
  explicit: carriesNothing('cumulus_primitives_storage_weight_reclaim::StorageWeightReclaim'),
}

/** Keys with no tokens can use Frequency's free calls, and that must not create their accounts. */
export function checkNonce({ System }: Pallets): Extension {
  return System.checkNonceWith({
    path: 'common_runtime::extensions::check_nonce::CheckNonce',
    admits: () => true,
    counts({ who, info }) {
      const { providers, consumers, sufficients } = System.accounts.get(who)
      return info.paysFee === 'Yes' || providers + consumers + sufficients > 0
    },
  })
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
