import { AccountId, Balance, sum } from '../../../core'
import { constant, genesis, ownCall } from '../../../runtime'
import type { Fungibles } from '../../frame/assets'
import { feeCollector } from './collector'
import type { FeeManagerConfig } from './config'
import { declared, type FeeManagerContext, Token } from './declaration'
import { feeCalls } from './fee-calls'
import { poolCalls } from './pool-calls'
import { FEE_SWAP_RATE, MIN_LIQUIDITY, REBALANCE_RATE, SCALE } from './rates'
import { VAULT, Vault } from './vault'
import { WEIGHTS } from './weights'

function checkInvariants({ storage }: FeeManagerContext, fungibles: Fungibles): void {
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

/** Give its `collector` to TransactionPayment, which prices the fees. */
export const FeeManager = declared.implement((pallet, config: FeeManagerConfig) => {
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const vault = new Vault(pallet, config)
  const calls = { ...feeCalls(pallet, config, vault, weights), ...poolCalls(pallet, config, vault, weights) }
  const collector = feeCollector(pallet, config, vault, (candidate) => {
    const call = ownCall(pallet, calls, candidate)
    return call?.name === 'setUserToken' ? call.args.token : undefined
  })

  return {
    calls,
    constants: {
      DefaultToken: constant(Token, config.defaultToken, 'The token of payers and validators that have not chosen.'),
      Account: constant(AccountId, VAULT, 'Holds the pools’ reserves and the collected fees.'),
      FeeSwapRate: constant(Balance, FEE_SWAP_RATE, 'The validator tokens that `Scale` user tokens of fees become.'),
      RebalanceRate: constant(
        Balance,
        REBALANCE_RATE,
        'The validator tokens that buy `Scale` user tokens from a pool.',
      ),
      Scale: constant(Balance, SCALE, 'What the rates are parts of.'),
      MinLiquidity: constant(Balance, MIN_LIQUIDITY, 'The shares of each pool that stay locked.'),
    },
    // So that the account can hold tokens that are not sufficient.
    genesis: genesis({}, {}, () => pallet.system.accounts.addProvider(VAULT)),
    hooks: { tryState: () => checkInvariants(pallet, config.fungibles) },
    provides: { collector },
  }
})
