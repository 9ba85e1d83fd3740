import {
  AccountId,
  alias,
  Balance,
  blake2_128Concat,
  doubleMap,
  map,
  nMap,
  struct,
  u32,
  value,
  type Value,
} from '../../../core'
import { type ContextOf, definePallet, event } from '../../../runtime'

export const Token = alias('AssetId', u32)
export const pair = { userToken: Token, validatorToken: Token }

const Pool = struct('pallet_fee_manager::Pool', { reserveUserToken: Balance, reserveValidatorToken: Balance })
export type Pool = Value<typeof Pool>

const Reservation = struct('pallet_fee_manager::Reservation', { ...pair, amount: Balance })

const byAccount = blake2_128Concat(AccountId)
const byToken = blake2_128Concat(Token)

export const declared = definePallet('FeeManager', {
  doc: 'Takes fees in the payer’s stablecoin, and swaps them into the block author’s.',
  storage: {
    UserTokens: map(byAccount, Token, { doc: 'What each account pays its fees in, if it has chosen.' }),
    ValidatorTokens: map(byAccount, Token, { doc: 'What each validator earns its fees in, if it has chosen.' }),
    CollectedFees: doubleMap(byAccount, byToken, Balance, {
      default: 0n,
      doc: 'What each validator has earned of each token, and has not been paid yet.',
    }),
    Pools: doubleMap(byToken, byToken, Pool, {
      default: { reserveUserToken: 0n, reserveValidatorToken: 0n },
      doc: 'The reserves that swap fees one way, by user token and validator token.',
    }),
    TotalSupply: doubleMap(byToken, byToken, Balance, {
      default: 0n,
      doc: 'Each pool’s shares, with the locked ones.',
    }),
    LiquidityBalances: nMap([byToken, byToken, byAccount], Balance, {
      default: 0n,
      doc: 'Each account’s shares of each pool.',
    }),
    PendingSwap: value(Reservation, {
      doc: 'The validator tokens that the running transaction’s fee may need. It is empty between transactions.',
    }),
  },
  events: {
    UserTokenSet: event('An account pays its fees in this token.', { user: AccountId, token: Token }),
    ValidatorTokenSet: event('A validator earns its fees in this token.', { validator: AccountId, token: Token }),
    FeesDistributed: event('A validator was paid what it had earned.', {
      validator: AccountId,
      token: Token,
      amount: Balance,
    }),
    Mint: event('A deposit bought shares of a pool.', {
      sender: AccountId,
      to: AccountId,
      ...pair,
      amountValidatorToken: Balance,
      liquidity: Balance,
    }),
    Burn: event('Shares of a pool were paid out.', {
      sender: AccountId,
      ...pair,
      amountUserToken: Balance,
      amountValidatorToken: Balance,
      liquidity: Balance,
      to: AccountId,
    }),
    RebalanceSwap: event('User tokens were bought from a pool.', {
      ...pair,
      swapper: AccountId,
      amountIn: Balance,
      amountOut: Balance,
    }),
    FeeCollected: event('A payer gave `amountIn` of the user token, and the author earned `amountOut` of its own.', {
      payer: AccountId,
      validator: AccountId,
      ...pair,
      amountIn: Balance,
      amountOut: Balance,
    }),
  },
  errors: {
    InvalidToken: 'There is no such asset, or its minimum balance is above 1.',
    InvalidCurrency: 'The token is not worth one US dollar.',
    CannotChangeWithinBlock: 'A validator cannot change its token in a block of its own.',
    PolicyForbids: 'One of the pool’s tokens is frozen, for the caller or for all.',
    IdenticalAddresses: 'A pool has two different tokens.',
    InvalidAmount: 'The amount is zero, or more than the pool can give or hold.',
    InsufficientLiquidity: 'The deposit buys no share, the caller has too few, or the pending fee needs the reserve.',
    InsufficientReserves: 'The pool’s reserve cannot hold what the swap brings.',
    DivisionByZero: 'The pool has shares, and its reserves are worth nothing.',
    InvalidSwapCalculation: 'The deposit would buy more shares than can be counted.',
  },
})

export type FeeManagerContext = ContextOf<typeof declared>
