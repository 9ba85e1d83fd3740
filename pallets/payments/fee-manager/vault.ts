import { type AccountId, palletAccount } from '../../../core'
import type { FeeManagerConfig } from './config'
import type { FeeManagerContext } from './declaration'

/** Holds the pools' reserves and the collected fees. */
export const VAULT: AccountId = palletAccount('py/feemg')

/** Which tokens the pallet takes, and moving them in and out. */
export class Vault {
  constructor(
    private readonly pallet: FeeManagerContext,
    private readonly config: FeeManagerConfig,
  ) {}

  /** With a higher minimum balance, small fees could not be paid in and the last of a reserve would be lost as dust. */
  isToken(token: number): boolean {
    return this.config.fungibles.minimumBalance(token) === 1n
  }

  ensureUsd(token: number): void {
    this.pallet.ensure(this.isToken(token), 'InvalidToken')
    this.pallet.ensure(this.config.isUsd(token), 'InvalidCurrency')
  }

  receive(token: number, from: AccountId, amount: bigint): void {
    this.config.fungibles.transfer(token, from, VAULT, amount, 'Expendable')
    this.config.limits?.spend(token, amount)
  }

  pay(token: number, to: AccountId, amount: bigint): void {
    if (amount > 0n) this.config.fungibles.transfer(token, VAULT, to, amount, 'Expendable')
  }
}
