import type { AccountId } from '../../../core'
import type { Reserves } from '../balances'
import type { Deposit } from './config'

/** A list, and what is reserved for it. */
type Backed<Item> = readonly [items: readonly Item[], deposit: bigint]

export function depositFor(count: number, { base, factor }: Deposit): bigint {
  return count === 0 ? 0n : base + factor * BigInt(count)
}

/** Changes an account's reserve from `held` to the deposit for `items`. Returns the entry to store, if any. */
export function backed<Item>(
  reserves: Reserves,
  price: Deposit,
  who: AccountId,
  held: bigint,
  items: readonly Item[],
): Backed<Item> | undefined {
  const deposit = depositFor(items.length, price)
  if (deposit > held) reserves.reserve(who, deposit - held)
  else reserves.unreserve(who, held - deposit)
  return items.length > 0 ? [items, deposit] : undefined
}
