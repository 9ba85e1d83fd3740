import { stakingConfig } from '../../capacity'
import type { ConfigsOf } from '../layout'

export const capacity: ConfigsOf<'Capacity'> = {
  Capacity: ({ Balances, Msa }) => ({
    ...stakingConfig(Balances, Msa.providers),
    currency: Balances.fungible,
    maxEpochLength: 7200,
  }),
}
