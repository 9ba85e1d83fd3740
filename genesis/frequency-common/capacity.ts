/** What no release changes about staking for Capacity, and about paying with it. */
import type { StakingConfig } from '../../pallets/capacity'
import type { Providers } from '../../pallets/msa'
import { isRoot, percent } from '../../runtime'
import { UNIT } from './constants'
import type { Pallets } from './layout'

export function stakingConfig(
  { freezes, fungible }: Pallets['Balances'],
  providers: Providers,
): Omit<StakingConfig, 'maxEpochLength'> {
  return {
    freezes,
    providers,
    minimumStakingAmount: fungible.existentialDeposit,
    minimumTokenBalance: UNIT,
    maxUnlockingChunks: 4,
    unstakingThawPeriod: 2,
    capacityPerToken: percent(2),
    epochLengthOrigin: isRoot,
  }
}
