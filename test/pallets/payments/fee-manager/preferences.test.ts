import { alice, bob, charlie, dave } from '../../../..'
import { utf8 } from '../../../../core'
import { names } from '../../../support'
import {
  addPool,
  addToken,
  ALPHA,
  awaitTurn,
  balance,
  BETA,
  newPayments,
  type Payments,
  remark,
} from '../../../support/payments'
import { feeOf, succeeded } from '../../../support/receipts'

let chain: Payments
beforeEach(async () => void (chain = await newPayments()))
afterEach(() => chain.tryState())

const choose = (token: number) => chain.submit(dave, chain.tx.FeeManager.setUserToken({ token }))
const prefer = (token: number) => chain.submit(bob, chain.tx.FeeManager.setValidatorToken({ token }))
const paidIn = (receipt) => receipt.event('FeeManager.FeeCollected').userToken

describe('a user’s token', () => {
  test('pays from the transaction that chooses it, and choosing it again emits nothing', () => {
    addPool(chain, BETA, ALPHA)
    const receipt = choose(BETA)
    expect(receipt.event('FeeManager.UserTokenSet')).toEqual({ user: dave.id, token: BETA })
    expect([paidIn(receipt), paidIn(chain.submit(dave, remark(chain)))]).toEqual([BETA, BETA])
    expect(names(choose(BETA))).not.toContain('FeeManager.UserTokenSet')
  })

  test('can be chosen before it has a pool, and left again', () => {
    const before = balance(chain, BETA, dave.id)
    expect(paidIn(succeeded(choose(BETA)))).toBe(ALPHA)
    expect([chain.query.FeeManager.UserTokens(dave.id), balance(chain, BETA, dave.id)]).toEqual([BETA, before])
    expect(paidIn(succeeded(choose(ALPHA)))).toBe(ALPHA)
  })
})

describe('only USD tokens qualify', () => {
  const errors = (token: number) => {
    awaitTurn(chain, charlie.id)
    return [prefer(token).error, choose(token).error]
  }

  test.each([
    ['another currency', { symbol: 'EUR' }, 'FeeManager.InvalidCurrency'],
    ['other decimals', { decimals: 18 }, 'FeeManager.InvalidCurrency'],
    ['a minimum balance', { minBalance: 2n }, 'FeeManager.InvalidToken'],
    ['nothing amiss', {}, undefined],
  ])('one with %s', (_kind, traits, error) => {
    addToken(chain, 3, traits)
    expect(errors(3)).toEqual([error, error])
  })

  test('not one that is unknown, or that its maker merely calls a dollar', () => {
    expect(errors(3)).toEqual(Array(2).fill('FeeManager.InvalidToken'))
    succeeded(chain.submit(dave, chain.tx.Assets.create({ id: 3, admin: dave.id, minBalance: 1n })))
    succeeded(
      chain.submit(dave, chain.tx.Assets.setMetadata({ id: 3, name: utf8('USD'), symbol: utf8('USD'), decimals: 6 })),
    )
    expect(errors(3)).toEqual(Array(2).fill('FeeManager.InvalidCurrency'))
  })
})

describe('a validator', () => {
  test('changes its token in another’s block only', () => {
    awaitTurn(chain, bob.id)
    expect(prefer(BETA).error).toBe('FeeManager.CannotChangeWithinBlock')
    expect(prefer(BETA).event('FeeManager.ValidatorTokenSet')).toEqual({ validator: bob.id, token: BETA })
  })

  test('earns its own token in its turn', () => {
    addPool(chain, ALPHA, BETA)
    awaitTurn(chain, charlie.id)
    succeeded(prefer(BETA))
    const earned = [0, 1, 2].map(() => chain.submit(dave, remark(chain)).event('FeeManager.FeeCollected'))
    expect(earned.map(({ validator, validatorToken }) => [validator, validatorToken])).toEqual([
      [alice.id, ALPHA],
      [bob.id, BETA],
      [charlie.id, ALPHA],
    ])
  })

  test('is paid what it has earned when anybody asks, once', () => {
    awaitTurn(chain, bob.id)
    const amount = feeOf(chain.submit(dave, remark(chain)))
    const before = balance(chain, ALPHA, bob.id)
    const distribute = () =>
      succeeded(chain.submit(dave, chain.tx.FeeManager.distributeFees({ validator: bob.id, token: ALPHA })))
    expect(distribute().event('FeeManager.FeesDistributed')).toEqual({ validator: bob.id, token: ALPHA, amount })
    expect(names(distribute())).not.toContain('FeeManager.FeesDistributed')
    expect([balance(chain, ALPHA, bob.id), chain.query.FeeManager.CollectedFees(bob.id, ALPHA)]).toEqual([
      before + amount,
      0n,
    ])
  })
})
