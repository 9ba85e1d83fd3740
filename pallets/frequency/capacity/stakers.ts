import { type AccountId, sum, U128_MAX } from '../../../core'
import type { StakingConfig } from './config'
import type { CapacityContext } from './declaration'
import { epochAfter } from './epochs'
import type { StakingDetails, StakingType, UnlockChunk } from './types'

const NO_STAKE: StakingDetails = { active: 0n, stakingType: 'MaximumCapacity' }

const totalOf = (chunks: readonly UnlockChunk[]): bigint => sum(chunks.map(({ value }) => value))

/** The tokens' side of staking. They stay frozen from the stake until they are unstaked, thawed and withdrawn. */
export class Stakers {
  constructor(
    private readonly pallet: CapacityContext,
    private readonly config: StakingConfig,
  ) {}

  detailsOf(who: AccountId): StakingDetails {
    return this.pallet.storage.StakingAccountLedger.get(who) ?? NO_STAKE
  }

  /** What is at stake, and what is unstaked but not withdrawn. */
  frozen(who: AccountId): bigint {
    return this.detailsOf(who).active + totalOf(this.pallet.storage.UnstakeUnlocks.get(who) ?? [])
  }

  add(who: AccountId, amount: bigint, stakingType: StakingType): void {
    const { storage, ensure } = this.pallet
    ensure(this.frozen(who) + amount <= U128_MAX, 'Arithmetic.Overflow')
    storage.StakingAccountLedger.set(who, { active: this.detailsOf(who).active + amount, stakingType })
    this.#refreeze(who)
  }

  /** Returns how much it took off the stake: everything, if no more than the minimum would be left. */
  reduce(who: AccountId, requested: bigint): bigint {
    const details = this.detailsOf(who)
    const amount = details.active - requested > this.config.minimumStakingAmount ? requested : details.active
    const active = details.active - amount
    this.pallet.storage.StakingAccountLedger.set(who, active > 0n ? { ...details, active } : undefined)
    return amount
  }

  /** The epoch from which tokens that are unstaked now can be withdrawn. */
  thawEpoch(): number {
    return epochAfter(this.pallet, this.config.unstakingThawPeriod)
  }

  startThawing(who: AccountId, value: bigint): void {
    const { storage, ensure } = this.pallet
    ensure(storage.UnstakeUnlocks.length(who) < this.config.maxUnlockingChunks, 'MaxUnlockingChunksExceeded')
    storage.UnstakeUnlocks.append(who, { value, thawAt: this.thawEpoch() })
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

  #refreeze(who: AccountId): void {
    this.config.freezes.set(this.pallet.reason('CapacityStaking'), who, this.frozen(who))
  }
}
