/** The pallets of Frequency v1.13.2. */
import { deferredPallet } from '../deferred'

export const Capacity: typeof import('../../pallets/capacity').Capacity = deferredPallet(
  () => require('../../pallets/capacity').Capacity,
)
export const FrequencyTxPayment: typeof import('../../pallets/frequency-tx-payment').FrequencyTxPayment =
  deferredPallet(() => require('../../pallets/frequency-tx-payment').FrequencyTxPayment)
export const Handles: typeof import('../../pallets/handles').Handles = deferredPallet(
  () => require('../../pallets/handles').Handles,
)
export const Messages: typeof import('../../pallets/messages').Messages = deferredPallet(
  () => require('../../pallets/messages').Messages,
)
export const Msa: typeof import('../../pallets/msa').Msa = deferredPallet(() => require('../../pallets/msa').Msa)
export const Passkey: typeof import('../../pallets/passkey').Passkey = deferredPallet(
  () => require('../../pallets/passkey').Passkey,
)
export const Schemas: typeof import('../../pallets/schemas').Schemas = deferredPallet(
  () => require('../../pallets/schemas').Schemas,
)
export const StatefulStorage: typeof import('../../pallets/stateful-storage').StatefulStorage = deferredPallet(
  () => require('../../pallets/stateful-storage').StatefulStorage,
)
export const TimeRelease: typeof import('../../pallets/time-release').TimeRelease = deferredPallet(
  () => require('../../pallets/time-release').TimeRelease,
)
