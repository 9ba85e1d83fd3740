import { type Origin, variants } from '../../../core'
import { badOrigin, definePallet } from '../../../runtime'
import { ParaId } from '../../../runtime/parachains'

export interface ParaOrigins {
  /** The origin with which a para makes calls on the relay chain. */
  originOf(id: ParaId): Origin
  paraOf(origin: Origin): ParaId | undefined
  /** Fails with `BadOrigin`. */
  ensurePara(origin: Origin): ParaId
}

const MODULE = 'polkadot_runtime_parachains::origin::pallet'

export const ParachainsOrigin = definePallet('ParachainsOrigin', {
  doc: 'Lets a para be the origin of a call.',
  module: MODULE,
  origin: variants(`${MODULE}::Origin`, { Parachain: ParaId }),
}).implement((pallet) => {
  const origins: ParaOrigins = {
    originOf: (id) => pallet.origin({ type: 'Parachain', value: id }),
    paraOf: (origin) => pallet.ownOrigin(origin)?.value,
    ensurePara: (origin) => origins.paraOf(origin) ?? badOrigin(),
  }
  return { provides: origins }
})
