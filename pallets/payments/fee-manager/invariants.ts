import { sum } from '../../../core'
import type { Fungibles } from '../../frame/assets'
import type { FeeManagerContext } from './declaration'
import { MIN_LIQUIDITY } from './rates'
import { VAULT } from './vault'

export function checkInvariants({ storage }: FeeManagerContext, fungibles: Fungibles): void {
  if (storage.PendingSwap.has()) throw new Error('liquidity is reserved outside a transaction')
  const owed = new Map<number, bigint>()
  const owe = (token: number, amount: bigint): void => void owed.set(token, (owed.get(token) ?? 0n) + amount)
  for (const [[, token], amount] of storage.CollectedFees.entries()) owe(token, amount)
  for (const [[userToken, validatorToken], pool] of storage.Pools.entries()) {
    owe(userToken, pool.reserveUserToken)
    owe(validatorToken, pool.reserveValidatorToken)
  }
  // It may hold more: anybody can send it tokens.
  for (const [token, amount] of owed) {
    if (fungibles.balance(token, VAULT) < amount)
      throw new Error(`the pallet holds less of token ${token} than it owes`)
  }
  for (const [tokens, supply] of storage.TotalSupply.entries()) {
    if (sum(storage.LiquidityBalances.values(...tokens)) + MIN_LIQUIDITY !== supply) {
      throw new Error(`the pool from token ${tokens.join(' to ')} miscounts its shares`)
    }
  }
}
