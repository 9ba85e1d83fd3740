/** The built-in chains. Each is loaded when it is first used. */
import type { RuntimeDefinition } from '../runtime'
import { standIn } from './stand-in'

/** The development chain of Frequency v1.13.2. */
export const frequencyV1: typeof import('./frequency/release-1.13').frequencyV1 = standIn(
  () => require('./frequency/release-1.13').frequencyV1,
)

/** The development chain of Frequency v2.0.1. */
export const frequencyV2: typeof import('./frequency/release-2.0').frequencyV2 = standIn(
  () => require('./frequency/release-2.0').frequencyV2,
)

/** Frequency v2.0.1 as a parachain, with bridging. */
export const frequencyParachain: typeof import('./frequency/release-2.0-parachain').frequencyParachain = standIn(
  () => require('./frequency/release-2.0-parachain').frequencyParachain,
)

/** Cumulus's parachain template, with assets. */
export const parachain: typeof import('./parachain').parachain = standIn(() => require('./parachain').parachain)

/** Fees in stablecoins, and access keys with spending limits. */
export const payments: typeof import('./payments').payments = standIn(() => require('./payments').payments)

/** A relay chain with Paseo's indices, types and fees. */
export const relay: typeof import('./relay').relay = standIn(() => require('./relay').relay)

/** Like `defineRuntime`, for the built-in parachain with more pallets. */
export const defineParachain: typeof import('./parachain').defineParachain = (...args) =>
  require('./parachain').defineParachain(...args)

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

export const CHAIN_NAMES: readonly string[] = ['frequency', ...Object.keys(RUNTIMES)]

/** By the name in its `:code`. */
export function runtimeNamed(name: string): RuntimeDefinition | undefined {
  return Object.hasOwn(RUNTIMES, name) ? RUNTIMES[name] : undefined
}

/** By any name that `--chain` takes. */
export function builtIn(name: string): RuntimeDefinition | undefined {
  const known = name.toLowerCase()
  return known === 'frequency' ? frequency : runtimeNamed(known)
}
