import { AccountId, Balance, U128_MAX } from '../../../core'
import { call, ensureSigned, type Weights } from '../../../runtime'
import type { FeeManagerConfig } from './config'
import { type FeeManagerContext, pair, type Pool } from './declaration'
import { MIN_LIQUIDITY, rebalanceValue } from './rates'
import type { Vault } from './vault'
import type { WEIGHTS } from './weights'

type Pair = readonly [userToken: number, validatorToken: number]

export function poolCalls(
  { storage, emit, ensure }: FeeManagerContext,
  { fungibles, limits }: FeeManagerConfig,
  vault: Vault,
  weights: Weights<typeof WEIGHTS>,
) {
  function ensureCanProvide(who: AccountId, tokens: Pair, amount: bigint): void {
    ensure(tokens[0] !== tokens[1], 'IdenticalAddresses')
    ensure(amount > 0n, 'InvalidAmount')
    for (const token of tokens) vault.ensureUsd(token)
    // A pool would otherwise let a frozen account trade its way round the freeze.
    for (const token of tokens) ensure(!fungibles.isFrozen(token, who), 'PolicyForbids')
  }

  /** A later deposit is priced as if the pool had been rebalanced first. */
  function sharesFor(amount: bigint, pool: Pool, supply: bigint): { liquidity: bigint; locked: bigint } {
    if (pool.reserveUserToken === 0n && pool.reserveValidatorToken === 0n) {
      return { liquidity: amount / 2n - MIN_LIQUIDITY, locked: MIN_LIQUIDITY }
    }
    const worth = pool.reserveValidatorToken + rebalanceValue(pool.reserveUserToken)
    ensure(worth > 0n, 'DivisionByZero')
    return { liquidity: (amount * supply) / worth, locked: 0n }
  }

  function reservedIn(userToken: number, validatorToken: number): bigint {
    const pending = storage.PendingSwap.get()
    return pending?.userToken === userToken && pending.validatorToken === validatorToken ? pending.amount : 0n
  }

  return {
    mint: call(
      {
        index: 3,
        doc: 'Puts validator tokens into a pool, and gives the shares to `to`.',
        args: { ...pair, amount: Balance, to: AccountId },
        weight: weights.mint,
      },
      (origin, { userToken, validatorToken, amount, to }) => {
        const sender = ensureSigned(origin)
        const tokens: Pair = [userToken, validatorToken]
        ensureCanProvide(sender, tokens, amount)
        const pool = storage.Pools.get(...tokens)
        const supply = storage.TotalSupply.get(...tokens)
        const { liquidity, locked } = sharesFor(amount, pool, supply)
        ensure(liquidity > 0n, 'InsufficientLiquidity')
        ensure(liquidity <= U128_MAX, 'InvalidSwapCalculation')
        vault.receive(validatorToken, sender, amount)
        const reserveValidatorToken = pool.reserveValidatorToken + amount
        ensure(reserveValidatorToken <= U128_MAX, 'InvalidAmount')
        ensure(supply + locked + liquidity <= U128_MAX, 'Arithmetic.Overflow')

        storage.Pools.set(...tokens, { ...pool, reserveValidatorToken })
        storage.TotalSupply.set(...tokens, supply + locked + liquidity)
        storage.LiquidityBalances.mutate(...tokens, to, (held) => held + liquidity)
        emit('Mint', { sender, to, userToken, validatorToken, amountValidatorToken: amount, liquidity })
      },
    ),
    burn: call(
      {
        index: 4,
        doc: 'Gives up shares, and sends their part of both reserves to `to`.',
        args: { ...pair, liquidity: Balance, to: AccountId },
        weight: weights.burn,
      },
      (origin, { userToken, validatorToken, liquidity, to }) => {
        const sender = ensureSigned(origin)
        const tokens: Pair = [userToken, validatorToken]
        ensureCanProvide(sender, tokens, liquidity)
        const kept = storage.LiquidityBalances.get(...tokens, sender) - liquidity
        ensure(kept >= 0n, 'InsufficientLiquidity')
        const pool = storage.Pools.get(...tokens)
        const supply = storage.TotalSupply.get(...tokens)
        const amountUserToken = (liquidity * pool.reserveUserToken) / supply
        const amountValidatorToken = (liquidity * pool.reserveValidatorToken) / supply
        const reserveValidatorToken = pool.reserveValidatorToken - amountValidatorToken
        ensure(reserveValidatorToken >= reservedIn(...tokens), 'InsufficientLiquidity')
        if (to !== sender) {
          limits?.spend(userToken, amountUserToken)
          limits?.spend(validatorToken, amountValidatorToken)
        }

        storage.Pools.set(...tokens, {
          reserveUserToken: pool.reserveUserToken - amountUserToken,
          reserveValidatorToken,
        })
        storage.TotalSupply.set(...tokens, supply - liquidity)
        storage.LiquidityBalances.set(...tokens, sender, kept > 0n ? kept : undefined)
        vault.pay(userToken, to, amountUserToken)
        vault.pay(validatorToken, to, amountValidatorToken)
        emit('Burn', { sender, userToken, validatorToken, amountUserToken, amountValidatorToken, liquidity, to })
      },
    ),
    rebalanceSwap: call(
      {
        index: 5,
        doc: 'Buys user tokens from a pool for `to`, with the caller’s validator tokens.',
        args: { ...pair, amountOut: Balance, to: AccountId },
        weight: weights.rebalanceSwap,
      },
      (origin, { userToken, validatorToken, amountOut, to }) => {
        const swapper = ensureSigned(origin)
        ensure(amountOut > 0n, 'InvalidAmount')
        // One more also when the division is exact, as on Tempo.
        const amountIn = rebalanceValue(amountOut) + 1n
        const pool = storage.Pools.get(userToken, validatorToken)
        const reserveValidatorToken = pool.reserveValidatorToken + amountIn
        ensure(reserveValidatorToken <= U128_MAX, 'InsufficientReserves')
        ensure(amountOut <= pool.reserveUserToken, 'InvalidAmount')

        storage.Pools.set(userToken, validatorToken, {
          reserveUserToken: pool.reserveUserToken - amountOut,
          reserveValidatorToken,
        })
        vault.receive(validatorToken, swapper, amountIn)
        vault.pay(userToken, to, amountOut)
        emit('RebalanceSwap', { userToken, validatorToken, swapper, amountIn, amountOut })
      },
    ),
  }
}
