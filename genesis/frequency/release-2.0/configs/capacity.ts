import { stakingConfig } from '../../capacity'
import { CENT, DAYS } from '../../constants'
import type { ConfigsOf } from '../layout'

export const capacity: ConfigsOf<'Capacity'> = {
  Capacity: ({ Balances, Msa }) => ({
    ...stakingConfig(Balances, Msa.providers),
    currency: Balances.fungible,
    maxEpochLength: 2 * DAYS,
    eraLength: 50,
    providerBoostHistoryLimit: 30,
    rewardPoolChunkLength: 5,
    maxRetargetsPerRewardEra: 2,
    rewardPoolPerEra: 153_424_650n * CENT,
    rewardPercentCap: 5750,
  }),
}
