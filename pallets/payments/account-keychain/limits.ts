import { type AccountId, errorOf, invalid, min, U64_MAX } from '../../../core'
import type { Spend } from '../../frame/assets'
import type { KeychainContext } from './declaration'
import type { Keys } from './keys'
import { REFUSALS } from './refusals'
import type { KeyId, SpendingLimit, TokenLimit } from './types'

/** The limits of the key that signed the running transaction. With a main key, or no limits, each does nothing. */
export interface SpendingLimits {
  /** Fails with `SpendingLimitExceeded`. */
  spend(token: number, amount: bigint): void
  /** The same before dispatch, where it refuses the transaction. */
  spendOnFee(token: number, amount: bigint): void
  /** Never raises a limit above its maximum. */
  restore(token: number, amount: bigint): void
  /** For the config of Assets. */
  beforeSpend(spend: Spend): void
}

export function newLimit({ amount, period }: TokenLimit, now: bigint): SpendingLimit {
  return { remaining: amount, max: amount, period, periodEnd: period === 0n ? 0n : min(now + period, U64_MAX) }
}

/** The limit as it is at `now`. Periods keep their rhythm, and what one leaves unused does not carry over. */
export function limitAt(limit: SpendingLimit, now: bigint): SpendingLimit {
  const { period, periodEnd } = limit
  if (period === 0n || now < periodEnd) return limit
  const periodsBegun = (now - periodEnd) / period + 1n
  return { ...limit, remaining: limit.max, periodEnd: min(periodEnd + periodsBegun * period, U64_MAX) }
}

export class KeyLimits implements SpendingLimits {
  constructor(
    private readonly pallet: KeychainContext,
    private readonly keys: Keys,
  ) {}

  spend(token: number, amount: bigint): void {
    const { storage, ensure, emit } = this.pallet
    const key = this.#limitedKey()
    if (!key || amount === 0n) return
    const limit = limitAt(storage.SpendingLimits.get(...key, token), this.keys.now())
    ensure(amount <= limit.remaining, 'SpendingLimitExceeded')
    const remaining = limit.remaining - amount
    storage.SpendingLimits.set(...key, token, { ...limit, remaining })
    emit('AccessKeySpend', { account: key[0], publicKey: key[1], token, amount, remainingLimit: remaining })
  }

  spendOnFee(token: number, amount: bigint): void {
    if (errorOf(() => this.spend(token, amount))) invalid(REFUSALS.SpendingLimitExceeded)
  }

  restore(token: number, amount: bigint): void {
    const { SpendingLimits } = this.pallet.storage
    const key = this.#limitedKey()
    const limit = key && SpendingLimits.find(...key, token)
    if (limit) SpendingLimits.set(...key, token, { ...limit, remaining: min(limit.remaining + amount, limit.max) })
  }

  /** It counts whichever account the funds leave, since a proxy or sudo lets the key spend from others. */
  beforeSpend({ call, asset, owner, amount }: Spend): void {
    // What somebody else has approved is bounded by that approval.
    const isApprovedByOther = call === 'transferApproved' && owner !== this.keys.signing()?.[0]
    if (!isApprovedByOther) this.spend(asset, amount)
  }

  #limitedKey(): readonly [AccountId, KeyId] | undefined {
    const key = this.keys.signing()
    return key && this.keys.active(...key).enforceLimits ? key : undefined
  }
}
