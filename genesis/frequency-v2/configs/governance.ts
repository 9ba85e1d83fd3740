import { collectiveConfig } from '../../frequency-common/configs'
import { BLOCK_WEIGHTS } from '../constants'
import type { ConfigsOf } from '../layout'

export const governance: ConfigsOf<'Council' | 'TechnicalCommittee'> = {
  Council: () => collectiveConfig(BLOCK_WEIGHTS),
  TechnicalCommittee: () => collectiveConfig(BLOCK_WEIGHTS),
}
