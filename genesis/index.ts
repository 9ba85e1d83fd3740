import { frequencyParachain } from './frequency-parachain'
import { frequencyV1 } from './frequency-v1'
import { frequencyV2 } from './frequency-v2'
import { defineParachain, parachain } from './parachain'
import { payments } from './payments'
import { relay } from './relay'

export * from './accounts'
export * from './chains'
export * from './spec'
export { defineParachain, frequencyParachain, frequencyV1, frequencyV2, parachain, payments, relay }

/** The latest Frequency release that Palletry has. */
export const frequency = frequencyV1
