import { type AccountData, type AccountId, EMPTY_ACCOUNT_DATA, max, min, U128_MAX } from '../../../core'
import type { BalancesContext } from './declaration'

const CURRENT_RULES = EMPTY_ACCOUNT_DATA.flags

function needsConsumer({ reserved, frozen }: AccountData): boolean {
  return reserved > 0n || frozen > 0n
}

/** The one place that writes a balance. It keeps reference counts right, and creates and reaps accounts. */
export class Ledger {
  constructor(
    readonly pallet: BalancesContext,
    readonly existentialDeposit: bigint,
  ) {}

  get(who: AccountId): AccountData {
    return this.pallet.system.accounts.get(who).data
  }

  isEmpty(who: AccountId): boolean {
    const { free, reserved, frozen, flags } = this.get(who)
    return free === 0n && reserved === 0n && frozen === 0n && flags === CURRENT_RULES
  }

  /** Saturates. */
  adjustIssuance(change: bigint): void {
    const { TotalIssuance } = this.pallet.storage
    if (change !== 0n) TotalIssuance.set(min(max(TotalIssuance.get() + change, 0n), U128_MAX))
  }

  /** Moves an account from before holds and freezes to the current rules. Returns whether it needed that. */
  upgrade(who: AccountId): boolean {
    const { accounts } = this.pallet.system
    const old = this.get(who)
    if (old.flags & CURRENT_RULES) return false
    let { free } = old
    if (old.reserved > 0n && old.frozen === 0n) {
      if (accounts.get(who).providers === 0) {
        free = max(free, this.existentialDeposit)
        accounts.addProvider(who)
      }
      accounts.addConsumerWithoutLimit(who)
    }
    accounts.setData(who, { ...old, free, flags: old.flags | CURRENT_RULES })
    this.pallet.emit('Upgraded', { who })
    return true
  }

  /** `change` gives the fields that change, or fails. */
  update(who: AccountId, change: (before: AccountData) => Partial<AccountData>): void {
    const { emit, system, runtime } = this.pallet
    this.upgrade(who)
    const isNew = this.isEmpty(who)
    const before = this.get(who)
    const after = { ...before, ...change(before) }
    // A caller may go on after a failure, and must not find half of the counts changed.
    runtime.transaction(() => this.#updateReferences(who, before, after))

    const isReaped = after.free < this.existentialDeposit && after.reserved === 0n
    system.accounts.setData(who, isReaped ? EMPTY_ACCOUNT_DATA : after)
    if (isNew) emit('Endowed', { account: who, freeBalance: after.free })
    if (isReaped && after.free > 0n) {
      emit('DustLost', { account: who, amount: after.free })
      this.adjustIssuance(-after.free)
    }
  }

  /** The existential deposit is a provider. Whatever is reserved or frozen is one consumer. */
  #updateReferences(who: AccountId, before: AccountData, after: AccountData): void {
    const { accounts } = this.pallet.system
    const provided = before.free >= this.existentialDeposit
    const provides = after.free >= this.existentialDeposit
    if (provides && !provided) accounts.addProvider(who)
    if (!needsConsumer(after)) {
      if (needsConsumer(before)) accounts.removeConsumer(who)
    } else if (!needsConsumer(before) || accounts.get(who).consumers === 0) {
      accounts.addConsumer(who)
    }
    if (provided && !provides) accounts.removeProvider(who)
  }
}
