import type { GenesisConfig } from '../../../runtime'
import type { FrequencyLayout } from '../layout'

export function schemasGenesis(): Pick<GenesisConfig<FrequencyLayout>, 'Schemas'> {
  return {}
}
