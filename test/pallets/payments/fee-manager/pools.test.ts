import { alice, bob, dave, eve } from '../../../..'
import { U128_MAX } from '../../../../core'
import { addPool, addToken, ALPHA, balance, BETA, newPayments, type Payments } from '../../../support/payments'
import { succeeded } from '../../../support/receipts'

let chain: Payments
beforeEach(async () => void (chain = await newPayments()))

const pair = { userToken: BETA, validatorToken: ALPHA }
const pool = () => chain.query.FeeManager.Pools(BETA, ALPHA)
const supply = () => chain.query.FeeManager.TotalSupply(BETA, ALPHA)
const shares = (who) => chain.query.FeeManager.LiquidityBalances(BETA, ALPHA, who.id)
const holdings = (who) => [balance(chain, BETA, who.id), balance(chain, ALPHA, who.id)]

/** With no fee, so that the numbers are the call's own. */
const run = (name: 'mint' | 'burn' | 'rebalanceSwap', args, caller = alice) =>
  chain.dispatch(caller.id, chain.tx.FeeManager[name]({ ...pair, to: caller.id, ...args }))

function errorOf(...call: Parameters<typeof run>) {
  const before = chain.produceBlock().hash
  const { error } = run(...call)
  if (error) expect(chain.changes(before).filter(({ item }) => /^(Assets|FeeManager)/.test(item ?? ''))).toEqual([])
  return error?.replace('FeeManager.', '')
}

const setPool = (reserveUserToken: bigint, reserveValidatorToken: bigint, total = supply()) =>
  chain.edit(({ storage }) => {
    storage.FeeManager.Pools.set(BETA, ALPHA, { reserveUserToken, reserveValidatorToken })
    storage.FeeManager.TotalSupply.set(BETA, ALPHA, total)
  })

/** 500,000 shares of a pool that has swapped 100,001 in fees. */
function usedPool() {
  addPool(chain, BETA, ALPHA, 1_000_000n)
  setPool(100_001n, 900_300n)
  chain.edit(({ pallets }) => pallets.Assets.fungibles.mint(BETA, chain.constants.FeeManager.Account, 100_001n))
}

describe('mint', () => {
  test('the first deposit mints half of itself, of which 1,000 stay locked', () => {
    const [beta, alpha] = holdings(alice)
    expect(run('mint', { amount: 10_001n, to: bob.id }).event('FeeManager.Mint')).toEqual({
      ...pair,
      sender: alice.id,
      to: bob.id,
      amountValidatorToken: 10_001n,
      liquidity: 4000n,
    })
    expect([shares(bob), shares(alice), supply()]).toEqual([4000n, 0n, 5000n])
    expect(chain.query.FeeManager.Pools.entries()).toEqual([
      [[BETA, ALPHA], { reserveUserToken: 0n, reserveValidatorToken: 10_001n }],
    ])
    expect(holdings(alice)).toEqual([beta, alpha - 10_001n])
  })

  test('a deposit must buy a share', () => {
    expect([1n, 2001n, 2002n, 1n].map((amount) => errorOf('mint', { amount }))).toEqual([
      'InsufficientLiquidity',
      'InsufficientLiquidity',
      undefined,
      'InsufficientLiquidity',
    ])
  })

  test('a later deposit values the user tokens at 9985 for 10000', () => {
    usedPool()
    // 300,000 × 500,000 / (900,300 + 99,850)
    succeeded(run('mint', { amount: 300_000n }, bob))
    expect([shares(bob), supply(), pool().reserveValidatorToken]).toEqual([149_977n, 649_977n, 1_200_300n])
  })

  test('needs the funds', () => {
    addToken(chain, 3)
    expect(errorOf('mint', { validatorToken: 3, amount: 5000n }, bob)).toBe('Token.FundsUnavailable')
  })

  test.each([
    ['DivisionByZero', [1n, 0n, 2000n]],
    ['InvalidSwapCalculation', [0n, 1n, U128_MAX / 2n]],
    ['InvalidAmount', [0n, U128_MAX, U128_MAX / 2n]],
    ['Arithmetic.Overflow', [0n, 10_000n, U128_MAX]],
  ])('a pool at the edge of its numbers gives %s', (error, state) => {
    setPool(...state)
    expect(errorOf('mint', { amount: 5000n })).toBe(error)
  })
})

describe('burn', () => {
  test('pays its part of both reserves, rounded down', () => {
    usedPool()
    const [beta, alpha] = holdings(eve)
    expect(run('burn', { liquidity: 166_667n, to: eve.id }).event('FeeManager.Burn')).toEqual({
      ...pair,
      sender: alice.id,
      to: eve.id,
      liquidity: 166_667n,
      amountUserToken: 33_333n,
      amountValidatorToken: 300_100n,
    })
    expect(holdings(eve)).toEqual([beta + 33_333n, alpha + 300_100n])
    expect(pool()).toEqual({ reserveUserToken: 66_668n, reserveValidatorToken: 600_200n })
    expect([shares(alice), supply()]).toEqual([332_333n, 333_333n])
  })

  test('takes only the caller’s own shares, and leaves the locked ones', () => {
    addPool(chain, BETA, ALPHA, 10_000n)
    expect([errorOf('burn', { liquidity: 1n }, bob), errorOf('burn', { liquidity: 4001n })]).toEqual(
      Array(2).fill('InsufficientLiquidity'),
    )
    succeeded(run('burn', { liquidity: 4000n }))
    expect([supply(), pool().reserveValidatorToken]).toEqual([1000n, 2000n])
  })
})

test.each(['mint', 'burn'] as const)('%s needs two USD tokens, an amount, and a caller who is not frozen', (name) => {
  addToken(chain, 3, { symbol: 'EUR' })
  const attempt = (args, caller = alice) => errorOf(name, { amount: 5000n, liquidity: 5n, ...args }, caller)
  expect(attempt({ userToken: ALPHA })).toBe('IdenticalAddresses')
  expect(attempt({ amount: 0n, liquidity: 0n })).toBe('InvalidAmount')
  expect([attempt({ userToken: 3 }), attempt({ validatorToken: 3 })]).toEqual(['InvalidCurrency', 'InvalidCurrency'])
  expect(attempt({ userToken: 4 })).toBe('InvalidToken')
  chain.dispatch(alice.id, chain.tx.Assets.freeze({ id: BETA, who: dave.id }))
  expect(attempt({}, dave)).toBe('PolicyForbids')
})

describe('rebalanceSwap', () => {
  beforeEach(usedPool)

  test.each([
    [1n, 1n],
    [10_000n, 9986n],
    [100_001n, 99_851n],
  ])('sells %d user tokens for %d', (amountOut, amountIn) => {
    const [before, [beta]] = [holdings(bob), holdings(eve)]
    expect(run('rebalanceSwap', { amountOut, to: eve.id }, bob).event('FeeManager.RebalanceSwap')).toEqual({
      ...pair,
      swapper: bob.id,
      amountIn,
      amountOut,
    })
    expect([holdings(bob), holdings(eve)[0]]).toEqual([[before[0], before[1] - amountIn], beta + amountOut])
    expect(pool()).toEqual({ reserveUserToken: 100_001n - amountOut, reserveValidatorToken: 900_300n + amountIn })
  })

  test('sells something, and no more than it has', () => {
    for (const amountOut of [0n, 100_002n, U128_MAX])
      expect(errorOf('rebalanceSwap', { amountOut })).toBe('InvalidAmount')
  })

  test('does not overflow the reserve', () => {
    setPool(100n, U128_MAX)
    expect(errorOf('rebalanceSwap', { amountOut: 1n })).toBe('InsufficientReserves')
  })
})

test('tryState finds reserves that are not there, and shares that nobody has', () => {
  addPool(chain, BETA, ALPHA, 10_000n)
  setPool(0n, 10_001n)
  expect(() => chain.tryState()).toThrow('holds less of token 1 than it owes')
  setPool(0n, 10_000n, 5001n)
  expect(() => chain.tryState()).toThrow('the pool from token 2 to 1 miscounts its shares')
})
