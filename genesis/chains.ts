/** The built-in chains. Each is loaded when it is first asked for, so that a node pays only for its own. */
import type { RuntimeDefinition } from '../runtime'

const LOADERS: Readonly<Record<string, () => RuntimeDefinition>> = {
  'frequency-parachain': () =>
    (require('./frequency-parachain') as typeof import('./frequency-parachain')).frequencyParachain,
  'frequency-v1': () => (require('./frequency-v1') as typeof import('./frequency-v1')).frequencyV1,
  'frequency-v2': () => (require('./frequency-v2') as typeof import('./frequency-v2')).frequencyV2,
  parachain: () => (require('./parachain') as typeof import('./parachain')).parachain,
  payments: () => (require('./payments') as typeof import('./payments')).payments,
  relay: () => (require('./relay') as typeof import('./relay')).relay,
}

const ALIASES: Readonly<Record<string, string>> = { frequency: 'frequency-v1' }

export const CHAIN_NAMES: readonly string[] = [...Object.keys(ALIASES), ...Object.keys(LOADERS)]

/** By the name in its `:code`. */
export function runtimeNamed(name: string): RuntimeDefinition | undefined {
  return Object.hasOwn(LOADERS, name) ? LOADERS[name]?.() : undefined
}

/** By any name that `--chain` takes. */
export function builtIn(name: string): RuntimeDefinition | undefined {
  return runtimeNamed(ALIASES[name.toLowerCase()] ?? name.toLowerCase())
}
