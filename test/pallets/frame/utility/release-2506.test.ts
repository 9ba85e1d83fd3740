import { createKeyDerived } from '@polkadot/util-crypto'
import { alice, bob, charlie, NONE, ROOT, signed } from '../../../..'
import { addWeights, fromHex, toHex, weight } from '../../../../core'
import { names, UNIT } from '../../../support'
import { type FrequencyV2, newFrequencyV2 } from '../../../support/frequency-v2'
import { benchmark, infoOf } from '../../../support/weights-v2'

let chain: FrequencyV2
beforeEach(async () => void (chain = await newFrequencyV2()))

const pay = (value = UNIT) => chain.tx.Balances.transferKeepAlive({ dest: charlie.id, value })
const overdraw = () => pay(1n << 61n)
const asRoot = () => chain.tx.System.setHeapPages({ pages: 1n })
const ifElse = (main, fallback, origin: Parameters<FrequencyV2['dispatch']>[0] = alice.id) =>
  chain.dispatch(origin, chain.tx.Utility.ifElse({ main, fallback }))

describe('ifElse', () => {
  test('leaves the fallback out if the main call succeeds', () => {
    expect(names(ifElse(pay(), pay()))).toEqual(['Balances.Transfer', 'Utility.IfElseMainSuccess'])
  })

  test('takes back a main call that fails, and makes the fallback', () => {
    const receipt = ifElse(chain.tx.Utility.batchAll({ calls: [pay(), overdraw()] }), pay(2n * UNIT))
    expect(names(receipt)).toEqual(['Balances.Transfer', 'Utility.IfElseFallbackCalled'])
    expect(receipt.event('Balances.Transfer').amount).toBe(2n * UNIT)
    expect(receipt.event('Utility.IfElseFallbackCalled')).toEqual({ mainError: 'Token.FundsUnavailable' })
  })

  test('fails with the fallback’s error, and refuses no origin at all', () => {
    expect(ifElse(asRoot(), overdraw()).error).toBe('Token.FundsUnavailable')
    expect(ifElse(chain.tx.System.remark({ remark: new Uint8Array() }), pay(), NONE).error).toBe('BadOrigin')
  })

  test('filters its calls, unless root makes them', () => {
    const empty = chain.tx.Utility.batch({ calls: [] })
    expect(ifElse(empty, empty).error).toBe('System.CallFiltered')
    expect(ifElse(empty, empty, ROOT).error).toBeUndefined()
  })

  test('announces both calls, and is operational only if both are', () => {
    const either = (main, fallback) => infoOf(chain.tx.Utility.ifElse({ main, fallback }))
    const transfer = benchmark(42_585_000, 4088, 1, 1)
    expect(either(pay(), pay()).weight).toEqual(addWeights(benchmark(9_618_000), transfer, transfer))
    expect([either(asRoot(), asRoot()).class, either(asRoot(), pay()).class]).toEqual(['Operational', 'Normal'])
  })
})

test('dispatchAsFallible is for root, and fails with its call', () => {
  const asBob = (call) => chain.tx.Utility.dispatchAsFallible({ asOrigin: signed(bob.id), call })
  const receipt = chain.dispatch(ROOT, asBob(pay()))
  expect(receipt.event('Balances.Transfer').from).toBe(bob.id)
  expect(receipt.event('Utility.DispatchedAs')).toEqual({ result: undefined })
  expect(chain.dispatch(ROOT, asBob(overdraw())).error).toBe('Token.FundsUnavailable')
  expect(chain.dispatch(bob.id, asBob(pay())).error).toBe('BadOrigin')
})

test('a batch may create a provider, as it may not in the earlier release', () => {
  chain.submit(alice, chain.tx.Msa.create())
  const calls = [chain.tx.Msa.createProvider({ providerName: Uint8Array.of(65) })]
  expect(chain.submit(alice, chain.tx.Utility.batchAll({ calls })).error).toBeUndefined()
})

test('the calls that both releases have work here too', () => {
  const { Utility, System } = chain.tx
  const note = System.remarkWithEvent({ remark: new Uint8Array() })
  const senderOf = (origin, call) => chain.dispatch(origin, call).event('System.Remarked').sender
  expect(senderOf(alice.id, Utility.asDerivative({ index: 1, call: note }))).toBe(
    toHex(createKeyDerived(fromHex(alice.id), 1)),
  )
  expect(senderOf(ROOT, Utility.dispatchAs({ asOrigin: signed(bob.id), call: note }))).toBe(bob.id)
  expect(
    names(chain.dispatch(ROOT, Utility.withWeight({ call: Utility.batch({ calls: [] }), weight: weight(1) }))),
  ).toEqual(['Utility.BatchCompleted'])
  expect(names(chain.dispatch(ROOT, Utility.forceBatch({ calls: [pay(), asRoot()] })))).toEqual([
    'Utility.ItemFailed',
    'Utility.ItemCompleted',
    'Utility.BatchCompletedWithErrors',
  ])
})
