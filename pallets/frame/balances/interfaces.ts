/**
 * What Balances offers to other pallets. An account's funds are free or reserved. Reserves and holds move funds from
 * free to reserved, and add up. Locks and freezes move nothing and overlap: the largest says how much must stay.
 * Methods fail with a dispatch error, as a call does.
 */
import type { AccountId, Hex, Reason } from '../../../core'

/** `Expendable`: the account may die. `Protect`: it must live on. `Preserve`: so must its existential deposit. */
export type Preservation = 'Expendable' | 'Protect' | 'Preserve'
/** Whether locks and freezes are respected or overridden. */
export type Fortitude = 'Polite' | 'Force'
/** Whether to fail, or to do as much as is possible. */
export type Precision = 'Exact' | 'BestEffort'

export interface Fungible {
  readonly existentialDeposit: bigint
  totalIssuance(): bigint
  free(who: AccountId): bigint
  total(who: AccountId): bigint
  /** How much could be taken from the free balance. */
  reducible(who: AccountId, preservation: Preservation, fortitude?: Fortitude): bigint
  ensureCanWithdraw(who: AccountId, amount: bigint, preservation: Preservation): void
  ensureCanDeposit(who: AccountId, amount: bigint): void
  transfer(from: AccountId, to: AccountId, amount: bigint, preservation: Preservation): void
  mint(who: AccountId, amount: bigint): void
  burn(who: AccountId, amount: bigint, preservation: Preservation): void
  /** Takes funds that still count as issued. Account for all of them with `deposit` and `destroy`. */
  withdraw(who: AccountId, amount: bigint, preservation: Preservation): void
  /** Hands out funds that were withdrawn or slashed. Returns how much the account took. */
  deposit(who: AccountId, amount: bigint, precision: Precision): bigint
  /** Takes funds that were withdrawn or slashed out of the issuance. */
  destroy(amount: bigint): void
  /** Marks funds as out of circulation, as a treasury's are. */
  deactivate(amount: bigint): void
  reactivate(amount: bigint): void
}

/** Paying first and collecting afterwards, as a hook does. Neither fails. */
export interface Payouts {
  /** Returns how much the account took: all, or nothing if that would be dust. It does not change the issuance. */
  credit(who: AccountId, amount: bigint): bigint
  /** Collects what was credited. If that would kill the account or break its freeze, the funds are issued instead. */
  settle(who: AccountId, amount: bigint): void
  /** Takes funds that were slashed, or that no account took, out of the issuance. */
  writeOff(amount: bigint): void
}

export type BalanceStatus = 'Free' | 'Reserved'

/** A method that returns an amount returns the part that it could not move. */
export interface Reserves {
  reserved(who: AccountId): bigint
  reserve(who: AccountId, amount: bigint): void
  unreserve(who: AccountId, amount: bigint): bigint
  /** What is slashed still counts as issued: see `Fungible.withdraw`. */
  slash(who: AccountId, amount: bigint): bigint
  repatriate(from: AccountId, to: AccountId, amount: bigint, status: BalanceStatus): bigint
  /** `id` is eight bytes. */
  reserveNamed(id: Hex, who: AccountId, amount: bigint): void
  unreserveNamed(id: Hex, who: AccountId, amount: bigint): bigint
}

export interface Holds {
  held(reason: Reason, who: AccountId): bigint
  hold(reason: Reason, who: AccountId, amount: bigint): void
  /** Returns how much was released. */
  release(reason: Reason, who: AccountId, amount: bigint, precision: Precision): bigint
  /** Moves held funds into the free balance of another account, with no event. It leaves what is frozen. */
  transfer(reason: Reason, from: AccountId, to: AccountId, amount: bigint): void
  /** Returns how much was burned. */
  burn(reason: Reason, who: AccountId, amount: bigint, precision: Precision, fortitude: Fortitude): bigint
}

export interface Freezes {
  frozen(reason: Reason, who: AccountId): bigint
  /** Zero thaws. The amount may be more than the account has. */
  set(reason: Reason, who: AccountId, amount: bigint): void
  /** Like `set`, but never lowers. */
  extend(reason: Reason, who: AccountId, amount: bigint): void
}

export type LockReasons = 'Fee' | 'Misc' | 'All'

/** `id` is eight bytes. */
export interface Locks {
  /** Zero removes the lock. */
  set(id: Hex, who: AccountId, amount: bigint, reasons: LockReasons): void
  /** Like `set`, but never loosens. */
  extend(id: Hex, who: AccountId, amount: bigint, reasons: LockReasons): void
}
