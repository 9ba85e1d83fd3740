import { alice, keyPair, ROOT } from '../../../..'
import { addWeights } from '../../../../core'
import { names } from '../../../support'
import { announced, benchmark, settled } from '../../../support/weights'
import { BASE_FEE, paying, PER_BYTE } from './support'

const SPONSORING = benchmark(102_149_851, 6531, 10, 7)
const users = (count: number) => Array.from({ length: count }, (_, index) => `User${index}`)

test('a batch makes its calls in order, with Utility’s events', async () => {
  const { chain, provider, batch, sponsor } = await paying()
  const item = ['Msa.MsaCreated', 'Msa.DelegationGranted', 'Utility.ItemCompleted']
  expect(names(chain.submit(provider, batch(users(2).map(sponsor))))).toEqual([
    'Capacity.CapacityWithdrawn',
    ...item,
    ...item,
    'Utility.BatchCompleted',
    'System.ExtrinsicSuccess',
  ])
  expect(chain.query.Msa.PublicKeyToMsaId(keyPair('//User1').id)).toBe(3n)
})

test('one failing call undoes the batch, but not its payment', async () => {
  const { chain, provider, batch, sponsor } = await paying()
  const receipt = chain.submit(provider, batch(['User', 'Provider'].map(sponsor)))
  expect(receipt.error).toBe('Msa.KeyAlreadyRegistered')
  expect(names(receipt)).toEqual(['Capacity.CapacityWithdrawn', 'System.ExtrinsicFailed'])
  expect(chain.query.Msa.PublicKeyToMsaId(keyPair('//User').id)).toBeUndefined()
})

test('a batch of more than ten calls is paid for, and then fails', async () => {
  const { chain, provider, batch, sponsor } = await paying()
  const calls = users(11).map(sponsor)
  const receipt = chain.submit(provider, batch(calls))
  expect(chain.constants.FrequencyTxPayment.MaximumCapacityBatchLength).toBe(10)
  expect(receipt.error).toBe('FrequencyTxPayment.BatchedCallAmountExceedsMaximum')
  expect(names(receipt)).toEqual(['Capacity.CapacityWithdrawn', 'System.ExtrinsicFailed'])
  expect(chain.submit(provider, batch(calls.slice(1))).error).toBeUndefined()
})

test('an empty batch passes the filter that stops Utility’s, and pays for its base and bytes', async () => {
  const { chain, provider, batch } = await paying()
  const receipt = chain.submit(provider, batch([]))
  expect(receipt.error).toBeUndefined()
  expect(receipt.event('Capacity.CapacityWithdrawn').amount).toBe(BASE_FEE + 108n * PER_BYTE)
})

test('the calls inside both wrappers are filtered', async () => {
  const { chain, single, batch } = await paying()
  const filtered = chain.tx.Utility.batch({ calls: [] })
  expect(chain.dispatch(alice.id, single(filtered)).error).toBe('System.CallFiltered')
  expect(chain.dispatch(alice.id, batch([filtered])).error).toBe('System.CallFiltered')
})

test('root cannot use either wrapper', async () => {
  const { chain, single, batch } = await paying()
  const call = chain.tx.Capacity.setEpochLength({ length: 1 })
  expect(chain.dispatch(ROOT, single(call)).error).toBe('BadOrigin')
  expect(chain.dispatch(ROOT, batch([call])).error).toBe('BadOrigin')
})

test('a wrapper announces its own weight, two reads, a write and its calls’ measured weights', async () => {
  const { chain, single, batch, sponsor } = await paying()
  expect(announced(chain, single(sponsor())).weight).toEqual(addWeights(benchmark(3_263_000, 0, 2, 1), SPONSORING))
  expect(announced(chain, batch(users(2).map(sponsor))).weight).toEqual(
    addWeights(benchmark(5_993_285 + 2 * 2_993_643, 0, 2, 1), SPONSORING, SPONSORING),
  )
})

test('a single call keeps its class, and a batch is always normal', async () => {
  const { chain, single, batch } = await paying()
  const operational = chain.tx.System.setHeapPages({ pages: 1n })
  expect(announced(chain, single(operational)).class).toBe('Operational')
  expect(announced(chain, batch([operational])).class).toBe('Normal')
})

test('a batch settles at the weight that Utility reports', async () => {
  const { chain, provider, batch, sponsor } = await paying()
  const calls = users(2).map(sponsor)
  expect(settled(chain.submit(provider, batch(calls))).weight).toEqual(
    announced(chain, chain.tx.Utility.batchAll({ calls })).weight,
  )
})
