import { type AccountId, min, portion, saturatingSub, sum, U128_MAX } from '../../../../core'
import type { CapacityV2Config } from './config'
import type { CapacityV2Context } from './declaration'
import type { Eras } from './eras'
import type { AmountsByEra, UnclaimedRewardInfo } from './types'

/** An amount holds from its era until the next entry. */
function amountIn(history: AmountsByEra, era: number): bigint {
  return [...history].findLast(([since]) => since <= era)?.[1] ?? 0n
}

/** Rewards for boosts. An era pays on the stake at its end or at the end of the era before, whichever is less. */
export class Rewards {
  constructor(
    private readonly pallet: CapacityV2Context,
    private readonly config: CapacityV2Config,
    private readonly eras: Eras,
  ) {}

  noteBoost(who: AccountId, amount: bigint): void {
    const { CurrentEraProviderBoostTotal, ProviderBoostHistories } = this.pallet.storage
    const history = ProviderBoostHistories.get(who) ?? new Map()
    this.#record(who, history, amountIn(history, Infinity) + amount)
    CurrentEraProviderBoostTotal.mutate((total) => min(total + amount, U128_MAX))
  }

  noteUnstake(who: AccountId, amount: bigint): void {
    const { storage, fail } = this.pallet
    const history = storage.ProviderBoostHistories.get(who) ?? fail('EraOutOfRange')
    const latest = amountIn(history, Infinity)
    if (latest === amount && history.size === 1) storage.ProviderBoostHistories.remove(who)
    else this.#record(who, history, saturatingSub(latest, amount))
    storage.CurrentEraProviderBoostTotal.mutate((total) => saturatingSub(total, amount))
  }

  /** Whether a whole era has passed since the oldest entry of the history. As on the real chain, the reward may be 0. */
  areDue(who: AccountId): boolean {
    const [first = Infinity] = this.pallet.storage.ProviderBoostHistories.get(who)?.keys() ?? []
    return first < this.eras.current() - 1
  }

  unclaimed(who: AccountId): UnclaimedRewardInfo[] {
    const history = this.pallet.storage.ProviderBoostHistories.get(who)
    if (!history || !this.areDue(who)) return []
    const limit = this.config.providerBoostHistoryLimit
    const current = this.eras.current()
    const first = Math.max(current - limit, 0)
    const rewards: UnclaimedRewardInfo[] = []
    let previous = amountIn(history, first - 1)
    for (let rewardEra = first; rewardEra < current; rewardEra++) {
      const stakedAmount = amountIn(history, rewardEra)
      // As on the real chain, the era after one with no stake is compared with the last that had some.
      if (stakedAmount === 0n) continue
      const eligibleAmount = min(stakedAmount, previous)
      const earnedAmount = this.#earnedBy(eligibleAmount, this.eras.totalAtEndOf(rewardEra))
      const expiresAtBlock = this.eras.lastBlockOf(rewardEra + limit)
      rewards.push({ rewardEra, expiresAtBlock, stakedAmount, eligibleAmount, earnedAmount })
      previous = stakedAmount
    }
    return rewards
  }

  /** Returns how much it minted. */
  claim(who: AccountId): bigint {
    const { storage, ensure, fail } = this.pallet
    ensure(storage.ProviderBoostHistories.has(who), 'NotAProviderBoostAccount')
    const rewards = this.unclaimed(who)
    const last = rewards.at(-1) ?? fail('NoRewardsEligibleToClaim')
    const total = min(sum(rewards.map(({ earnedAmount }) => earnedAmount)), U128_MAX)
    ensure(total > 0n, 'NoRewardsEligibleToClaim')
    this.config.currency.mint(who, total)
    // As on the real chain, this forgets a boost that was made earlier in the current era.
    storage.ProviderBoostHistories.set(who, new Map([[this.eras.current() - 1, last.stakedAmount]]))
    return total
  }

  /** A share of the era's pool, up to the cap. */
  #earnedBy(amount: bigint, totalBoosts: bigint): bigint {
    const { rewardPoolPerEra, rewardPercentCap } = this.config
    if (totalBoosts === 0n) return 0n
    return min(min(rewardPoolPerEra * amount, U128_MAX) / totalBoosts, portion(rewardPercentCap * 1000, amount))
  }

  /** A full history loses its oldest entry. */
  #record(who: AccountId, history: AmountsByEra, amount: bigint): void {
    const entries = [...new Map(history).set(this.eras.current(), amount)]
    this.pallet.storage.ProviderBoostHistories.set(who, new Map(entries.slice(-this.config.providerBoostHistoryLimit)))
  }
}
