import type { ChainInfo, State } from '../../core'
import type { GenesisConfig, Runtime } from '../assembly'
import { buildGenesis } from '../executive'

/** How a runtime's development chain presents itself. */
export function developmentInfo({ definition, system }: Runtime): ChainInfo {
  const properties = { ss58Format: system.ss58Prefix }
  return { name: definition.name, id: 'dev', chainType: 'Development', properties, ...definition.settings.chain }
}

const developmentStates = new WeakMap<Runtime, State>()

/** The development chain's first state. Each field in `patch` replaces the preset's. */
export function developmentGenesis(runtime: Runtime, patch?: GenesisConfig): State {
  const known = patch ? undefined : developmentStates.get(runtime)
  if (known) return known
  const preset = runtime.definition.settings.genesis?.() ?? {}
  const patched = Object.entries(patch ?? {}).map(
    ([pallet, fields]) => [pallet, { ...preset[pallet], ...fields }] as const,
  )
  const state = buildGenesis(runtime, { ...preset, ...Object.fromEntries(patched) })
  if (!patch) developmentStates.set(runtime, state)
  return state
}
