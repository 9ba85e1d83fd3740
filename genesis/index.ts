import type { RuntimeDefinition } from '../runtime'
import { frequencyV1 } from './frequency-v1'

export * from './accounts'
export * from './spec'
export { frequencyV1 }

/** The latest Frequency release that Palletry has. */
export const frequency = frequencyV1

/** The chains that `--chain` knows by name. */
export const CHAINS: ReadonlyMap<string, RuntimeDefinition> = new Map([
  ['frequency', frequency],
  ['frequency-v1', frequencyV1],
])
