/** What Polkadot SDK stable2506 changes about every transaction. The numbers are those of the release's weight files. */
import { ApiPromise } from '@polkadot/api'
import { compactAddLength, compactStripLength, u8aToHex } from '@polkadot/util'
import { alice, bob, frequencyV1, frequencyV2, keyPair } from '../..'
import { addWeights, Call, concatBytes, Extra, Extrinsic, fromHex, weight } from '../../core'
import { runtimeOf } from '../../runtime/engine/runtimes'
import { names, UNIT } from '../support'
import { type FrequencyV2, newFrequencyV2 } from '../support/frequency-v2'
import { benchmark } from '../support/weights-v2'

let chain: FrequencyV2
beforeEach(async () => void (chain = await newFrequencyV2()))

const BASE = weight(101_017_000)
const TRANSFER = benchmark(42_585_000, 4088, 1, 1)
const pay = () => chain.tx.Balances.transferKeepAlive({ dest: bob.id, value: UNIT })
const weightOf = (receipt) => receipt.event('System.ExtrinsicSuccess').dispatchInfo.weight
const lastExtrinsics = async () => ((await chain.rpc('chain_getBlock')) as { block }).block.extrinsics

/** All but the payment's extension, for an immortal transaction. */
const CHECKS = addWeights(
  benchmark(671_000 + 497_000 + 497_000 + 3_531_000 + 6_550_000 + 9_487_000 + 5_702_000),
  benchmark(8_620_000, 4088, 1, 1),
  benchmark(0, 0, 1),
)
const ofPayment = (call: Call) =>
  runtimeOf(frequencyV2)
    .extensions.find(({ name }) => name === 'ChargeTransactionPayment')!
    .weight?.(call, 0n) ?? weight(0)

test('the extensions come in the release’s order', () => {
  expect(
    runtimeOf(frequencyV2)
      .extensions.map(({ name }) => name)
      .join(' '),
  ).toBe(
    'CheckNonZeroSender CheckSpecVersion CheckTxVersion CheckGenesis CheckMortality CheckNonce ' +
      'ChargeTransactionPayment CheckFreeExtrinsicUse HandlesSignedExtension BlockDuringMigration ' +
      'CheckMetadataHash CheckWeight StorageWeightReclaim',
  )
})

describe('the extensions’ weight', () => {
  test('counts in the event, the fee and its estimate, and the length counts as proof', async () => {
    const total = addWeights(TRANSFER, CHECKS, ofPayment(pay()))
    const receipt = chain.submit(alice, pay())
    const encoded = (await lastExtrinsics())[1]
    const length = fromHex(encoded).length
    expect(weightOf(receipt)).toEqual(addWeights(total, BASE))
    expect(chain.query.System.BlockWeight().normal).toEqual(addWeights(total, BASE, weight(0, length)))

    // A tenth of a cent for the base weight, in parts per billion, and 10 000 for each byte.
    const fee = ({ refTime }) => (refTime * 989_932n + 499_999_999n) / 1_000_000_000n
    const expected = fee(BASE) + fee(total) + 10_000n * BigInt(length)
    expect(receipt.event('TransactionPayment.TransactionFeePaid').actualFee).toBe(expected)
    expect(await chain.rpc('payment_queryInfo', encoded, await chain.rpc('chain_getBlockHash', 0))).toMatchObject({
      weight: { ref_time: Number(total.refTime) },
      partialFee: String(expected),
    })
  })

  test('is a little more for a mortal transaction', () => {
    const [immortal, mortal] = [{}, { mortality: 64 }].map((choices) => weightOf(chain.submit(alice, pay(), choices)))
    expect(mortal.refTime - immortal.refTime).toBe(6_576_000n - 6_550_000n)
  })

  test('stays when the call gives weight back', () => {
    const either = chain.tx.Utility.ifElse({ main: pay(), fallback: pay() })
    const receipt = chain.submit(alice, either)
    expect(weightOf(receipt)).toEqual(addWeights(benchmark(9_618_000), TRANSFER, CHECKS, ofPayment(either), BASE))
    expect(receipt.event('Balances.Deposit').amount).toBeGreaterThan(0n)
  })
})

test('a refund of nothing leaves no event', () => {
  expect(names(chain.submit(alice, pay()))).toEqual([
    'Balances.Withdraw',
    'Balances.Transfer',
    'TransactionPayment.TransactionFeePaid',
    'System.ExtrinsicSuccess',
  ])
})

test('in a block, every extension validates before the nonce is found to be early', async () => {
  const pauper = keyPair('//Pauper').id
  expect(() => chain.dryRun(pauper, pay(), { nonce: 1 })).toThrow('Invalid.Payment')
  expect(() => chain.dryRun(alice, pay(), { nonce: 1 })).toThrow('Invalid.Future')
})

describe('version 5', () => {
  const remark = () => chain.encode(Call, chain.tx.System.remark({ remark: new Uint8Array() }))
  const submit = (...parts: Uint8Array[]) =>
    chain.rpc('author_submitExtrinsic', u8aToHex(compactAddLength(concatBytes(parts))))

  test('is that of the inherents, and signed extrinsics stay at 4', async () => {
    chain.submit(alice, pay())
    expect((await lastExtrinsics()).map((each) => compactStripLength(fromHex(each))[1][0])).toEqual([0x05, 0x84])
  })

  test.each([4, 5])('a bare extrinsic may have version %d', async (version) => {
    await expect(submit(Uint8Array.of(version), remark())).rejects.toMatchObject({ data: 'NoUnsignedValidator' })
  })

  test('a general transaction has no origin', async () => {
    const extra = runtimeOf(frequencyV2).extensions.map(({ explicit }) => explicit.choose({ nonce: 0 }))
    await expect(submit(Uint8Array.of(0x45, 0), chain.encode(Extra, extra), remark())).rejects.toMatchObject({
      code: 1010,
      data: 'The transaction extension did not authorize any origin',
    })
  })

  test.each([
    [0x85, frequencyV2],
    [0x44, frequencyV2],
    [0xc5, frequencyV2],
    [0x06, frequencyV2],
    [0x45, frequencyV1],
  ])('the first byte %d is refused', (first, definition) => {
    const bytes = compactAddLength(Uint8Array.of(first, 0, 0, 0))
    expect(() => new Extrinsic(bytes, runtimeOf(definition).scope)).toThrow(/version \d/)
  })
})

test('the version has both names for the state’s version', async () => {
  expect(await chain.rpc('state_getRuntimeVersion')).toMatchObject({ stateVersion: 1, systemVersion: 1 })
})

test('polkadot.js takes metadata 16, with the runtime APIs, and reads blocks by it', async () => {
  expect(chain.apis.Metadata.metadataVersions()).toEqual([14, 15, 16])
  const api = await ApiPromise.create({ provider: chain.polkadotJsProvider(), noInitWarn: true })
  chain.submit(alice, pay())
  const { block } = await api.rpc.chain.getBlock()
  const nonce = await api.call.accountNonceApi!.accountNonce!(alice.id)
  await api.disconnect()
  expect([api.runtimeMetadata.version, String(nonce)]).toEqual([16, '1'])
  expect(block.extrinsics.map(({ method }) => method.method)).toEqual(['set', 'transferKeepAlive'])
})
