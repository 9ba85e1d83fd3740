import { alice, ROOT } from '../..'
import { callFilter } from '../../genesis/frequency/release-1.13/configs'
import { type Frequency, names, newFrequency } from '../support'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

const remark = () => chain.tx.System.remark({ remark: new Uint8Array() })
const createProvider = () => chain.tx.Msa.createProvider({ providerName: Uint8Array.of(65) })

describe.each(['batch', 'batchAll', 'forceBatch'])('%s', (kind) => {
  const batchOf = (...calls) => chain.tx.Utility[kind]({ calls })
  const errorOf = (...calls) => chain.dispatch(alice.id, batchOf(...calls)).error

  test('is refused if it is empty', () => {
    expect(errorOf()).toBe('System.CallFiltered')
  })

  test('is refused if it holds only batches, free calls and createProvider', () => {
    const batches = ['batch', 'batchAll', 'forceBatch'].map((inner) => chain.tx.Utility[inner]({ calls: [remark()] }))
    expect(errorOf(...batches, chain.tx.Msa.retireMsa(), createProvider())).toBe('System.CallFiltered')
  })

  test('gets through with all its calls if one is ordinary', () => {
    chain.dispatch(alice.id, chain.tx.Msa.create())
    expect(names(chain.dispatch(alice.id, batchOf(createProvider(), remark())))).toContain('Msa.ProviderCreated')
  })

  test('is never refused to root', () => {
    expect(names(chain.dispatch(ROOT, batchOf()))).toEqual(['Utility.BatchCompleted'])
  })

  test.each([
    ['Schemas', 'createSchema', false],
    ['Schemas', 'createSchemaV2', false],
    ['Schemas', 'createSchemaV3', false],
    ['FrequencyTxPayment', 'payWithCapacity', false],
    ['FrequencyTxPayment', 'payWithCapacityBatchAll', false],
    ['Schemas', 'proposeToCreateSchemaV2', true],
    ['Utility', 'asDerivative', true],
  ])('of only %s.%s passes: %s', (pallet, name, passes) => {
    const everythingPays = { dispatchInfo: () => ({ paysFee: 'Yes' }) }
    expect(callFilter(batchOf({ pallet, name, args: {} }), everythingPays)).toBe(passes)
  })
})

test('outside a batch, the development chain lets anybody be a provider', () => {
  chain.dispatch(alice.id, chain.tx.Msa.create())
  expect(chain.dispatch(alice.id, createProvider()).error).toBeUndefined()
})

test('a filtered batch still goes into a block, and pays', () => {
  const receipt = chain.submit(alice, chain.tx.Utility.batch({ calls: [] }))
  expect(receipt.error).toBe('System.CallFiltered')
  expect(receipt.event('TransactionPayment.TransactionFeePaid').actualFee).toBeGreaterThan(0n)
})
