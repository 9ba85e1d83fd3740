import { type AccountId, min, saturatingSub, U128_MAX } from '../../../core'
import type { SharedConfig, SpendRules } from './config'
import type { AssetsContext } from './declaration'
import type { AssetAccount, AssetDetails, ExistenceReason } from './types'

/** Assets and their accounts. `credit` and `debit` check nothing and leave the supply alone: callers see to both. */
export class Ledger<Id> {
  constructor(
    readonly pallet: AssetsContext<Id>,
    readonly config: SharedConfig<Id> & SpendRules<Id>,
  ) {}

  asset(id: Id): AssetDetails {
    return this.pallet.storage.Asset.get(id) ?? this.pallet.fail('Unknown')
  }

  liveAsset(id: Id): AssetDetails {
    const asset = this.asset(id)
    this.pallet.ensure(asset.status === 'Live', 'AssetNotLive')
    return asset
  }

  /** Live or frozen. */
  lastingAsset(id: Id): AssetDetails {
    const asset = this.asset(id)
    this.pallet.ensure(asset.status !== 'Destroying', 'IncorrectStatus')
    return asset
  }

  /** The asset as a check of a deposit or a withdrawal finds it. */
  token(id: Id): AssetDetails {
    return this.pallet.storage.Asset.get(id) ?? this.pallet.fail('Token.UnknownAsset')
  }

  account(id: Id, who: AccountId): AssetAccount {
    return this.pallet.storage.Account.get(id, who) ?? this.pallet.fail('NoAccount')
  }

  update(id: Id, changes: Partial<AssetDetails>): void {
    this.pallet.storage.Asset.set(id, { ...this.asset(id), ...changes })
  }

  count(id: Id, counter: 'accounts' | 'sufficients' | 'approvals', change: number): void {
    this.update(id, { [counter]: Math.max(this.asset(id)[counter] + change, 0) })
  }

  changeSupply(id: Id, change: bigint): void {
    const asset = this.pallet.storage.Asset.get(id)
    if (asset && change !== 0n) this.update(id, { supply: saturatingSub(asset.supply, -change) })
  }

  ensureCanCreate(id: Id, minBalance: bigint): void {
    this.pallet.ensure(!this.pallet.storage.Asset.has(id), 'InUse')
    this.pallet.ensure(minBalance > 0n, 'MinBalanceZero')
  }

  ensureCanCredit(id: Id, who: AccountId, amount: bigint): void {
    const { storage, ensure, system } = this.pallet
    const { minBalance, isSufficient } = this.token(id)
    const account = storage.Account.get(id, who)
    if (account) {
      ensure(account.status !== 'Blocked', 'Token.Blocked')
      ensure(account.balance + amount <= U128_MAX, 'Arithmetic.Overflow')
    } else {
      ensure(amount >= minBalance, 'Token.BelowMinimum')
      // One consumer stays spare, so that unwanted assets cannot keep an account from reserving.
      ensure(isSufficient || system.accounts.canAddConsumers(who, 2), 'Token.CannotCreate')
    }
  }

  ensureCanIssue(id: Id, amount: bigint): void {
    const supply = this.pallet.storage.Asset.get(id)?.supply ?? 0n
    this.pallet.ensure(supply + amount <= U128_MAX, 'Arithmetic.Overflow')
  }

  /** Fails if the account cannot spend at all. */
  reducible(id: Id, who: AccountId, keepAlive: boolean): bigint {
    const { minBalance, supply } = this.liveAsset(id)
    const { balance, status } = this.account(id, who)
    this.pallet.ensure(status === 'Liquid', 'Frozen')
    const kept = this.lockedFloor(id, who) ?? (keepAlive ? minBalance : 0n)
    return min(saturatingSub(balance, kept), supply)
  }

  /** What must stay in the account, if another pallet has locked some of it. */
  lockedFloor(id: Id, who: AccountId): bigint | undefined {
    const frozen = this.config.frozenBalance?.(id, who)
    if (frozen === undefined) return undefined
    const floor = frozen + this.asset(id).minBalance
    this.pallet.ensure(floor <= U128_MAX, 'Arithmetic.Overflow')
    return floor
  }

  /** What leaves the account if `amount` is taken: everything, if less than the minimum would stay. */
  withDust(id: Id, who: AccountId, amount: bigint): bigint {
    if (amount === 0n) return 0n
    const { balance } = this.account(id, who)
    return balance - amount < this.asset(id).minBalance ? balance : amount
  }

  /** Like `withDust`, but fails unless the account can spare `amount`. */
  prepareDebit(id: Id, who: AccountId, amount: bigint, keepAlive: boolean): bigint {
    if (amount > 0n) this.pallet.ensure(amount <= this.reducible(id, who, keepAlive), 'BalanceLow')
    return this.withDust(id, who, amount)
  }

  credit(id: Id, who: AccountId, amount: bigint): void {
    if (amount === 0n) return
    const { Account } = this.pallet.storage
    const account = Account.get(id, who) ?? this.open(id, who, this.#addReference(id, who))
    Account.set(id, who, { ...account, balance: account.balance + amount })
  }

  /** An account that this empties is closed, unless a deposit keeps it open. */
  debit(id: Id, who: AccountId, amount: bigint): void {
    if (amount === 0n) return
    const account = this.account(id, who)
    const balance = account.balance - amount
    const hasDeposit = account.reason.type === 'DepositHeld' || account.reason.type === 'DepositFrom'
    if (hasDeposit || balance >= this.asset(id).minBalance)
      this.pallet.storage.Account.set(id, who, { ...account, balance })
    else this.close(id, who)
  }

  open(id: Id, who: AccountId, reason: ExistenceReason): AssetAccount {
    const account: AssetAccount = { balance: 0n, status: 'Liquid', reason, extra: undefined }
    this.pallet.storage.Account.set(id, who, account)
    this.count(id, 'accounts', 1)
    return account
  }

  /** Removes the account with whatever it holds, and gives back its reference or its deposit. */
  close(id: Id, who: AccountId): void {
    const { storage, system } = this.pallet
    const { reason } = this.account(id, who)
    if (reason.type === 'DepositHeld') this.config.currency.unreserve(who, reason.value)
    if (reason.type === 'DepositFrom') this.config.currency.unreserve(...reason.value)
    if (reason.type === 'Consumer') system.accounts.removeConsumer(who)
    if (reason.type === 'Sufficient') {
      system.accounts.removeSufficient(who)
      this.count(id, 'sufficients', -1)
    }
    storage.Account.remove(id, who)
    this.count(id, 'accounts', -1)
    this.config.onAccountClosed?.(id, who)
  }

  /** Gives the owner its deposit back. */
  removeApproval(id: Id, owner: AccountId, delegate: AccountId): void {
    const { deposit } = this.pallet.storage.Approvals.take(id, owner, delegate) ?? this.pallet.fail('Unknown')
    this.config.currency.unreserve(owner, deposit)
    this.count(id, 'approvals', -1)
  }

  #addReference(id: Id, who: AccountId): ExistenceReason {
    const { accounts } = this.pallet.system
    if (!this.asset(id).isSufficient) {
      accounts.addConsumer(who)
      return { type: 'Consumer' }
    }
    accounts.addSufficient(who)
    this.count(id, 'sufficients', 1)
    return { type: 'Sufficient' }
  }
}
