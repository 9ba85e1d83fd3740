import { proxyFilter } from '../proxy-types'

export const allows = proxyFilter([
  'Capacity.stake',
  'Capacity.unstake',
  'Capacity.withdrawUnstaked',
  'Capacity.providerBoost',
  'Capacity.claimStakingRewards',
])
