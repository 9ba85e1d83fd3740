import { frequencyV1 } from '../../../..'
import { Extrinsic, toHex } from '../../../../core'
import { runtimeOf } from '../../../../runtime/engine/runtimes'
import { signedBy } from '../../../support/transactions'
import { announced } from '../../../support/weights'
import { BASE_FEE, feeFor, lengthOf, paying, PER_BYTE, SPONSORING_TIME } from './support'

const METHOD = 'frequencyTxPayment_computeCapacityFeeDetails'

const unsigned = (call) => Extrinsic.unsigned(call, runtimeOf(frequencyV1).scope)
const hex = (amount: bigint) => `0x${amount.toString(16)}`
const parts = (transaction: string, time: number | bigint) => ({
  inclusionFee: {
    baseFee: '0x1e8c5',
    lenFee: hex(lengthOf(transaction) * PER_BYTE),
    adjustedWeightFee: hex(feeFor(time)),
  },
})

test('a call with no wrapper and no signature is estimated by its stable weight', async () => {
  const { chain, sponsor } = await paying()
  const transaction = toHex(unsigned(sponsor()).bytes)
  // Frequency's own tests expect 1,170,000 for the same call with one schema, which is two bytes more.
  expect(lengthOf(transaction) * PER_BYTE).toBe(1_150_000n)
  expect(await chain.rpc(METHOD, transaction, null)).toEqual(parts(transaction, SPONSORING_TIME))
  expect(await chain.rpc(METHOD, transaction, chain.head.hash)).toEqual(parts(transaction, SPONSORING_TIME))
})

test('a wrapper adds all that it announces, so the estimate is above the charge', async () => {
  const { chain, provider, single, sponsor } = await paying()
  const call = single(sponsor())
  const transaction = await signedBy(chain, provider, call, { tip: 9n })
  const time = BigInt(SPONSORING_TIME) + announced(chain, call).weight.refTime
  expect(await chain.rpc(METHOD, transaction)).toEqual(parts(transaction, time))
})

test('a batch is estimated without the stable weight of calls that Capacity cannot pay for', async () => {
  const { chain, batch, sponsor } = await paying()
  const call = batch([sponsor('A'), chain.tx.Msa.create(), sponsor('B')])
  const time = BigInt(2 * SPONSORING_TIME) + announced(chain, call).weight.refTime
  expect(chain.apis.CapacityTransactionPaymentRuntimeApi.computeCapacityFee({ uxt: unsigned(call), len: 7 })).toEqual({
    inclusionFee: { baseFee: BASE_FEE, lenFee: 7n * PER_BYTE, adjustedWeightFee: feeFor(time) },
    tip: 0n,
  })
})

test('there is no estimate without a call that Capacity can pay for', async () => {
  const { chain, single, batch } = await paying()
  const retire = chain.tx.Msa.retireMsa()
  for (const call of [retire, single(retire), batch([retire]), batch([])]) {
    expect(await chain.rpc(METHOD, toHex(unsigned(call).bytes))).toEqual({ inclusionFee: null })
  }
})

test('bytes after the extrinsic are ignored, but count towards its length', async () => {
  const { chain, sponsor } = await paying()
  const padded = `${toHex(unsigned(sponsor()).bytes)}0000`
  expect(await chain.rpc(METHOD, padded)).toEqual(parts(padded, SPONSORING_TIME))
})

test.each([
  ['no bytes', '0x', 2],
  ['fewer bytes than their length says', toHex(Buffer.from('hello')), 2],
  ['an unknown call', '0x0c04ff00', 1],
])('%s are refused', async (_, transaction, code) => {
  const { chain } = await paying()
  await expect(chain.rpc(METHOD, transaction)).rejects.toMatchObject({
    code,
    message: expect.stringContaining('Unable to query capacity fee details.'),
  })
})
