import { alice, bob, charlie, createChain, frequencyV1 } from '../../../..'
import { weight } from '../../../../core'
import { type Frequency, funded, names, UNIT } from '../../../support'
import { feeOf } from '../../../support/receipts'
import { signedBy, validity } from '../../../support/transactions'

// A picosecond costs 0.001186521, which is a cent over ten base weights, cut to nine places. A byte costs 10,000.
const TRANSFER_TIME = 35_482_000 + 47_280_000 + 74_376_000
const BASE_FEE = 100_000n
const WEIGHT_FEE = 186_448n
const LENGTH_FEE = 144n * 10_000n
const FEE = BASE_FEE + WEIGHT_FEE + LENGTH_FEE

let chain: Frequency
beforeEach(async () => void (chain = await createChain(frequencyV1, { sealing: 'manual' })))

const transfer = () => chain.tx.Balances.transferKeepAlive({ dest: charlie.id, value: UNIT })

test('a transfer in the first block pays for its base, its weight and its bytes', () => {
  const receipt = chain.submit(bob, transfer())
  expect(feeOf(receipt)).toBe(FEE)
  expect(names(receipt)).toEqual([
    'Balances.Withdraw',
    'Balances.Transfer',
    'Balances.Deposit',
    'TransactionPayment.TransactionFeePaid',
    'System.ExtrinsicSuccess',
  ])
})

test('its priority is how many of its proofs fit five mebibytes', async () => {
  expect(await validity(chain, await signedBy(chain, bob, transfer()))).toMatchObject({ priority: 1282n })
})

test('a call that waives its fee still pays its tip', () => {
  expect(feeOf(chain.submit(alice, chain.tx.Sudo.sudo({ call: transfer() }), { tip: 3n }))).toBe(3n)
})

test('a sender that empties its account gets no refund', () => {
  const receipt = chain.submit(
    funded(chain, 'Leaver'),
    chain.tx.Balances.transferAll({ dest: bob.id, keepAlive: false }),
  )
  expect(names(receipt)).toEqual([
    'Balances.Withdraw',
    'System.KilledAccount',
    'Balances.Transfer',
    'TransactionPayment.TransactionFeePaid',
    'System.ExtrinsicSuccess',
  ])
})

test('System’s calls pay FRAME’s price for storage, not Frequency’s', () => {
  const { dispatchInfo } = chain
    .submit(bob, chain.tx.System.setHeapPages({ pages: 1n }))
    .event('System.ExtrinsicFailed')
  expect(dispatchInfo.weight).toEqual(weight(84_280_000 + 4_109_000 + 25_000_000 + 2 * 100_000_000, 1485))
})

test('a block gives normal calls three quarters of half a second, and of five mebibytes', () => {
  const { BlockWeights, BlockLength } = chain.constants.System
  expect(BlockWeights.perClass.normal).toEqual({
    baseExtrinsic: weight(84_280_000),
    maxExtrinsic: weight(349_915_720_000, 3_670_016),
    maxTotal: weight(375e9, 3_932_160),
    reserved: weight(0),
  })
  expect(BlockLength.max).toEqual({ normal: 3_932_160, operational: 5_242_880, mandatory: 5_242_880 })
})

describe('estimates', () => {
  const UNSIGNED_REMARK = '0x1004000000'

  test('payment_queryInfo gives the fee without the tip', async () => {
    expect(await chain.rpc('payment_queryInfo', await signedBy(chain, bob, transfer(), { tip: 9n }))).toEqual({
      weight: { ref_time: TRANSFER_TIME, proof_size: 4088 },
      class: 'normal',
      partialFee: String(FEE),
    })
  })

  test('payment_queryFeeDetails gives its parts, at the head or at an earlier block', async () => {
    const [tx, genesis] = [await signedBy(chain, bob, transfer()), chain.head.hash]
    chain.produceBlock()
    const parts = (weightFee) => ({
      inclusionFee: { baseFee: '0x186a0', lenFee: '0x15f900', adjustedWeightFee: `0x${weightFee.toString(16)}` },
    })
    expect(await chain.rpc('payment_queryFeeDetails', tx, genesis)).toEqual(parts(WEIGHT_FEE))
    expect(await chain.rpc('payment_queryFeeDetails', tx)).toEqual(parts(186_444n))
  })

  test('an unsigned extrinsic costs nothing', async () => {
    expect(await chain.rpc('payment_queryInfo', UNSIGNED_REMARK)).toMatchObject({ partialFee: '0' })
    expect(await chain.rpc('payment_queryFeeDetails', UNSIGNED_REMARK)).toEqual({ inclusionFee: null })
  })

  test.each([
    ['payment_queryInfo', 'Unable to query dispatch info.'],
    ['payment_queryFeeDetails', 'Unable to query fee details.'],
  ])('%s refuses bytes that are no extrinsic', async (method, message) => {
    const refusal = (code) => ({ code, message: expect.stringContaining(message) })
    // The node sees that bytes are missing, but only the runtime knows the calls.
    await expect(chain.rpc(method, '0x0c04ff')).rejects.toMatchObject(refusal(2))
    await expect(chain.rpc(method, '0x0804ff')).rejects.toMatchObject(refusal(1))
  })

  test('the runtime API prices bytes, and weight up to a whole block', () => {
    const { queryWeightToFee, queryLengthToFee } = chain.apis.TransactionPaymentApi
    expect(queryLengthToFee({ length: 144 })).toBe(LENGTH_FEE)
    expect(queryWeightToFee({ weight: weight(TRANSFER_TIME, 10 ** 6) })).toBe(WEIGHT_FEE)
    expect(queryWeightToFee({ weight: weight(10n ** 15n) })).toBe(593_260_500n)
  })
})
