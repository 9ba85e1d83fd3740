import type { GenesisConfig } from '../../../runtime'
import { alice, bob, dave, eve } from '../../accounts'
import { commonGenesis } from '../development'
import { schemasGenesis } from './genesis-intents'
import type { FrequencyLayout } from './layout'

export function genesis(): GenesisConfig<FrequencyLayout> {
  return {
    ...commonGenesis([bob.id, dave.id, eve.id]),
    Session: { keys: [alice, bob].map(({ id }) => [id, id, { aura: id }]) },
    ...schemasGenesis(),
  }
}
