/** A fee's way: into the vault before dispatch, and after it back to the payer, through a pool and to the author. */
import {
  type AccountId,
  type Call,
  errorOf,
  invalid,
  postpone,
  TransactionPostponed,
  TransactionRefused,
  U128_MAX,
  ZERO_HASH,
} from '../../../core'
import type { FeeCollector, Settlement } from '../../frame/transaction-payment'
import type { FeeManagerConfig } from './config'
import type { FeeManagerContext } from './declaration'
import { swappedFee } from './rates'
import { VAULT, type Vault } from './vault'

/** The custom codes that it refuses a transaction with. Those below 10 are AccountKeychain's. */
const REFUSALS = { InvalidFeeToken: 10, FeeTokenFrozen: 11, InsufficientLiquidity: 12 }

interface Prepaid {
  readonly payer: AccountId
  readonly validator: AccountId
  readonly userToken: number
  readonly validatorToken: number
  readonly maxFee: bigint
}

/** `chosenIn` gives the token that a call makes its caller's choice. */
export function feeCollector(
  { storage, emit, system, runtime }: FeeManagerContext,
  config: FeeManagerConfig,
  vault: Vault,
  chosenIn: (call: Call) => number | undefined,
): FeeCollector {
  const { fungibles, limits, defaultToken } = config

  function take(payer: AccountId, token: number, fee: bigint): void {
    if (!vault.isToken(token) || !config.isUsd(token)) invalid(REFUSALS.InvalidFeeToken)
    if (fungibles.isFrozen(token, payer) || fungibles.isFrozen(token, VAULT)) invalid(REFUSALS.FeeTokenFrozen)
    limits?.spendOnFee(token, fee)
    // The account must stay, since it holds the nonce.
    if (errorOf(() => fungibles.deposit(token, VAULT, fungibles.withdraw(token, payer, fee, 'Preserve'))))
      invalid('Payment')
  }

  /** The transaction pool cannot know the author, so it takes a fee that some validator could be paid. */
  function findValidatorToken(userToken: number, fee: bigint): number {
    const tokenOf = (validator: AccountId): number => storage.ValidatorTokens.get(validator) ?? defaultToken
    const canBePaid = (token: number): boolean =>
      token === userToken || storage.Pools.get(userToken, token).reserveValidatorToken >= swappedFee(fee)
    const author = config.author()
    if (author !== undefined && canBePaid(tokenOf(author))) return tokenOf(author)
    const validators = config.validators()
    const tokens = validators.length > 0 ? validators.map(tokenOf) : [tokenOf(author ?? ZERO_HASH)]
    const token = tokens.find(canBePaid) ?? invalid(REFUSALS.InsufficientLiquidity)
    return author === undefined ? token : postpone(REFUSALS.InsufficientLiquidity)
  }

  function prepay(payer: AccountId, userToken: number, maxFee: bigint): Settlement {
    take(payer, userToken, maxFee)
    const validator = config.author() ?? ZERO_HASH
    const validatorToken = findValidatorToken(userToken, maxFee)
    const growing = [
      storage.CollectedFees.get(validator, validatorToken),
      storage.Pools.get(userToken, validatorToken).reserveUserToken,
    ]
    if (growing.some((amount) => amount + maxFee > U128_MAX)) invalid('Payment')
    if (userToken !== validatorToken) storage.PendingSwap.set({ userToken, validatorToken, amount: swappedFee(maxFee) })
    return (actualFee) => settle({ payer, validator, userToken, validatorToken, maxFee }, actualFee)
  }

  /** Returns how much the payer got. A refund must not bring back an account that the call has ended. */
  function refund(payer: AccountId, token: number, amount: bigint): bigint {
    if (amount === 0n || !system.accounts.exists(payer)) return 0n
    if (errorOf(() => fungibles.giveBack(token, VAULT, payer, amount))) return 0n
    limits?.restore(token, amount)
    return amount
  }

  function swap(userToken: number, validatorToken: number, amountIn: bigint): bigint {
    const amountOut = swappedFee(amountIn)
    const pool = storage.Pools.get(userToken, validatorToken)
    storage.Pools.set(userToken, validatorToken, {
      reserveUserToken: pool.reserveUserToken + amountIn,
      reserveValidatorToken: pool.reserveValidatorToken - amountOut,
    })
    return amountOut
  }

  function settle({ payer, validator, userToken, validatorToken, maxFee }: Prepaid, actualFee: bigint): void {
    storage.PendingSwap.remove()
    const amountIn = maxFee - refund(payer, userToken, maxFee - actualFee)
    if (amountIn === 0n) return
    const amountOut = userToken === validatorToken ? amountIn : swap(userToken, validatorToken, amountIn)
    if (amountOut > 0n) storage.CollectedFees.mutate(validator, validatorToken, (earned) => earned + amountOut)
    emit('FeeCollected', { payer, validator, userToken, validatorToken, amountIn, amountOut })
  }

  function attempt(payer: AccountId, token: number, maxFee: bigint): Settlement | TransactionRefused {
    try {
      return runtime.transaction(() => prepay(payer, token, maxFee))
    } catch (refusal) {
      if (refusal instanceof TransactionRefused) return refusal
      throw refusal
    }
  }

  // A change of token is paid in the new one, so that an account can leave a token that no longer pays.
  return ({ who, call }, maxFee) => {
    const current = storage.UserTokens.get(who) ?? defaultToken
    const chosen = chosenIn(call)
    if (chosen === undefined) return prepay(who, current, maxFee)
    const inChosen = attempt(who, chosen, maxFee)
    if (typeof inChosen === 'function') return inChosen
    const inCurrent = attempt(who, current, maxFee)
    if (typeof inCurrent === 'function') return inCurrent
    throw inChosen instanceof TransactionPostponed ? inChosen : inCurrent
  }
}
