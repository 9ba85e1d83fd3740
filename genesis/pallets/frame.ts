/** FRAME's pallets, each loaded when it is first used. */
import { deferredFunction, deferredPallet } from '../deferred'

export const Assets: typeof import('../../pallets/assets').Assets = deferredPallet(
  () => require('../../pallets/assets').Assets,
)
export const Aura: typeof import('../../pallets/aura').Aura = deferredPallet(() => require('../../pallets/aura').Aura)
export const Balances: typeof import('../../pallets/balances').Balances = deferredPallet(
  () => require('../../pallets/balances').Balances,
)
export const Collective: typeof import('../../pallets/collective').Collective = deferredPallet(
  () => require('../../pallets/collective').Collective,
)
export const Multisig: typeof import('../../pallets/multisig').Multisig = deferredPallet(
  () => require('../../pallets/multisig').Multisig,
)
export const Preimage: typeof import('../../pallets/preimage').Preimage = deferredPallet(
  () => require('../../pallets/preimage').Preimage,
)
export const Scheduler: typeof import('../../pallets/scheduler').Scheduler = deferredPallet(
  () => require('../../pallets/scheduler').Scheduler,
)
export const Sudo: typeof import('../../pallets/sudo').Sudo = deferredPallet(() => require('../../pallets/sudo').Sudo)
export const System: typeof import('../../pallets/system').System = deferredPallet(
  () => require('../../pallets/system').System,
)
export const Timestamp: typeof import('../../pallets/timestamp').Timestamp = deferredPallet(
  () => require('../../pallets/timestamp').Timestamp,
)
export const TransactionPayment: typeof import('../../pallets/transaction-payment').TransactionPayment = deferredPallet(
  () => require('../../pallets/transaction-payment').TransactionPayment,
)
export const Treasury: typeof import('../../pallets/treasury').Treasury = deferredPallet(
  () => require('../../pallets/treasury').Treasury,
)
export const Utility: typeof import('../../pallets/utility').Utility = deferredPallet(
  () => require('../../pallets/utility').Utility,
)
export const XcmPallet: typeof import('../../pallets/xcm').XcmPallet = deferredPallet(
  () => require('../../pallets/xcm').XcmPallet,
)
export const assetsPallet: typeof import('../../pallets/assets').assets = deferredFunction(
  () => require('../../pallets/assets').assets,
)
export const proxyPallet: typeof import('../../pallets/proxy').proxyPallet = deferredFunction(
  () => require('../../pallets/proxy').proxyPallet,
)
