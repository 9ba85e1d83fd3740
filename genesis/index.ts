import type { RuntimeDefinition } from '../runtime'
import { frequencyV1 } from './frequency-v1'
import { relay } from './relay'

export * from './accounts'
export * from './spec'
export { frequencyV1, relay }

/** The latest Frequency release that Palletry has. */
export const frequency = frequencyV1

/** The chains that `--chain` knows by name. */
export const CHAINS: ReadonlyMap<string, RuntimeDefinition> = new Map<string, RuntimeDefinition>([
  ['frequency', frequency],
  ['frequency-v1', frequencyV1],
  ['relay', relay],
])
