import { alice, bob, ROOT } from '../../../..'
import { weight } from '../../../../core'
import { refusal } from '../../../support'
import { ENDOWMENT, newPlain, plain, type Plain, work } from '../../../support/plain-chain'
import { feeOf } from '../../../support/receipts'
import { signedBy, validity } from '../../../support/transactions'

/** On this chain a unit of time costs one token, and bytes are free. */
const BASE = 5n

let chain: Plain
beforeEach(async () => void (chain = await newPlain({ sealing: 'manual' })))

const free = (who) => chain.query.System.Account(who.id).data.free
const setFree = (newFree) => chain.dispatch(ROOT, chain.tx.Balances.forceSetBalance({ who: alice.id, newFree }))

describe('charging', () => {
  test('the announced fee is taken, the unused part refunded, and the rest burned with the tip', () => {
    const receipt = chain.submit(alice, work(chain, 100, { used: weight(30) }), { tip: 7n })
    const actualFee = BASE + 30n + 7n
    expect(receipt.events.map(({ name, data }) => [name, data])).toEqual([
      ['Withdraw', { who: alice.id, amount: BASE + 100n + 7n }],
      ['Deposit', { who: alice.id, amount: 70n }],
      ['TransactionFeePaid', { who: alice.id, actualFee, tip: 7n }],
      ['ExtrinsicSuccess', { dispatchInfo: { weight: weight(35), class: 'Normal', paysFee: 'Yes' } }],
    ])
    expect([free(alice), chain.query.Balances.TotalIssuance()]).toEqual([
      ENDOWMENT - actualFee,
      2n * ENDOWMENT - actualFee,
    ])
  })

  test('a runtime that lists no extensions charges, after System’s checks', () => {
    expect(plain.settings.extensions).toBeUndefined()
    expect(chain.polkadotJsRegistry().signedExtensions.slice(-2)).toEqual(['CheckWeight', 'ChargeTransactionPayment'])
    chain.submit(alice, work(chain, 100))
    expect(free(alice)).toBe(ENDOWMENT - BASE - 100n)
  })

  test('a call that fails pays, and gets its refund', () => {
    expect(feeOf(chain.submit(alice, work(chain, 100, { used: weight(30), fails: true })))).toBe(BASE + 30n)
  })

  test('no call pays for more than it announced', () => {
    expect(feeOf(chain.submit(alice, work(chain, 100, { used: weight(900) })))).toBe(BASE + 100n)
  })

  test('the multiplier scales the weight’s fee alone, rounding down', async () => {
    chain = await newPlain({ genesis: { TransactionPayment: { multiplier: 15n * 10n ** 17n } } })
    expect(feeOf(chain.submit(alice, work(chain, 101), { tip: 7n }))).toBe(BASE + 151n + 7n)
  })

  test('the fee must leave the existential deposit', () => {
    setFree(BASE + 100n + 10n)
    expect(refusal(() => chain.submit(alice, work(chain, 100), { tip: 1n }))).toBe('Invalid.Payment')
    chain.submit(alice, work(chain, 100))
    expect(free(alice)).toBe(10n)
  })

  test('frozen funds pay no fee', () => {
    chain.edit(({ pallets }) => pallets.Balances.freezes.set('Probe.First', alice.id, ENDOWMENT - 104n))
    expect(refusal(() => chain.submit(alice, work(chain, 100)))).toBe('Invalid.Payment')
    expect(feeOf(chain.submit(alice, work(chain, 99)))).toBe(104n)
  })
})

describe('priority is the tip and one, times how many would fit a block', () => {
  const priority = async (call, tip = 0n) =>
    (await validity(chain, await signedBy(chain, alice, call, { tip }))).priority

  test('by time', async () => expect(await priority(work(chain, 3000), 9n)).toBe(10n * 3n))

  test('by proof', async () => {
    expect(await priority(work(chain, 0, { announced: weight(1, 50_000) }), 9n)).toBe(10n * 2n)
  })

  test('by length', async () => {
    const length = (await signedBy(chain, bob, work(chain, 1))).length / 2 - 1
    expect(await priority(work(chain, 1))).toBe(1500n / BigInt(length))
  })

  test('an operational transaction also counts as tipping five times its fee', async () => {
    expect(await priority(work(chain, 3000, { class: 'Operational' }), 9n)).toBe((10n + 5n * (BASE + 3000n + 9n)) * 3n)
  })

  test('the larger tip goes first', () => {
    const hashes = [chain.send(alice, work(chain, 100), { tip: 1n }), chain.send(bob, work(chain, 100), { tip: 2n })]
    expect(chain.produceBlock().receipts.map(({ hash }) => hash)).toEqual(hashes.reverse())
  })
})
