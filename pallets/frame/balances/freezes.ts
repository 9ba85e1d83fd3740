import { type AccountId, DispatchFailure, errorOf, type Hex, max, type Reason } from '../../../core'
import { amountOf, unlessEmpty, withEntry } from './entries'
import type { Freezes, LockReasons, Locks } from './interfaces'
import type { Ledger } from './ledger'

type Amounts = readonly { readonly amount: bigint }[]

/** Sets the frozen balance to the largest of the locks and freezes, and emits how it moved. */
function refreeze(ledger: Ledger, who: AccountId, all: Amounts, cause: 'Lock' | 'Freeze'): void {
  const before = ledger.get(who).frozen
  const frozen = all.reduce((largest, { amount }) => max(largest, amount), 0n)
  const error = errorOf(() => ledger.update(who, () => ({ frozen })))
  // Setting a lock cannot fail, not even on an account that does not exist.
  if (error && cause === 'Freeze') throw new DispatchFailure(error)
  const [rose, fell] = EVENTS[cause]
  if (frozen > before) ledger.pallet.emit(rose, { who, amount: frozen - before })
  if (frozen < before) ledger.pallet.emit(fell, { who, amount: before - frozen })
}

const EVENTS = { Lock: ['Locked', 'Unlocked'], Freeze: ['Frozen', 'Thawed'] } as const

export class FrozenBalances implements Freezes {
  constructor(
    private readonly ledger: Ledger,
    private readonly maxFreezes: number,
  ) {}

  frozen(reason: Reason, who: AccountId): bigint {
    return amountOf(this.ledger.pallet.storage.Freezes.get(who), reason)
  }

  set(reason: Reason, who: AccountId, amount: bigint): void {
    const { storage, ensure } = this.ledger.pallet
    const freezes = withEntry(storage.Freezes.get(who), { id: reason, amount })
    ensure(freezes.length <= this.maxFreezes, 'TooManyFreezes')
    refreeze(this.ledger, who, [...freezes, ...storage.Locks.get(who)], 'Freeze')
    storage.Freezes.set(who, unlessEmpty(freezes))
  }

  extend(reason: Reason, who: AccountId, amount: bigint): void {
    if (amount > 0n) this.set(reason, who, max(amount, this.frozen(reason, who)))
  }
}

export class LockedBalances implements Locks {
  constructor(private readonly ledger: Ledger) {}

  set(id: Hex, who: AccountId, amount: bigint, reasons: LockReasons): void {
    const { storage } = this.ledger.pallet
    const locks = withEntry(storage.Locks.get(who), { id, amount, reasons })
    refreeze(this.ledger, who, [...locks, ...storage.Freezes.get(who)], 'Lock')
    storage.Locks.set(who, unlessEmpty(locks))
  }

  extend(id: Hex, who: AccountId, amount: bigint, reasons: LockReasons): void {
    if (amount === 0n) return
    const old = this.ledger.pallet.storage.Locks.get(who).find((lock) => lock.id === id) ?? { amount, reasons }
    this.set(id, who, max(amount, old.amount), old.reasons === reasons ? reasons : 'All')
  }
}
