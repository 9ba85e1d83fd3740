import { alice, bob, charlie, dave, keyPair, ROOT } from '../../../..'
import { U128_MAX, utf8 } from '../../../../core'
import { names, refusal } from '../../../support'
import {
  addPool,
  ALPHA,
  awaitTurn,
  balance,
  BETA,
  DOLLAR,
  newPayments,
  overpaying,
  type Payments,
  remark,
  transfer,
} from '../../../support/payments'
import { feeOf, succeeded } from '../../../support/receipts'

let chain: Payments
beforeEach(async () => void (chain = await newPayments()))

const [NOT_USD, FROZEN, SHALLOW] = [10, 11, 12].map((code) => `Invalid.Custom(${code})`)
const pool = () => chain.query.FeeManager.Pools(BETA, ALPHA)
const verdict = (signer = dave, options = {}) => refusal(() => chain.send(signer, remark(chain), options))
const payInBeta = (who = dave) => succeeded(chain.dispatch(who.id, chain.tx.FeeManager.setUserToken({ token: BETA })))
const mostOf = (receipt) => receipt.event('Assets.Withdrawn').amount

function newcomer(amount: bigint) {
  const key = keyPair('//Newcomer')
  succeeded(chain.dispatch(alice.id, transfer(chain, ALPHA, key.id, amount)))
  return key
}

describe('in the author’s token', () => {
  test.each([
    ['batch', undefined],
    ['batchAll', 'Assets.Unknown'],
  ] as const)('the most is taken, the rest refunded, and the author earns it all (%s)', (kind, error) => {
    const [before, native] = [balance(chain, ALPHA, dave.id), chain.query.System.Account(dave.id).data.free]
    awaitTurn(chain, bob.id)
    const receipt = chain.submit(dave, overpaying(chain, kind), { tip: 70n })
    const fee = feeOf(receipt)
    expect(receipt.error).toBe(error)
    expect(mostOf(receipt)).toBeGreaterThan(3n * fee)
    expect([balance(chain, ALPHA, dave.id), chain.query.System.Account(dave.id).data.free]).toEqual([
      before - fee,
      native,
    ])
    expect(chain.query.FeeManager.CollectedFees(bob.id, ALPHA)).toBe(fee)
    expect(balance(chain, ALPHA, chain.constants.FeeManager.Account)).toBe(fee)
  })

  test('a call that waives its fee gets it all back', () => {
    const before = balance(chain, ALPHA, alice.id)
    expect(names(chain.submit(alice, chain.tx.Sudo.sudo({ call: remark(chain) })))).not.toContain(
      'FeeManager.FeeCollected',
    )
    expect(balance(chain, ALPHA, alice.id)).toBe(before)
  })

  test('an account needs nothing but the token, and keeps one unit of it', () => {
    const fee = feeOf(chain.dryRun(dave, remark(chain)))
    const key = newcomer(fee + 1n)
    expect(verdict(key, { tip: 1n })).toBe('Invalid.Payment')
    succeeded(chain.submit(key, remark(chain)))
    expect([balance(chain, ALPHA, key.id), chain.query.System.Account(key.id).nonce]).toEqual([1n, 1])
  })

  test('a refund does not bring back an account that the call has emptied', () => {
    const key = newcomer(DOLLAR)
    const emptying = (amount: bigint) =>
      chain.tx.Utility.batch({ calls: [transfer(chain, ALPHA, bob.id, amount), overpaying(chain)] })
    const most = mostOf(chain.dryRun(key, emptying(DOLLAR / 2n)))
    expect(chain.submit(key, emptying(DOLLAR - most)).event('FeeManager.FeeCollected').amountIn).toBe(most)
    expect(chain.query.Assets.Account(ALPHA, key.id)).toBeUndefined()
    chain.tryState()
  })

  test.each(['freezeAsset', 'freeze', 'block'] as const)('a transaction that does %s still gets its refund', (name) => {
    const before = balance(chain, ALPHA, alice.id)
    const calls = [chain.tx.Assets[name]({ id: ALPHA, who: alice.id }), overpaying(chain)]
    const receipt = succeeded(chain.submit(alice, chain.tx.Utility.batchAll({ calls })))
    expect(mostOf(receipt)).toBeGreaterThan(feeOf(receipt))
    expect(balance(chain, ALPHA, alice.id)).toBe(before - feeOf(receipt))
    expect(verdict(alice)).toBe(FROZEN)
    chain.tryState()
  })

  test('a transaction that dooms its own fee token is included', () => {
    const calls = [chain.tx.Assets.startDestroy({ id: ALPHA }), overpaying(chain)]
    const receipt = succeeded(chain.submit(alice, chain.tx.Utility.batchAll({ calls })))
    expect(receipt.event('FeeManager.FeeCollected').amountIn).toBe(mostOf(receipt))
    expect(verdict()).toBe(FROZEN)
  })

  test('a token that is no longer USD pays nothing', () => {
    chain.dispatch(
      ROOT,
      chain.tx.Assets.forceSetMetadata({
        id: ALPHA,
        name: utf8(''),
        symbol: utf8('EUR'),
        decimals: 6,
        isFrozen: false,
      }),
    )
    expect(verdict()).toBe(NOT_USD)
  })

  test('a fee that would overflow is refused', () => {
    expect(verdict(dave, { tip: U128_MAX })).toBe('Invalid.Payment')
    awaitTurn(chain, bob.id)
    chain.edit(({ storage }) => storage.FeeManager.CollectedFees.set(bob.id, ALPHA, U128_MAX))
    expect(refusal(() => chain.submit(dave, remark(chain)))).toBe('Invalid.Payment')
  })
})

describe('in another token', () => {
  beforeEach(() => void payInBeta())
  afterEach(() => chain.tryState())

  /** With four bytes of tip, whatever it is. */
  const tipFor = (total: bigint) => total - (feeOf(chain.dryRun(bob, remark(chain), { tip: 20_000n })) - 20_000n)

  test('only the actual fee is swapped, at 9970 for 10000, rounded down', () => {
    addPool(chain, BETA, ALPHA, DOLLAR)
    awaitTurn(chain, charlie.id)
    const tip = 100_999n - (feeOf(chain.dryRun(dave, overpaying(chain), { tip: 20_000n })) - 20_000n)
    expect(chain.submit(dave, overpaying(chain), { tip }).event('FeeManager.FeeCollected')).toEqual({
      payer: dave.id,
      validator: charlie.id,
      userToken: BETA,
      validatorToken: ALPHA,
      amountIn: 100_999n,
      amountOut: 100_696n,
    })
    expect(pool()).toEqual({ reserveUserToken: 100_999n, reserveValidatorToken: 899_304n })
    expect(chain.query.FeeManager.CollectedFees(charlie.id, ALPHA)).toBe(100_696n)
  })

  test('with no pool, or one that goes the other way, it is refused', () => {
    expect(verdict()).toBe(SHALLOW)
    addPool(chain, ALPHA, BETA)
    expect(verdict()).toBe(SHALLOW)
  })

  test('the pool must cover the swapped fee to the unit', () => {
    addPool(chain, BETA, ALPHA, 99_700n)
    expect(verdict(dave, { tip: tipFor(100_002n) })).toBe(SHALLOW)
    succeeded(chain.submit(dave, remark(chain), { tip: tipFor(100_001n) }))
    expect(pool()).toEqual({ reserveUserToken: 100_001n, reserveValidatorToken: 0n })
  })

  test('the pool must cover the most that the transaction can cost', () => {
    addPool(chain, BETA, ALPHA, 3000n)
    expect(feeOf(chain.dryRun(bob, overpaying(chain)))).toBeLessThan(3000n)
    expect(refusal(() => chain.send(dave, overpaying(chain)))).toBe(SHALLOW)
  })

  test('a transaction cannot withdraw the liquidity that its own fee needs', () => {
    addPool(chain, BETA, ALPHA, DOLLAR)
    payInBeta(alice)
    const burn = (liquidity: bigint) =>
      chain.submit(
        alice,
        chain.tx.FeeManager.burn({ userToken: BETA, validatorToken: ALPHA, liquidity, to: alice.id }),
        { tip: 50_000n },
      )
    expect(burn(499_000n).error).toBe('FeeManager.InsufficientLiquidity')
    expect(burn(400_000n).error).toBeUndefined()
  })

  test('of two transactions that the pool covers one at a time, the second is left out', () => {
    addPool(chain, BETA, ALPHA, 99_700n)
    payInBeta(charlie)
    for (const payer of [dave, charlie]) chain.send(payer, remark(chain), { tip: 60_000n })
    expect(chain.produceBlock().receipts).toHaveLength(1)
  })

  test('a fee that some validator takes waits in the pool for that one’s block', () => {
    awaitTurn(chain, alice.id)
    succeeded(chain.submit(bob, chain.tx.FeeManager.setValidatorToken({ token: BETA })))
    expect(chain.submit(dave, remark(chain)).event('FeeManager.FeeCollected').validator).toBe(bob.id)
    expect(verdict()).toBe('not refused')
    expect([0, 1, 2].map(() => chain.produceBlock().receipts.length)).toEqual([0, 0, 1])
  })

  test('so does a change to a token that only some validator takes', () => {
    chain.dispatch(alice.id, chain.tx.Assets.freeze({ id: ALPHA, who: charlie.id }))
    awaitTurn(chain, alice.id)
    succeeded(chain.submit(bob, chain.tx.FeeManager.setValidatorToken({ token: BETA })))
    awaitTurn(chain, charlie.id)
    const receipt = chain.submit(charlie, chain.tx.FeeManager.setUserToken({ token: BETA }))
    expect(receipt.event('FeeManager.FeeCollected')).toMatchObject({ validator: bob.id, userToken: BETA })
  })
})
