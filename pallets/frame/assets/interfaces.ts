/** What Assets offers to other pallets. Methods fail with a dispatch error, as a call does, and then change nothing. */
import type { AccountId, Call, Origin } from '../../../core'
import type { Preservation } from '../balances'

export interface AssetDescription {
  readonly name: Uint8Array
  readonly symbol: Uint8Array
  readonly decimals: number
}

/**
 * Amounts of an unknown asset read as zero. An `Expendable` account that would be left with less than the minimum
 * balance loses that dust too. `Protect` and `Preserve` both keep the minimum.
 */
export interface Fungibles<Id = number> {
  exists(asset: Id): boolean
  /** Whether holding the asset is enough for an account to exist. */
  isSufficient(asset: Id): boolean
  /** Whether nothing can leave the account, because it is frozen or blocked or the asset is not live. */
  isFrozen(asset: Id, who: AccountId): boolean
  metadata(asset: Id): AssetDescription
  totalIssuance(asset: Id): bigint
  minimumBalance(asset: Id): bigint
  balance(asset: Id, who: AccountId): bigint
  /** How much could be taken from the account. */
  reducible(asset: Id, who: AccountId, preservation: Preservation): bigint
  ensureCanWithdraw(asset: Id, who: AccountId, amount: bigint, preservation: Preservation): void
  ensureCanDeposit(asset: Id, who: AccountId, amount: bigint): void
  /** The receiver gets exactly `amount`. Dust is burned. */
  transfer(asset: Id, from: AccountId, to: AccountId, amount: bigint, preservation: Preservation): void
  mint(asset: Id, who: AccountId, amount: bigint): void
  /** Returns how much was burned, with any dust. */
  burn(asset: Id, who: AccountId, amount: bigint, preservation: Preservation): bigint
  /** Takes funds that still count as issued, and returns them with any dust. Account for all with `deposit` and `destroy`. */
  withdraw(asset: Id, who: AccountId, amount: bigint, preservation: Preservation): bigint
  /** Hands out funds that were withdrawn. */
  deposit(asset: Id, who: AccountId, amount: bigint): void
  /** Returns part of a prepayment, even if the asset or either account has been frozen since. Not if it is doomed. */
  giveBack(asset: Id, from: AccountId, to: AccountId, amount: bigint): void
  /** Takes funds that were withdrawn out of the issuance. */
  destroy(asset: Id, amount: bigint): void
}

/** What a call is about, told from its arguments. */
export interface AssetCalls<Id = number> {
  /** The pallet's name in the runtime. */
  readonly pallet: string
  /** Undefined for another pallet's call. */
  assetOf(call: Call): Id | undefined
  /** Whether the call with this name sends the caller's own funds to somebody, or approves somebody for them. */
  hasRecipient(name: string): boolean
  recipientOf(call: Call): AccountId | undefined
}

/** Funds that a call is about to take from an account, or to let a delegate take. */
export interface Spend<Id = number> {
  readonly call: 'transfer' | 'transferKeepAlive' | 'forceTransfer' | 'transferApproved' | 'approveTransfer' | 'refund'
  /** Of the call: the owner's own, except that an admin makes `forceTransfer` and a delegate `transferApproved`. */
  readonly origin: Origin
  readonly asset: Id
  readonly owner: AccountId
  /** The receiver or the delegate. Undefined when a refund burns the funds. */
  readonly to: AccountId | undefined
  /** All that leaves, with any dust, or how much the approval rises. */
  readonly amount: bigint
}
