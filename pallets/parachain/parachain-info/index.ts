import { value } from '../../../core'
import { definePallet, genesis } from '../../../runtime'
import { ParaId } from '../../../runtime/parachains'

const DEFAULT_ID: ParaId = 100

export const ParachainInfo = definePallet('ParachainInfo', {
  doc: 'Keeps the id under which the relay chain knows this chain.',
  module: 'staging_parachain_info::pallet',
  storage: { ParachainId: value(ParaId, { default: DEFAULT_ID, doc: 'This chain’s id.' }) },
}).implement(({ storage }) => ({
  genesis: genesis({ parachainId: ParaId }, { parachainId: DEFAULT_ID }, ({ parachainId }) =>
    storage.ParachainId.set(parachainId),
  ),
  provides: { paraId: (): ParaId => storage.ParachainId.get() },
}))
