import { CODE_KEY, messageOf, Overlay, State } from '../../core'
import type { GenesisConfig, Runtime } from '../assembly'

/** Builds the first state. What `config` leaves out has each pallet's default. */
export function buildGenesis(runtime: Runtime, config: GenesisConfig): State {
  for (const [name, given] of Object.entries(config)) {
    const fields = runtime.findPallet(name)?.parts.genesis?.fields
    if (!fields) throw new TypeError(`the runtime has no pallet ${name} with a genesis config`)
    const unknown = Object.keys(given ?? {}).find((field) => !Object.hasOwn(fields, field))
    if (unknown) throw new TypeError(`the genesis config of ${name} has no field ${unknown}`)
  }
  const overlay = new Overlay(State.empty)
  runtime.run(overlay, () => {
    for (const pallet of runtime.pallets) {
      const { genesis } = pallet.parts
      try {
        overlay.transaction(() => genesis?.build({ ...genesis.defaults, ...config[pallet.name] }))
      } catch (cause) {
        throw new Error(`the genesis config of ${pallet.name}: ${messageOf(cause)}`, { cause })
      }
      pallet.storeVersion(pallet.declaredVersion)
    }
  })
  const state = State.empty.with(overlay.changes(), runtime.stateVersion)
  return state.with({ top: new Map([[CODE_KEY, runtime.code]]) }, runtime.stateVersion)
}
