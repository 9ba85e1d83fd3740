/** What no release changes about staking for Capacity, and about paying with it. */
import { percent } from '../../core'
import type { CapacityBalances, StakingConfig } from '../../pallets/frequency/capacity'
import type { CapacityPaymentConfig } from '../../pallets/frequency/frequency-tx-payment/config'
import type { MsaKeys, Providers } from '../../pallets/frequency/msa'
import { type ArgsOf, type Cost, isRoot, type Layout, type PartsIn } from '../../runtime'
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

type CostsOf<Calls> = { readonly [Name in keyof Calls]?: (args: ArgsOf<Calls[Name]>) => Cost }

/** The calls that Capacity can pay for, by pallet, each with its stable cost. */
export type EligibleCalls<L extends Layout> = {
  readonly [Pallet in keyof L]?: PartsIn<L, Pallet> extends { readonly calls: infer Calls } ? CostsOf<Calls> : never
}

interface Payers extends Pick<Pallets, 'Balances' | 'TransactionPayment'> {
  readonly Capacity: { readonly balances: CapacityBalances }
  readonly Msa: { readonly keys: MsaKeys }
}

export function capacityPaymentConfig(
  { Balances, Capacity, Msa, TransactionPayment }: Payers,
  baseCost: Cost,
  eligible: Partial<Record<string, Partial<Record<string, (args: never) => Cost>>>>,
): CapacityPaymentConfig {
  return {
    payment: TransactionPayment,
    capacity: Capacity.balances,
    currency: Balances.fungible,
    keys: Msa.keys,
    baseCost,
    stableCost: ({ pallet, name, args }) => eligible[pallet]?.[name]?.(args as never),
    maximumCapacityBatchLength: 10,
    batchAll: (calls) => ({ pallet: 'Utility', name: 'batchAll', args: { calls } }),
  }
}
