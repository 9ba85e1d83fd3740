import { alice, bob, ROOT } from '../../../..'
import { U32_MAX } from '../../../../core'
import { names, newFrequency, UNIT } from '../../../support'
import { balanceOf, failure, skipTo, UNKNOWN_ADDRESS } from '../../../support/funds'
import { endPeriod, type Generous, newGenerous, payee, pot } from './support'

let chain: Generous
beforeEach(async () => void (chain = await newGenerous()))

const local = (amount: bigint, beneficiary = payee.id) => chain.tx.Treasury.spendLocal({ amount, beneficiary })
const spend = (amount: bigint, validFrom?: number) =>
  chain.tx.Treasury.spend({ amount, beneficiary: payee.id, validFrom })
const payout = (origin = bob.id) => chain.dispatch(origin, chain.tx.Treasury.payout({ index: 0 }))
const check = (origin = bob.id) => chain.dispatch(origin, chain.tx.Treasury.checkStatus({ index: 0 }))
const cancel = (origin = ROOT) => chain.dispatch(origin, chain.tx.Treasury.voidSpend({ index: 0 }))

describe.each([
  ['spendLocal', local],
  ['spend', spend],
])('%s', (_name, of) => {
  test('is held to the origin’s limit, afresh in each transaction', () => {
    expect(failure(chain.dispatch(bob.id, of(1n)))).toBe('BadOrigin')
    expect(failure(chain.dispatch(alice.id, of(51n)))).toBe('Treasury.InsufficientPermission')
    chain.send(alice, of(50n))
    chain.send(alice, of(50n))
    expect(chain.produceBlock().receipts.map(({ error }) => error)).toEqual([undefined, undefined])
  })

  test('shares that limit with the other spends in a batch', () => {
    const batch = (...calls) => chain.dispatch(alice.id, chain.tx.Utility.batchAll({ calls }))
    expect(batch(of(20n), local(20n), spend(10n)).error).toBeUndefined()
    expect(failure(batch(of(20n), local(20n), spend(11n)))).toBe('Treasury.InsufficientPermission')
  })
})

test('a local spend is an approved proposal without a bond', () => {
  expect(chain.dispatch(ROOT, local(30n)).event('Treasury.SpendApproved')).toEqual({
    proposalIndex: 0,
    amount: 30n,
    beneficiary: payee.id,
  })
  expect(chain.query.Treasury.Proposals(0)).toEqual({ proposer: payee.id, value: 30n, beneficiary: payee.id, bond: 0n })
  endPeriod(chain)
  expect(balanceOf(chain, payee).free).toBe(30n)
})

test('a local spend needs a known address and room in the queue', () => {
  expect(failure(chain.dispatch(ROOT, local(1n, UNKNOWN_ADDRESS)))).toBe('CannotLookup')
  chain.dispatch(ROOT, chain.tx.Utility.batchAll({ calls: Array(4).fill(local(1n)) }))
  expect(failure(chain.dispatch(ROOT, local(1n)))).toBe('Treasury.TooManyApprovals')
  expect(chain.query.Treasury.ProposalCount()).toBe(4)
})

test('a spend is approved, paid out once, and then cleared away', () => {
  const terms = { amount: 30n, beneficiary: payee.id, validFrom: 1, expireAt: 4 }
  expect(chain.dispatch(ROOT, spend(30n)).event('Treasury.AssetSpendApproved')).toEqual({ index: 0, ...terms })
  expect(chain.query.Treasury.Spends(0)).toEqual({ ...terms, status: { type: 'Pending' } })
  expect(names(payout()).slice(-2)).toEqual(['Balances.Transfer', 'Treasury.Paid'])
  expect([balanceOf(chain, payee).free, balanceOf(chain, pot).free]).toEqual([30n, 80n])
  expect([payout(), cancel()].map(failure)).toEqual(Array(2).fill('Treasury.AlreadyAttempted'))
  expect(check().event('Treasury.SpendProcessed')).toEqual({ index: 0 })
  expect([payout(), check(), cancel()].map(failure)).toEqual(Array(3).fill('Treasury.InvalidIndex'))
  expect(chain.dispatch(ROOT, spend(30n)).event('Treasury.AssetSpendApproved').index).toBe(1)
})

test.each([
  [4, 'Treasury.EarlyPayout'],
  [5, undefined],
  [7, undefined],
  [8, 'Treasury.SpendExpired'],
])('a spend that is valid from block 5, paid out in block %d, ends with %s', (block, error) => {
  chain.dispatch(ROOT, spend(30n, 5))
  skipTo(chain, block)
  expect(payout().error).toBe(error)
})

test('an unpaid spend can be cleared away from the block after it expires', () => {
  chain.dispatch(ROOT, spend(30n))
  skipTo(chain, 4)
  expect(failure(check())).toBe('Treasury.NotAttempted')
  expect(names(check())).toEqual(['Treasury.SpendProcessed'])
})

test('a spend may have begun in the past, but not expired, and its end saturates', () => {
  skipTo(chain, 5)
  expect(failure(chain.dispatch(ROOT, spend(30n, 2)))).toBe('Treasury.SpendExpired')
  expect(chain.dispatch(ROOT, spend(30n, 4)).error).toBeUndefined()
  expect(chain.dispatch(ROOT, spend(30n, U32_MAX - 1)).event('Treasury.AssetSpendApproved').expireAt).toBe(U32_MAX)
})

test('a payout that the pot cannot cover fails, and can be tried again', () => {
  chain.dispatch(ROOT, spend(111n, 2))
  expect(failure(payout())).toBe('Treasury.PayoutError')
  chain.dispatch(alice.id, chain.tx.Balances.transferKeepAlive({ dest: pot.id, value: 1n }))
  expect(payout().event('System.KilledAccount')).toEqual({ account: pot.id })
})

test('whoever may reject can call a spend off, and only signers can pay it out or check it', () => {
  chain.dispatch(ROOT, spend(30n))
  expect([cancel(alice.id), payout(ROOT), check(ROOT)].map(failure)).toEqual(Array(3).fill('BadOrigin'))
  expect(cancel().event('Treasury.AssetSpendVoided')).toEqual({ index: 0 })
  expect(chain.query.Treasury.Spends(0)).toBeUndefined()
})

test('a check is free only if it clears a spend away', async () => {
  const frequency = await newFrequency()
  const { checkStatus, payout } = frequency.tx.Treasury
  const fee = () =>
    frequency.submit(bob, checkStatus({ index: 0 })).event('TransactionPayment.TransactionFeePaid').actualFee
  frequency.edit(({ storage }) =>
    storage.Treasury.Spends.set(0, {
      amount: UNIT,
      beneficiary: payee.id,
      validFrom: 0,
      expireAt: 9,
      status: { type: 'Pending' },
    }),
  )
  expect(fee()).toBeGreaterThan(0n)
  frequency.submit(bob, payout({ index: 0 }))
  expect(fee()).toBe(0n)
})
