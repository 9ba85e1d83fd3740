import { min, saturatingSub } from '../../../../core'
import type { BenchmarksLike } from '../../../../runtime'
import type { Fungible } from '../../../frame/balances'
import type { Staking } from '../calls'
import type { StakingConfig } from '../config'
import { Stakers } from '../stakers'
import { Targets } from '../targets'
import type { CapacityV1Context } from './declaration'
import type { WEIGHTS } from './weights'

export interface CapacityConfig extends StakingConfig {
  readonly currency: Pick<Fungible, 'free'>
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

/** The rules of v1.13.2. The minimum is for an account's stakes together. */
export function staking(pallet: CapacityV1Context, config: CapacityConfig): Staking {
  const { storage, ensure, fail } = pallet
  const stakers = new Stakers(pallet, config)
  const targets = new Targets(pallet, config)

  return {
    stakeDoc: 'Freezes tokens to give a provider Capacity. An amount above what the caller can stake is cut to that.',
    stakers,
    stake(who, target, requested) {
      targets.ensureCanStake(target, requested)
      // As on the real chain, tokens that are already at stake still count as free.
      const amount = min(requested, saturatingSub(config.currency.free(who), config.minimumTokenBalance))
      ensure(amount > 0n, 'BalanceTooLowtoStake')
      const { active, stakingType } = stakers.detailsOf(who)
      ensure(active + amount >= config.minimumStakingAmount, 'InsufficientStakingAmount')
      stakers.add(who, amount, stakingType)
      const change = { amount, capacity: targets.capacityFor(amount) }
      targets.add(who, target, change)
      return change
    },
    unstake(who, target, requested) {
      const { active } = storage.StakingAccountLedger.get(who) ?? fail('NotAStakingAccount')
      ensure(requested <= active, 'AmountToUnstakeExceedsAmountStaked')
      const amount = stakers.reduce(who, requested)
      stakers.startThawing(who, amount)
      // As on the real chain, `amount` may be more than this stake, if the staker has others.
      const change = { amount, capacity: targets.capacityIn(targets.stakeOf(who, target), target, amount) }
      targets.subtract(who, target, change)
      return change
    },
  }
}
