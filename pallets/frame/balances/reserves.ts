import { type AccountId, errorOf, type Hex, min, type Reason, saturatingSub, U128_MAX } from '../../../core'
import { amountOf, unlessEmpty, withEntry } from './entries'
import type { FreeBalances } from './fungible'
import type { BalanceStatus, Fortitude, Holds, Precision, Reserves } from './interfaces'
import type { Ledger } from './ledger'

/** How much of the reserved balance may leave the account. */
function removable(ledger: Ledger, who: AccountId, fortitude: Fortitude): bigint {
  const { free, reserved, frozen } = ledger.get(who)
  return fortitude === 'Force' ? reserved : saturatingSub(reserved, saturatingSub(frozen, free))
}

export class ReservedBalances implements Reserves {
  constructor(
    private readonly ledger: Ledger,
    private readonly maxNamed: number,
  ) {}

  reserved(who: AccountId): bigint {
    return this.ledger.get(who).reserved
  }

  reserve(who: AccountId, amount: bigint): void {
    if (amount === 0n) return
    const { ensure, emit } = this.ledger.pallet
    this.ledger.update(who, ({ free, reserved, frozen }) => {
      ensure(amount <= free, 'InsufficientBalance')
      ensure(reserved + amount <= U128_MAX, 'Arithmetic.Overflow')
      ensure(free - amount >= frozen, 'LiquidityRestrictions')
      return { free: free - amount, reserved: reserved + amount }
    })
    emit('Reserved', { who, amount })
  }

  unreserve(who: AccountId, amount: bigint): bigint {
    return this.#reduce(who, amount, 'Unreserved')
  }

  slash(who: AccountId, amount: bigint): bigint {
    return this.#reduce(who, amount, 'Slashed')
  }

  repatriate(from: AccountId, to: AccountId, wanted: bigint, status: BalanceStatus): bigint {
    if (wanted === 0n) return 0n
    const { ledger } = this
    const amount = min(wanted, removable(ledger, from, 'Polite'))
    if (from === to) return wanted - amount + (status === 'Free' ? this.unreserve(from, amount) : 0n)
    const field = status === 'Free' ? 'free' : 'reserved'
    ledger.update(to, (receiver) => {
      ledger.pallet.ensure(!ledger.isEmpty(to), 'DeadAccount')
      ledger.pallet.ensure(receiver[field] + amount <= U128_MAX, 'Arithmetic.Overflow')
      ledger.update(from, ({ reserved }) => ({ reserved: reserved - amount }))
      return { [field]: receiver[field] + amount }
    })
    ledger.pallet.emit('ReserveRepatriated', { from, to, amount, destinationStatus: status })
    return wanted - amount
  }

  reserveNamed(id: Hex, who: AccountId, amount: bigint): void {
    if (amount === 0n) return
    const { storage, ensure } = this.ledger.pallet
    const before = storage.Reserves.get(who)
    const after = withEntry(before, { id, amount: amountOf(before, id) + amount })
    ensure(after.length <= this.maxNamed, 'TooManyReserves')
    this.reserve(who, amount)
    storage.Reserves.set(
      who,
      after.sort((left, right) => (left.id < right.id ? -1 : 1)),
    )
  }

  unreserveNamed(id: Hex, who: AccountId, wanted: bigint): bigint {
    const { storage } = this.ledger.pallet
    const before = storage.Reserves.get(who)
    const attempted = min(wanted, amountOf(before, id))
    const amount = attempted - this.unreserve(who, attempted)
    storage.Reserves.set(who, unlessEmpty(withEntry(before, { id, amount: amountOf(before, id) - amount })))
    return wanted - amount
  }

  #reduce(who: AccountId, wanted: bigint, event: 'Unreserved' | 'Slashed'): bigint {
    const { free, reserved } = this.ledger.get(who)
    if (wanted === 0n || free + reserved === 0n) return wanted
    const amount = min(wanted, reserved)
    const freed = event === 'Unreserved' ? amount : 0n
    const failed = errorOf(() =>
      this.ledger.update(who, (account) => ({
        free: min(account.free + freed, U128_MAX),
        reserved: reserved - amount,
      })),
    )
    if (failed) return wanted
    this.ledger.pallet.emit(event, { who, amount })
    return wanted - amount
  }
}

export class HeldBalances implements Holds {
  constructor(
    private readonly ledger: Ledger,
    private readonly balances: FreeBalances,
  ) {}

  held(reason: Reason, who: AccountId): bigint {
    return amountOf(this.ledger.pallet.storage.Holds.get(who), reason)
  }

  hold(reason: Reason, who: AccountId, amount: bigint): void {
    const { ensure, system } = this.ledger.pallet
    ensure(amount <= this.balances.reducible(who, 'Protect', 'Force'), 'Token.FundsUnavailable')
    ensure(system.accounts.get(who).providers > 0, 'Token.CannotCreateHold')
    this.balances.decrease(who, amount, 'Protect', 'Force')
    if (amount > 0n) this.#change(reason, who, amount)
  }

  release(reason: Reason, who: AccountId, wanted: bigint, precision: Precision): bigint {
    this.ledger.pallet.ensure(!errorOf(() => this.balances.ensureCanDeposit(who, wanted)), 'Token.CannotCreate')
    return this.balances.increase(who, this.#take(reason, who, wanted, precision), 'BestEffort')
  }

  transfer(reason: Reason, from: AccountId, to: AccountId, amount: bigint): void {
    const { ensure } = this.ledger.pallet
    ensure(amount <= removable(this.ledger, from, 'Polite'), 'Token.Frozen')
    ensure(amount <= this.held(reason, from), 'Token.FundsUnavailable')
    ensure(!errorOf(() => this.balances.ensureCanDeposit(to, amount)), 'Token.CannotCreate')
    this.balances.increase(to, this.#take(reason, from, amount, 'Exact'), 'Exact')
  }

  burn(reason: Reason, who: AccountId, wanted: bigint, precision: Precision, fortitude: Fortitude): bigint {
    const allowed = min(wanted, removable(this.ledger, who, fortitude))
    this.ledger.pallet.ensure(precision === 'BestEffort' || allowed === wanted, 'Token.Frozen')
    const amount = this.#take(reason, who, allowed, precision)
    this.balances.destroy(amount)
    return amount
  }

  #take(reason: Reason, who: AccountId, wanted: bigint, precision: Precision): bigint {
    const amount = min(wanted, this.held(reason, who))
    this.ledger.pallet.ensure(precision === 'BestEffort' || amount === wanted, 'Token.FundsUnavailable')
    this.#change(reason, who, -amount)
    return amount
  }

  #change(reason: Reason, who: AccountId, change: bigint): void {
    const { storage, ensure } = this.ledger.pallet
    this.ledger.update(who, ({ reserved }) => {
      ensure(reserved + change <= U128_MAX, 'Arithmetic.Overflow')
      ensure(reserved + change >= 0n, 'Arithmetic.Underflow')
      return { reserved: reserved + change }
    })
    // FRAME leaves an empty list behind.
    storage.Holds.set(who, withEntry(storage.Holds.get(who), { id: reason, amount: this.held(reason, who) + change }))
  }
}
