import { isRoot, percent } from '../../../runtime'
import { UNIT } from '../../frequency-common/constants'
import type { ConfigsOf } from '../layout'

export const capacity: ConfigsOf<'Capacity'> = {
  Capacity: ({ Balances, Msa }) => ({
    currency: Balances.fungible,
    freezes: Balances.freezes,
    providers: Msa.providers,
    minimumStakingAmount: Balances.fungible.existentialDeposit,
    minimumTokenBalance: UNIT,
    maxUnlockingChunks: 4,
    unstakingThawPeriod: 2,
    maxEpochLength: 7200,
    capacityPerToken: percent(2),
    epochLengthOrigin: isRoot,
  }),
}
