import fc from 'fast-check'
import { alice, bob, charlie, dave } from '../../../..'
import { sum } from '../../../../core'
import { refusal } from '../../../support'
import { seeded } from '../../../support/arbitrary'
import {
  addPool,
  addToken,
  ALPHA,
  balance,
  BETA,
  DOLLAR,
  newPayments,
  overpaying,
  transfer,
} from '../../../support/payments'

const TOKENS = [ALPHA, BETA, 3]
const KEYS = [alice, bob, charlie, dave]

test('pool reserves and collected fees are the pallet’s holdings, whatever is called', async () => {
  const base = await newPayments()
  addToken(base, 3)
  for (const { id } of KEYS) base.dispatch(alice.id, transfer(base, 3, id, DOLLAR))
  addPool(base, BETA, ALPHA, 30_000n)
  addPool(base, ALPHA, BETA, 30_000n)
  base.submit(dave, base.tx.FeeManager.setUserToken({ token: BETA }))

  const { FeeManager, Utility } = base.tx
  const token = fc.constantFrom(ALPHA, BETA, ...TOKENS)
  const signer = fc.constantFrom(alice, ...KEYS)
  const account = signer.map(({ id }) => id)
  const pool = { userToken: token, validatorToken: token, to: account }
  const single = fc.oneof(
    fc.record({ ...pool, amount: fc.bigInt(0n, 50_000n) }).map(FeeManager.mint),
    fc.record({ ...pool, liquidity: fc.bigInt(0n, 15_000n) }).map(FeeManager.burn),
    fc.record({ ...pool, amountOut: fc.bigInt(0n, 1500n) }).map(FeeManager.rebalanceSwap),
    fc.record({ validator: account, token }).map(FeeManager.distributeFees),
    fc.record({ token }).map(FeeManager.setUserToken),
    fc.record({ token }).map(FeeManager.setValidatorToken),
    fc.constant(overpaying(base, 'batchAll')),
  )
  const calls = fc.record({ calls: fc.array(single, { minLength: 2, maxLength: 5 }) })
  const call = fc.oneof(single, calls.map(Utility.forceBatch), calls.map(Utility.batchAll))
  const block = fc.array(fc.record({ signer, call, tip: fc.bigInt(0n, 5000n) }), { minLength: 1, maxLength: 3 })
  const seen = new Set<string>()

  fc.assert(
    fc.property(fc.array(block, { minLength: 5, maxLength: 10 }), (blocks) => {
      const chain = base.fork()
      const { Pools, CollectedFees } = chain.query.FeeManager
      const vault = chain.constants.FeeManager.Account
      const circulating = (id) => sum([vault, ...KEYS.map((key) => key.id)].map((who) => balance(chain, id, who)))
      const atFirst = TOKENS.map(circulating)
      for (const transactions of blocks) {
        for (const { signer, call, tip } of transactions) seen.add(refusal(() => chain.send(signer, call, { tip })))
        for (const { name, data } of chain.produceBlock().events) {
          seen.add(name === 'FeeCollected' && data.userToken !== data.validatorToken ? 'swap' : name)
        }
        for (const id of TOKENS) {
          const reserves = Pools.entries().map(
            ([[user, validator], pool]) =>
              (user === id ? pool.reserveUserToken : 0n) + (validator === id ? pool.reserveValidatorToken : 0n),
          )
          const collected = CollectedFees.entries().map(([[, token], amount]) => (token === id ? amount : 0n))
          expect(balance(chain, id, vault)).toBe(sum([...reserves, ...collected]))
        }
      }
      expect(TOKENS.map(circulating)).toEqual(atFirst)
      chain.tryState()
    }),
    seeded(12),
  )
  expect([...seen]).toEqual(
    expect.arrayContaining([
      'swap',
      'Mint',
      'Burn',
      'RebalanceSwap',
      'FeesDistributed',
      'ExtrinsicFailed',
      'Invalid.Custom(12)',
    ]),
  )
})
