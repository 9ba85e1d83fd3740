import { type AccountId, min, saturatingSub, sum, U128_MAX } from '../../runtime'
import type { CapacityConfig } from './config'
import type { CapacityContext } from './declaration'
import { epochAfter } from './epochs'
import type { StakingDetails, UnlockChunk } from './types'

const NO_STAKE: StakingDetails = { active: 0n, stakingType: 'MaximumCapacity' }

const totalOf = (chunks: readonly UnlockChunk[]): bigint => sum(chunks.map(({ value }) => value))

/** The tokens' side of staking. They stay frozen from the stake until they are unstaked, thawed and withdrawn. */
export class Stakers {
  constructor(
    private readonly pallet: CapacityContext,
    private readonly config: CapacityConfig,
  ) {}

  /** Returns how much it staked. As on the real chain, tokens that are already at stake still count as free. */
  stake(who: AccountId, requested: bigint): bigint {
    const { storage, ensure } = this.pallet
    const { currency, minimumTokenBalance, minimumStakingAmount } = this.config
    const amount = min(requested, saturatingSub(currency.free(who), minimumTokenBalance))
    ensure(amount > 0n, 'BalanceTooLowtoStake')
    const details = storage.StakingAccountLedger.get(who) ?? NO_STAKE
    const active = details.active + amount
    ensure(active >= minimumStakingAmount, 'InsufficientStakingAmount')
    ensure(active + this.#unlocking(who) <= U128_MAX, 'Arithmetic.Overflow')
    storage.StakingAccountLedger.set(who, { ...details, active })
    this.#refreeze(who)
    return amount
  }

  /** Returns how much it unstaked: everything, if no more than the minimum would be left. */
  unstake(who: AccountId, requested: bigint): bigint {
    const { storage, ensure, fail } = this.pallet
    const { minimumStakingAmount, maxUnlockingChunks, unstakingThawPeriod } = this.config
    const details = storage.StakingAccountLedger.get(who) ?? fail('NotAStakingAccount')
    ensure(requested <= details.active, 'AmountToUnstakeExceedsAmountStaked')
    ensure(storage.UnstakeUnlocks.length(who) < maxUnlockingChunks, 'MaxUnlockingChunksExceeded')
    const amount = details.active - requested > minimumStakingAmount ? requested : details.active
    const active = details.active - amount
    storage.StakingAccountLedger.set(who, active > 0n ? { ...details, active } : undefined)
    storage.UnstakeUnlocks.append(who, { value: amount, thawAt: epochAfter(this.pallet, unstakingThawPeriod) })
    return amount
  }

  /** Returns how much had thawed. */
  withdraw(who: AccountId): bigint {
    const { storage, ensure, fail } = this.pallet
    const chunks = storage.UnstakeUnlocks.get(who) ?? fail('NoUnstakedTokensAvailable')
    const epoch = storage.CurrentEpoch.get()
    const waiting = chunks.filter(({ thawAt }) => thawAt > epoch)
    const amount = totalOf(chunks) - totalOf(waiting)
    ensure(amount > 0n, 'NoThawedTokenAvailable')
    storage.UnstakeUnlocks.set(who, waiting.length > 0 ? waiting : undefined)
    this.#refreeze(who)
    return amount
  }

  #unlocking(who: AccountId): bigint {
    return totalOf(this.pallet.storage.UnstakeUnlocks.get(who) ?? [])
  }

  #refreeze(who: AccountId): void {
    const { active } = this.pallet.storage.StakingAccountLedger.get(who) ?? NO_STAKE
    this.config.freezes.set(this.pallet.reason('CapacityStaking'), who, active + this.#unlocking(who))
  }
}
