import { alice, bob, ferdie, NONE, ROOT } from '../../../..'
import { addWeights, weight } from '../../../../core'
import { type Frequency, names, newFrequency, UNIT } from '../../../support'
import { announced, settled } from '../../../support/weights'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

const KINDS = ['batch', 'batchAll', 'forceBatch']
const REMARK = 1_137_744

const free = (who) => chain.query.System.Account(who.id).data.free
const remark = () => chain.tx.System.remark({ remark: new Uint8Array() })
const pay = (value) => chain.tx.Balances.transferKeepAlive({ dest: ferdie.id, value })
const failing = () => chain.tx.System.setHeapPages({ pages: 1n })
const batchOf = (kind, ...calls) => chain.tx.Utility[kind]({ calls })

/** Runs a batch whose second call fails, and says how much of the two payments around it arrived. */
function withFailure(kind) {
  const before = free(ferdie)
  const receipt = chain.dispatch(alice.id, batchOf(kind, pay(UNIT), failing(), pay(2n * UNIT)))
  return { receipt, paid: free(ferdie) - before }
}

test.each(KINDS)('%s makes its calls in order, as the caller', (kind) => {
  const receipt = chain.dispatch(alice.id, batchOf(kind, pay(UNIT), remark()))
  expect(names(receipt)).toEqual([
    'Balances.Transfer',
    'Utility.ItemCompleted',
    'Utility.ItemCompleted',
    'Utility.BatchCompleted',
  ])
  expect(receipt.event('Balances.Transfer').from).toBe(alice.id)
})

test('batch stops at a failure, keeps what came before, and succeeds', () => {
  const { receipt, paid } = withFailure('batch')
  expect([receipt.error, paid]).toEqual([undefined, UNIT])
  expect(names(receipt)).toEqual(['Balances.Transfer', 'Utility.ItemCompleted', 'Utility.BatchInterrupted'])
  expect(receipt.event('Utility.BatchInterrupted')).toEqual({ index: 1, error: 'BadOrigin' })
})

test('batchAll fails with the call’s error, and leaves nothing behind', () => {
  const { receipt, paid } = withFailure('batchAll')
  expect([receipt.error, paid, receipt.events]).toEqual(['BadOrigin', 0n, []])
})

test('forceBatch goes on past a failure', () => {
  const { receipt, paid } = withFailure('forceBatch')
  expect([receipt.error, paid]).toEqual([undefined, 3n * UNIT])
  expect(names(receipt).slice(2)).toEqual([
    'Utility.ItemFailed',
    'Balances.Transfer',
    'Utility.ItemCompleted',
    'Utility.BatchCompletedWithErrors',
  ])
  expect(receipt.event('Utility.ItemFailed')).toEqual({ error: 'BadOrigin' })
})

test.each(KINDS)('%s refuses an unsigned origin', (kind) => {
  expect(chain.dispatch(NONE, batchOf(kind, remark())).error).toBe('BadOrigin')
})

test.each(KINDS)('in %s, only root’s calls get past the runtime’s filter', (kind) => {
  const call = batchOf(kind, remark(), batchOf('batch'))
  const { error, events } = chain.dispatch(alice.id, call)
  expect(error ?? events.find(({ data }) => data?.error)?.data.error).toBe('System.CallFiltered')
  expect(names(chain.dispatch(ROOT, call)).at(-1)).toBe('Utility.BatchCompleted')
})

test('a batch holds up to 10,922 calls', () => {
  const calls = (count) => [failing(), ...Array(count - 1).fill(remark())]
  expect(chain.constants.Utility.batched_calls_limit).toBe(10_922)
  expect(chain.dispatch(alice.id, chain.tx.Utility.batch({ calls: calls(10_922) })).error).toBeUndefined()
  for (const kind of KINDS) {
    expect(chain.dispatch(alice.id, chain.tx.Utility[kind]({ calls: calls(10_923) })).error).toBe(
      'Utility.TooManyCalls',
    )
  }
})

describe('batchAll inside batchAll', () => {
  const inner = () => batchOf('batchAll', remark())

  test('is filtered, except for root', () => {
    expect(chain.dispatch(alice.id, batchOf('batchAll', remark(), inner())).error).toBe('System.CallFiltered')
    expect(chain.dispatch(ROOT, batchOf('batchAll', remark(), inner())).error).toBeUndefined()
  })

  test('is filtered through other calls too', () => {
    const throughBatch = chain.dispatch(alice.id, batchOf('batchAll', remark(), batchOf('batch', remark(), inner())))
    expect(throughBatch.event('Utility.BatchInterrupted')).toEqual({ index: 1, error: 'System.CallFiltered' })
    const derived = chain.tx.Utility.asDerivative({ index: 0, call: inner() })
    expect(chain.dispatch(alice.id, batchOf('batchAll', derived)).error).toBe('System.CallFiltered')
  })

  test('is not the same as two side by side', () => {
    expect(names(chain.dispatch(alice.id, batchOf('batch', remark(), inner(), inner())))).not.toContain(
      'Utility.BatchInterrupted',
    )
  })
})

describe('weight', () => {
  test.each([
    ['batch', 4_423_986 + 2 * 2_710_177],
    ['batchAll', 5_479_940 + 2 * 2_918_784],
    ['forceBatch', 4_042_930 + 2 * 2_686_873],
  ])('%s announces its calls and its overhead, and is operational only if they all are', (kind, overhead) => {
    expect(announced(chain, batchOf(kind, remark(), remark()))).toEqual({
      weight: weight(overhead + 2 * REMARK),
      class: 'Normal',
    })
    expect(announced(chain, batchOf(kind, failing(), remark())).class).toBe('Normal')
    expect(announced(chain, batchOf(kind, failing(), failing())).class).toBe('Operational')
  })

  test.each([
    ['batch', 4_423_986 + 2 * 2_710_177],
    ['batchAll', 5_479_940 + 2 * 2_918_784],
  ])('%s does not charge for the calls after a failure', (kind, overhead) => {
    const receipt = chain.submit(bob, batchOf(kind, remark(), failing(), pay(UNIT)))
    expect(settled(receipt).weight).toEqual(addWeights(weight(overhead + REMARK), announced(chain, failing()).weight))
  })

  test('forceBatch passes on what its calls give back, and settles by the overhead of batch', () => {
    const refunding = batchOf('batch', failing(), pay(UNIT))
    const overheads = weight(4_423_986 + 2 * 2_710_177 + (4_423_986 + 2_710_177))
    const receipt = chain.submit(bob, batchOf('forceBatch', remark(), refunding))
    expect(settled(receipt).weight).toEqual(addWeights(overheads, weight(REMARK), announced(chain, failing()).weight))
  })

  test('a call that waives its fee does not waive the batch’s', () => {
    const receipt = chain.submit(alice, batchOf('batch', chain.tx.Sudo.sudo({ call: remark() })))
    expect(names(receipt)).toContain('Sudo.Sudid')
    expect(settled(receipt).paysFee).toBe('Yes')
  })
})
