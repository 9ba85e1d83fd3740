import { frequencyV1 } from './frequency-v1'
import { relay } from './relay'

export * from './accounts'
export * from './chains'
export * from './spec'
export { frequencyV1, relay }

/** The latest Frequency release that Palletry has. */
export const frequency = frequencyV1
