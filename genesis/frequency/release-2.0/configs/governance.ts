import type { CollectiveOrigins } from '../../../../pallets/frame/collective'
import type { CollectiveConfig } from '../../../../pallets/frame/collective/release-2506'
import { isRoot, type OriginCheck } from '../../../../runtime'
import { collectiveConfig } from '../../configs'
import { BLOCK_WEIGHTS } from '../constants'
import { COMMITTEE_WEIGHTS } from '../frame-weights'
import type { ConfigsOf } from '../layout'

/** Two thirds of a collective can throw its own motions out. `own` is lazy, as the pallet is not set up yet. */
function overruledBy(own: () => CollectiveOrigins): CollectiveConfig {
  const overrules: OriginCheck = (origin) => isRoot(origin) || own().atLeast(2, 3)(origin)
  return { ...collectiveConfig(BLOCK_WEIGHTS), disapproveOrigin: overrules, killOrigin: overrules }
}

export const governance: ConfigsOf<'Council' | 'TechnicalCommittee'> = {
  Council: (pallets) => overruledBy(() => pallets.Council.origins),
  TechnicalCommittee: (pallets) => ({
    ...overruledBy(() => pallets.TechnicalCommittee.origins),
    weights: COMMITTEE_WEIGHTS,
  }),
}
