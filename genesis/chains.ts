/** The built-in chains. Each is loaded when it is first used. */
import type { RuntimeDefinition } from '../runtime'
import { deferredFunction, deferredRuntime } from './deferred'

/** The development chain of Frequency v1.13.2. */
export const frequencyV1: typeof import('./frequency-v1').frequencyV1 = deferredRuntime(
  () => require('./frequency-v1').frequencyV1,
)

/** The development chain of Frequency v2.0.1. */
export const frequencyV2: typeof import('./frequency-v2').frequencyV2 = deferredRuntime(
  () => require('./frequency-v2').frequencyV2,
)

/** Frequency v2.0.1 as a parachain, with bridging. */
export const frequencyParachain: typeof import('./frequency-parachain').frequencyParachain = deferredRuntime(
  () => require('./frequency-parachain').frequencyParachain,
)

/** Cumulus's parachain template, with assets. */
export const parachain: typeof import('./parachain').parachain = deferredRuntime(() => require('./parachain').parachain)

/** Fees in stablecoins, and access keys with spending limits. */
export const payments: typeof import('./payments').payments = deferredRuntime(() => require('./payments').payments)

/** A relay chain with Paseo's indices, types and fees. */
export const relay: typeof import('./relay').relay = deferredRuntime(() => require('./relay').relay)

/** Like `defineRuntime`, for the built-in parachain with more pallets. */
export const defineParachain: typeof import('./parachain').defineParachain = deferredFunction(
  () => require('./parachain').defineParachain,
)

/** The latest Frequency release that Palletry has. */
export const frequency: typeof frequencyV2 = frequencyV2

const RUNTIMES: Readonly<Record<string, RuntimeDefinition>> = {
  'frequency-parachain': frequencyParachain,
  'frequency-v1': frequencyV1,
  'frequency-v2': frequencyV2,
  parachain,
  payments,
  relay,
}

const ALIASES: Readonly<Record<string, RuntimeDefinition>> = { frequency }

export const CHAIN_NAMES: readonly string[] = [...Object.keys(ALIASES), ...Object.keys(RUNTIMES)]

/** By the name in its `:code`. */
export function runtimeNamed(name: string): RuntimeDefinition | undefined {
  return Object.hasOwn(RUNTIMES, name) ? RUNTIMES[name] : undefined
}

/** By any name that `--chain` takes. */
export function builtIn(name: string): RuntimeDefinition | undefined {
  const known = name.toLowerCase()
  return Object.hasOwn(ALIASES, known) ? ALIASES[known] : runtimeNamed(known)
}
