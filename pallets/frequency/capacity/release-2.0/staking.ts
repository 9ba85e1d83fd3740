import { type AccountId, perbill, percent, portion, portionRoundedUp } from '../../../../core'
import type { MsaId } from '../../msa'
import type { Staking } from '../calls'
import { Stakers } from '../stakers'
import { Targets } from '../targets'
import type { StakingTargetDetails, StakingType } from '../types'
import type { CapacityV2Config } from './config'
import type { CapacityV2Context } from './declaration'
import type { Rewards } from './rewards'

/** The part of a boost that counts towards Capacity. */
const BOOST_SHARE = percent(50)

/** The rules of v2.0.1. An account has either plain stakes or boosts, which also earn rewards. */
export class StakingWithBoosts implements Staking {
  readonly stakeDoc = 'Freezes tokens to give a provider the most Capacity that they can. They earn no rewards.'
  readonly stakers: Stakers
  readonly #targets: Targets

  constructor(
    private readonly pallet: CapacityV2Context,
    private readonly config: CapacityV2Config,
    private readonly rewards: Rewards,
  ) {
    this.stakers = new Stakers(pallet, config)
    this.#targets = new Targets(pallet, config)
  }

  stake(who: AccountId, target: MsaId, amount: bigint): StakingTargetDetails {
    return this.#add(who, target, { amount, capacity: this.#targets.capacityFor(amount) }, 'MaximumCapacity')
  }

  boost(who: AccountId, target: MsaId, amount: bigint): StakingTargetDetails {
    const capacity = this.#targets.capacityFor(portion(BOOST_SHARE, amount))
    const change = this.#add(who, target, { amount, capacity }, 'ProviderBoost')
    this.rewards.noteBoost(who, amount)
    return change
  }

  unstake(who: AccountId, target: MsaId, requested: bigint): StakingTargetDetails {
    const { storage, ensure, fail } = this.pallet
    ensure(!this.rewards.areDue(who), 'MustFirstClaimRewards')
    const { active, stakingType } = storage.StakingAccountLedger.get(who) ?? fail('NotAStakingAccount')
    ensure(requested <= active, 'InsufficientStakingBalance')
    const amount = this.stakers.reduce(who, requested)
    if (stakingType === 'ProviderBoost') this.rewards.noteUnstake(who, amount)
    this.#startThawing(who, amount)
    return this.#subtract(who, target, amount, stakingType)
  }

  retarget(who: AccountId, from: MsaId, to: MsaId, amount: bigint): void {
    const { ensure } = this.pallet
    this.#countRetarget(who)
    ensure(from !== to, 'CannotRetargetToSameProvider')
    ensure(amount >= this.config.minimumStakingAmount, 'StakingAmountBelowMinimum')
    ensure(this.config.providers.isRegistered(to), 'InvalidTarget')
    this.#targets.add(who, to, this.#subtract(who, from, amount, this.stakers.detailsOf(who).stakingType))
  }

  #add(who: AccountId, target: MsaId, change: StakingTargetDetails, type: StakingType): StakingTargetDetails {
    const { ensure } = this.pallet
    const { currency, minimumTokenBalance, minimumStakingAmount } = this.config
    const { amount } = change
    this.#targets.ensureCanStake(target, amount)
    const { active, stakingType } = this.stakers.detailsOf(who)
    ensure(active === 0n || stakingType === type, 'CannotChangeStakingType')
    ensure(this.stakers.frozen(who) + amount + minimumTokenBalance <= currency.total(who), 'BalanceTooLowtoStake')
    ensure(amount >= minimumStakingAmount, 'StakingAmountBelowMinimum')
    this.stakers.add(who, amount, type)
    this.#targets.add(who, target, change)
    return change
  }

  /** As on the real chain, the provider also loses a rest below the minimum, which the result leaves out. */
  #subtract(who: AccountId, target: MsaId, amount: bigint, type: StakingType): StakingTargetDetails {
    const stake = this.#targets.stakeOf(who, target)
    this.pallet.ensure(amount <= stake.amount, 'InsufficientStakingBalance')
    const ofAllStakes = this.#targets.capacityIn(stake, target, amount)
    const capacity =
      type === 'ProviderBoost' ? portionRoundedUp(perbill(amount, stake.amount), stake.capacity) : ofAllStakes
    const change = { amount, capacity }
    this.#targets.subtract(who, target, stake.amount - amount < this.config.minimumStakingAmount ? stake : change)
    return change
  }

  /** What is unstaked in one epoch shares a chunk. */
  #startThawing(who: AccountId, amount: bigint): void {
    const { UnstakeUnlocks } = this.pallet.storage
    const thawAt = this.stakers.thawEpoch()
    const chunks = UnstakeUnlocks.get(who) ?? []
    const shared = chunks.find((chunk) => chunk.thawAt === thawAt)
    if (shared) UnstakeUnlocks.set(who, chunks.with(chunks.indexOf(shared), { value: shared.value + amount, thawAt }))
    else this.stakers.startThawing(who, amount)
  }

  #countRetarget(who: AccountId): void {
    const { storage, ensure } = this.pallet
    const { eraIndex } = storage.CurrentEraInfo.get()
    const before = storage.Retargets.get(who)
    const count = before?.lastRetargetAt === eraIndex ? before.retargetCount : 0
    ensure(count < this.config.maxRetargetsPerRewardEra, 'MaxRetargetsExceeded')
    storage.Retargets.set(who, { retargetCount: count + 1, lastRetargetAt: eraIndex })
  }
}
