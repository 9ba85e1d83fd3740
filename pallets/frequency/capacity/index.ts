export type { CapacityBalances } from './balances'
export type { StakingConfig } from './config'
