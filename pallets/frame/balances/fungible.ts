import { type AccountId, max, min, saturatingSub, U128_MAX } from '../../../core'
import type { BalancesContext } from './declaration'
import type { Fortitude, Fungible, Precision, Preservation } from './interfaces'
import type { Ledger } from './ledger'

export class FreeBalances implements Fungible {
  readonly existentialDeposit: bigint
  private readonly pallet: BalancesContext

  constructor(private readonly ledger: Ledger) {
    this.pallet = ledger.pallet
    this.existentialDeposit = ledger.existentialDeposit
  }

  totalIssuance(): bigint {
    return this.pallet.storage.TotalIssuance.get()
  }

  free(who: AccountId): bigint {
    return this.ledger.get(who).free
  }

  total(who: AccountId): bigint {
    const { free, reserved } = this.ledger.get(who)
    return min(free + reserved, U128_MAX)
  }

  reducible(who: AccountId, preservation: Preservation, fortitude: Fortitude = 'Polite'): bigint {
    const { free, reserved, frozen } = this.ledger.get(who)
    // Reserved funds count towards what is frozen.
    const frozenFree = fortitude === 'Polite' ? saturatingSub(frozen, reserved) : 0n
    return saturatingSub(free, max(frozenFree, this.#keepsDeposit(who, preservation) ? this.existentialDeposit : 0n))
  }

  ensureCanWithdraw(who: AccountId, amount: bigint, preservation: Preservation): void {
    if (amount === 0n) return
    const { ensure, system } = this.pallet
    const { free, reserved, frozen } = this.ledger.get(who)
    ensure(amount <= this.totalIssuance(), 'Arithmetic.Underflow')
    ensure(amount <= free, 'Token.FundsUnavailable')
    ensure(amount <= this.reducible(who, 'Expendable'), 'Token.Frozen')
    const survives = free - amount >= this.existentialDeposit
    ensure(survives || system.accounts.canRemoveProvider(who), 'Token.OnlyProvider')
    ensure(free - amount + reserved >= frozen, 'Token.Frozen')
    ensure(survives || preservation === 'Expendable', 'Token.NotExpendable')
  }

  ensureCanDeposit(who: AccountId, amount: bigint): void {
    if (amount === 0n) return
    const { free, reserved } = this.ledger.get(who)
    this.pallet.ensure(free + amount >= this.existentialDeposit, 'Token.BelowMinimum')
    this.pallet.ensure(free + amount + reserved <= U128_MAX, 'Arithmetic.Overflow')
  }

  transfer(from: AccountId, to: AccountId, amount: bigint, preservation: Preservation): void {
    this.ensureCanWithdraw(from, amount, preservation)
    this.ensureCanDeposit(to, amount)
    if (from === to) return
    this.decrease(from, amount, preservation)
    this.increase(to, amount, 'BestEffort')
    this.pallet.emit('Transfer', { from, to, amount })
  }

  mint(who: AccountId, amount: bigint): void {
    this.pallet.ensure(this.totalIssuance() + amount <= U128_MAX, 'Arithmetic.Overflow')
    this.ledger.adjustIssuance(this.increase(who, amount, 'Exact'))
    this.pallet.emit('Minted', { who, amount })
  }

  burn(who: AccountId, amount: bigint, preservation: Preservation): void {
    this.pallet.ensure(amount <= this.reducible(who, preservation), 'Token.FundsUnavailable')
    this.pallet.ensure(amount <= this.totalIssuance(), 'Arithmetic.Overflow')
    this.decrease(who, amount, preservation)
    this.destroy(amount)
    this.pallet.emit('Burned', { who, amount })
  }

  withdraw(who: AccountId, amount: bigint, preservation: Preservation): void {
    this.decrease(who, amount, preservation)
    this.pallet.emit('Withdraw', { who, amount })
  }

  deposit(who: AccountId, amount: bigint, precision: Precision): bigint {
    const taken = this.increase(who, amount, precision)
    this.pallet.emit('Deposit', { who, amount: taken })
    return taken
  }

  destroy(amount: bigint): void {
    this.ledger.adjustIssuance(-amount)
  }

  deactivate(amount: bigint): void {
    this.pallet.storage.InactiveIssuance.mutate((inactive) => min(inactive + amount, this.totalIssuance()))
  }

  reactivate(amount: bigint): void {
    this.pallet.storage.InactiveIssuance.mutate((inactive) => saturatingSub(inactive, amount))
  }

  /** With no event of its own, and no change to the issuance. */
  decrease(who: AccountId, amount: bigint, preservation: Preservation, fortitude?: Fortitude): void {
    this.pallet.ensure(amount <= this.reducible(who, preservation, fortitude), 'Token.FundsUnavailable')
    const free = this.free(who) - amount
    this.ledger.update(who, () => ({ free }))
  }

  /** With no event of its own, and no change to the issuance. Returns how much the account took. */
  increase(who: AccountId, amount: bigint, precision: Precision): bigint {
    const before = this.free(who)
    const free = min(before + amount, U128_MAX)
    if (precision === 'Exact') {
      this.pallet.ensure(free === before + amount, 'Arithmetic.Overflow')
      this.pallet.ensure(free >= this.existentialDeposit, 'Token.BelowMinimum')
    }
    if (free < this.existentialDeposit || free === before) return 0n
    this.ledger.update(who, () => ({ free }))
    return free - before
  }

  #keepsDeposit(who: AccountId, preservation: Preservation): boolean {
    const { accounts } = this.pallet.system
    if (preservation === 'Preserve') return true
    return preservation === 'Protect' ? accounts.get(who).providers === 1 : !accounts.canRemoveProvider(who)
  }
}
