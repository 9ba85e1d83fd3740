import { alice, ROOT } from '../../../..'
import { subtractWeight, U32_MAX } from '../../../../core'
import { type Frequency, newFrequency } from '../../../support'
import { benchmark } from '../../../support/weights'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

const epoch = () => [chain.query.Capacity.CurrentEpoch(), chain.query.Capacity.CurrentEpochInfo().epochStart]
const goTo = (block: number) => chain.produceBlocks(block - chain.head.number)
const setLength = (length: number) => chain.dispatch(ROOT, chain.tx.Capacity.setEpochLength({ length }))

test('an epoch lasts a hundred blocks at first', () => {
  goTo(99)
  expect(epoch()).toEqual([0, 0])
  goTo(100)
  expect(epoch()).toEqual([1, 100])
  goTo(200)
  expect(epoch()).toEqual([2, 200])
})

test('a new length applies to the running epoch, which ends at once if it is older', () => {
  goTo(30)
  expect(setLength(10).event('Capacity.EpochLengthUpdated')).toEqual({ blocks: 10 })
  expect(epoch()).toEqual([0, 0])
  goTo(41)
  expect(epoch()).toEqual([1, 32])
  goTo(42)
  expect(epoch()).toEqual([2, 42])
})

test('a length of zero makes each block an epoch', () => {
  setLength(0)
  goTo(4)
  expect(epoch()).toEqual([3, 4])
})

test('only root sets the length, to at most 7,200 blocks', () => {
  expect(chain.dispatch(alice.id, chain.tx.Capacity.setEpochLength({ length: 10 })).error).toBe('BadOrigin')
  expect(setLength(7201).error).toBe('Capacity.MaxEpochLengthExceeded')
  expect(chain.query.Capacity.EpochLength()).toBe(100)
  setLength(7200)
  expect(chain.query.Capacity.EpochLength()).toBe(7200)
})

test('the count of epochs stops at its largest value', () => {
  chain.edit(({ storage }) => storage.Capacity.CurrentEpoch.set(U32_MAX))
  setLength(1)
  goTo(2)
  expect(epoch()).toEqual([U32_MAX, 2])
})

test('a block that starts an epoch weighs more by the benchmark, a read and two writes, less the usual', () => {
  const mandatoryAt = (block: number) => chain.at(block).query.System.BlockWeight().mandatory
  setLength(5)
  goTo(5)
  expect(subtractWeight(mandatoryAt(5), mandatoryAt(4))).toEqual(benchmark(2_169_000, 1984, 1, 2))
})

test('the constants are those of the development build', () => {
  expect({ ...chain.constants.Capacity }).toEqual({
    MinimumStakingAmount: 1_000_000n,
    MinimumTokenBalance: 100_000_000n,
    MaxUnlockingChunks: 4,
    UnstakingThawPeriod: 2,
    MaxEpochLength: 7200,
    CapacityPerToken: 20_000_000,
  })
})
