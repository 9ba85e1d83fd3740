import { type AccountData, type AccountId, type AccountInfo, U32_MAX } from '../../../core'
import type { Accounts } from '../../../runtime'
import type { SystemContext } from './declaration'

function isAlive({ providers, sufficients }: AccountInfo): boolean {
  return providers > 0 || sufficients > 0
}

export class SystemAccounts implements Accounts {
  constructor(
    private readonly pallet: SystemContext,
    private readonly maxConsumers: number,
  ) {}

  get(who: AccountId): AccountInfo {
    return this.pallet.storage.Account.get(who)
  }

  all(): Iterable<AccountInfo> {
    return this.pallet.storage.Account.values()
  }

  exists(who: AccountId): boolean {
    return this.pallet.storage.Account.has(who)
  }

  setData(who: AccountId, data: AccountData): void {
    const account = this.get(who)
    this.pallet.storage.Account.set(who, isAlive(account) ? { ...account, data } : undefined)
  }

  incrementNonce(who: AccountId): void {
    this.#count(who, 'nonce', 1)
  }

  addProvider(who: AccountId): void {
    this.#addReference(who, 'providers')
  }

  canRemoveProvider(who: AccountId): boolean {
    const { consumers, providers } = this.get(who)
    return consumers === 0 || providers > 1
  }

  removeProvider(who: AccountId): void {
    if (!this.exists(who)) return
    this.pallet.ensure(this.canRemoveProvider(who), 'ConsumerRemaining')
    const { providers, sufficients } = this.get(who)
    if (providers <= 1 && sufficients === 0) this.#kill(who)
    else this.#count(who, 'providers', -1)
  }

  addSufficient(who: AccountId): void {
    this.#addReference(who, 'sufficients')
  }

  removeSufficient(who: AccountId): void {
    if (!this.exists(who)) return
    const { providers, sufficients } = this.get(who)
    if (sufficients <= 1 && providers === 0) this.#kill(who)
    else this.#count(who, 'sufficients', -1)
  }

  canAddConsumers(who: AccountId, count: number): boolean {
    const { providers, consumers } = this.get(who)
    return providers > 0 && consumers + count <= this.maxConsumers
  }

  addConsumer(who: AccountId): void {
    this.pallet.ensure(this.get(who).providers > 0, 'NoProviders')
    this.pallet.ensure(this.canAddConsumers(who, 1), 'TooManyConsumers')
    this.#count(who, 'consumers', 1)
  }

  addConsumerWithoutLimit(who: AccountId): void {
    this.pallet.ensure(this.get(who).providers > 0, 'NoProviders')
    this.#count(who, 'consumers', 1)
  }

  removeConsumer(who: AccountId): void {
    this.#count(who, 'consumers', -1)
  }

  #addReference(who: AccountId, kind: 'providers' | 'sufficients'): void {
    if (!isAlive(this.get(who))) this.pallet.emit('NewAccount', { account: who })
    this.#count(who, kind, 1)
  }

  #count(who: AccountId, counter: Exclude<keyof AccountInfo, 'data'>, step: 1 | -1): void {
    const account = { ...this.get(who) }
    account[counter] = Math.min(Math.max(account[counter] + step, 0), U32_MAX)
    this.pallet.storage.Account.set(who, account)
  }

  #kill(who: AccountId): void {
    this.pallet.storage.Account.remove(who)
    this.pallet.emit('KilledAccount', { account: who })
  }
}
