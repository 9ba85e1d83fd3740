import { carriesNothing, type Extension } from '../../runtime'
import type { Pallets } from './layout'

/** On Polkadot it screens one call of the Claims pallet, which this chain does not have. */
const prevalidateAttests: Extension = {
  name: 'PrevalidateAttests',
  explicit: carriesNothing('polkadot_runtime_common::claims::PrevalidateAttests'),
}

export function extensions(pallets: Pallets): Extension[] {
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
