import { type AccountId, errorOf } from '../../../core'
import type { Preservation } from '../balances'
import type { AssetDescription, Fungibles } from './interfaces'
import type { Ledger } from './ledger'
import type { AssetDetails } from './types'

export class AssetBalances<Id> implements Fungibles<Id> {
  constructor(private readonly ledger: Ledger<Id>) {}

  exists(asset: Id): boolean {
    return this.ledger.pallet.storage.Asset.has(asset)
  }

  isSufficient(asset: Id): boolean {
    return this.#find(asset)?.isSufficient ?? false
  }

  isFrozen(asset: Id, who: AccountId): boolean {
    const account = this.ledger.pallet.storage.Account.get(asset, who)
    return (this.#find(asset)?.status ?? 'Live') !== 'Live' || (account?.status ?? 'Liquid') !== 'Liquid'
  }

  metadata(asset: Id): AssetDescription {
    const { name, symbol, decimals } = this.ledger.pallet.storage.Metadata.get(asset)
    return { name, symbol, decimals }
  }

  totalIssuance(asset: Id): bigint {
    return this.#find(asset)?.supply ?? 0n
  }

  minimumBalance(asset: Id): bigint {
    return this.#find(asset)?.minBalance ?? 0n
  }

  balance(asset: Id, who: AccountId): bigint {
    return this.ledger.pallet.storage.Account.get(asset, who)?.balance ?? 0n
  }

  reducible(asset: Id, who: AccountId, preservation: Preservation): bigint {
    let amount = 0n
    errorOf(() => (amount = this.ledger.reducible(asset, who, preservation !== 'Expendable')))
    return amount
  }

  ensureCanWithdraw(asset: Id, who: AccountId, amount: bigint, preservation: Preservation): void {
    const { storage, ensure, fail } = this.ledger.pallet
    const { supply, status, minBalance } = this.ledger.token(asset)
    ensure(amount <= supply, 'Arithmetic.Underflow')
    ensure(status !== 'Frozen', 'Token.Frozen')
    if (amount === 0n) return
    const account = storage.Account.get(asset, who) ?? fail('Token.FundsUnavailable')
    ensure(account.status === 'Liquid', 'Token.Frozen')
    const rest = account.balance - amount
    ensure(rest >= 0n, 'Token.FundsUnavailable')
    ensure(rest >= (this.ledger.lockedFloor(asset, who) ?? 0n), 'Token.Frozen')
    ensure(rest >= minBalance || preservation === 'Expendable', 'Token.NotExpendable')
    this.ledger.liveAsset(asset)
  }

  ensureCanDeposit(asset: Id, who: AccountId, amount: bigint): void {
    this.ledger.ensureCanCredit(asset, who, amount)
    if (amount > 0n) this.ledger.liveAsset(asset)
  }

  transfer(asset: Id, from: AccountId, to: AccountId, amount: bigint, preservation: Preservation): void {
    const { ledger } = this
    this.ensureCanWithdraw(asset, from, amount, preservation)
    this.ensureCanDeposit(asset, to, amount)
    if (from === to) return
    const taken = ledger.withDust(asset, from, amount)
    ledger.debit(asset, from, taken)
    ledger.credit(asset, to, amount)
    ledger.changeSupply(asset, amount - taken)
    ledger.pallet.emit('Transferred', { assetId: asset, from, to, amount })
  }

  mint(asset: Id, who: AccountId, amount: bigint): void {
    this.ledger.ensureCanIssue(asset, amount)
    this.#add(asset, who, amount)
    this.ledger.changeSupply(asset, amount)
    this.ledger.pallet.emit('Issued', { assetId: asset, owner: who, amount })
  }

  burn(asset: Id, who: AccountId, amount: bigint, preservation: Preservation): bigint {
    this.ledger.pallet.ensure(amount <= this.reducible(asset, who, preservation), 'Token.FundsUnavailable')
    const balance = this.#take(asset, who, amount, preservation)
    this.destroy(asset, balance)
    this.ledger.pallet.emit('Burned', { assetId: asset, owner: who, balance })
    return balance
  }

  withdraw(asset: Id, who: AccountId, amount: bigint, preservation: Preservation): bigint {
    const taken = this.#take(asset, who, amount, preservation)
    this.ledger.pallet.emit('Withdrawn', { assetId: asset, who, amount: taken })
    return taken
  }

  deposit(asset: Id, who: AccountId, amount: bigint): void {
    this.#add(asset, who, amount)
    this.ledger.pallet.emit('Deposited', { assetId: asset, who, amount })
  }

  giveBack(asset: Id, from: AccountId, to: AccountId, amount: bigint): void {
    const { ledger } = this
    const { storage, ensure, emit } = ledger.pallet
    ledger.lastingAsset(asset)
    ensure(amount <= this.balance(asset, from), 'BalanceLow')
    if (!storage.Account.has(asset, to)) ledger.ensureCanCredit(asset, to, amount)
    const taken = ledger.withDust(asset, from, amount)
    ledger.credit(asset, to, amount)
    ledger.debit(asset, from, taken)
    ledger.changeSupply(asset, amount - taken)
    emit('Withdrawn', { assetId: asset, who: from, amount: taken })
    emit('Deposited', { assetId: asset, who: to, amount })
  }

  destroy(asset: Id, amount: bigint): void {
    this.ledger.changeSupply(asset, -amount)
  }

  #find(asset: Id): AssetDetails | undefined {
    return this.ledger.pallet.storage.Asset.get(asset)
  }

  #add(asset: Id, who: AccountId, amount: bigint): void {
    if (amount > 0n) this.ensureCanDeposit(asset, who, amount)
    this.ledger.credit(asset, who, amount)
  }

  #take(asset: Id, who: AccountId, amount: bigint, preservation: Preservation): bigint {
    const taken = this.ledger.prepareDebit(asset, who, amount, preservation !== 'Expendable')
    this.ledger.debit(asset, who, taken)
    return taken
  }
}
