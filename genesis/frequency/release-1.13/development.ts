import type { GenesisConfig } from '../../../runtime'
import { bob, dave } from '../../accounts'
import { commonGenesis } from '../development'
import { schemasGenesis } from './genesis-schemas'
import type { FrequencyLayout } from './layout'

export function genesis(): GenesisConfig<FrequencyLayout> {
  return { ...commonGenesis([bob.id, dave.id]), ...schemasGenesis() }
}
