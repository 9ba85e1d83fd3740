/** The pallets of Frequency v2.0.1. */
import { deferredPallet } from '../deferred'

export const Capacity: typeof import('../../pallets/capacity/v2').CapacityV2 = deferredPallet(
  () => require('../../pallets/capacity/v2').CapacityV2,
)
export const FrequencyTxPayment: typeof import('../../pallets/frequency-tx-payment/v2').FrequencyTxPaymentV2 =
  deferredPallet(() => require('../../pallets/frequency-tx-payment/v2').FrequencyTxPaymentV2)
export const Handles: typeof import('../../pallets/handles/v2').HandlesV2 = deferredPallet(
  () => require('../../pallets/handles/v2').HandlesV2,
)
export const Messages: typeof import('../../pallets/messages/v2').Messages = deferredPallet(
  () => require('../../pallets/messages/v2').Messages,
)
export const Msa: typeof import('../../pallets/msa/v2').Msa = deferredPallet(() => require('../../pallets/msa/v2').Msa)
export const Passkey: typeof import('../../pallets/passkey/v2').PasskeyV2 = deferredPallet(
  () => require('../../pallets/passkey/v2').PasskeyV2,
)
export const Schemas: typeof import('../../pallets/schemas/v2').Schemas = deferredPallet(
  () => require('../../pallets/schemas/v2').Schemas,
)
export const StatefulStorage: typeof import('../../pallets/stateful-storage/v2').StatefulStorage = deferredPallet(
  () => require('../../pallets/stateful-storage/v2').StatefulStorage,
)
export const TimeRelease: typeof import('../../pallets/time-release/v2').TimeReleaseV2 = deferredPallet(
  () => require('../../pallets/time-release/v2').TimeReleaseV2,
)
