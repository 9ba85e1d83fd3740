import { alice, createChain, frequencyV2, keyPair } from '../../../../..'
import { addWeights, ethereumKey, Extrinsic, toHex } from '../../../../../core'
import { KEY_ADDITION } from '../../../../../pallets/frequency/msa/release-2.0'
import { runtimeOf } from '../../../../../runtime/engine/runtimes'
import { funded, names, refusal, UNIT } from '../../../../support'
import { passEpochs, providerWithCapacity } from '../../../../support/capacity'
import { intentGrant, newDelegator, prove } from '../../../../support/intents'
import { newProvider, soon } from '../../../../support/msa'
import { signedBy } from '../../../../support/transactions'
import { benchmark, infoOf } from '../../../../support/weights-v2'
import { bytes, claim, items, page, weightFees } from '../eligible'
import { lengthOf, PER_BYTE } from '../support'

/** A picosecond costs 0.000989932. */
const feeFor = (picoseconds: number) => BigInt(Math.round(picoseconds * 0.000989932))
const BASE_FEE = feeFor(105_455_000)
const SPONSORING_TIME = 158_199_500 + 10 * 89_193_000 + 7 * 122_587_000
const ADDING_TIME = 1_809_066_000

const grant = { addProviderPayload: { intentIds: Array(100).fill(1) } }

/** Each call's arguments of size 100, and the time that Frequency's own test of the stable weights gives for it. */
const ELIGIBLE = {
  'Msa.createSponsoredAccountWithDelegation': [grant, 1_913_551_100],
  'Msa.addPublicKeyToMsa': [{}, ADDING_TIME],
  'Msa.grantDelegation': [grant, 1_364_482_284],
  'Msa.addRecoveryCommitment': [{}, 971_601_000],
  'Msa.recoverAccount': [{}, 1_603_916_000],
  'Messages.addOnchainMessage': [{ payload: bytes }, 432_456_221],
  'Messages.addIpfsMessage': [{}, 333_677_000],
  'StatefulStorage.applyItemActions': [items, 3_428_845_824],
  'StatefulStorage.upsertPage': [page, 3_430_685_600],
  'StatefulStorage.deletePage': [{}, 3_429_011_000],
  'StatefulStorage.applyItemActionsWithSignatureV2': [{ payload: items }, 3_426_467_813],
  'StatefulStorage.upsertPageWithSignatureV2': [{ payload: page }, 3_415_766_276],
  'StatefulStorage.deletePageWithSignatureV2': [{}, 3_415_818_000],
  'Handles.claimHandle': [claim, 757_565_826],
  'Handles.changeHandle': [claim, 898_054_542],
} as const

const wallet = (number: number) => ethereumKey(`0x${`${number}1`.repeat(32)}`)
const withdrawn = (receipt) => receipt.event('Capacity.CapacityWithdrawn').amount
/** To the nearest, and a half down. */
const seventyPercent = (amount: bigint) => (amount * 70n + 49n) / 100n

async function paying() {
  const chain = await createChain(frequencyV2, { sealing: 'manual' })
  const provider = providerWithCapacity(chain)
  const { FrequencyTxPayment, Msa } = chain.tx
  return {
    chain,
    provider,
    user: newDelegator(chain, 'User', provider),
    single: (call) => FrequencyTxPayment.payWithCapacity({ call }),
    batch: (calls) => FrequencyTxPayment.payWithCapacityBatchAll({ calls }),
    sponsor: (name = 'New') =>
      Msa.createSponsoredAccountWithDelegation(intentGrant(chain, keyPair(`//${name}`), provider)),
    adding(owner, newKey) {
      const addKeyPayload = { msaId: owner.msaId, expiration: soon(chain), newPublicKey: newKey.id }
      const [msaOwnerProof, newKeyOwnerProof] = [owner, newKey].map((key) => prove(key, KEY_ADDITION, addKeyPayload))
      return Msa.addPublicKeyToMsa({ msaOwnerPublicKey: owner.id, msaOwnerProof, newKeyOwnerProof, addKeyPayload })
    },
    /** What the provider's transaction costs if its calls have this stable time. */
    costOf: async (call, time: number) =>
      BASE_FEE + feeFor(time) + lengthOf(await signedBy(chain, provider, call)) * PER_BYTE,
    remaining: () => chain.query.Capacity.CapacityLedger(provider.msaId)!.remainingCapacity,
    leave(remainingCapacity: bigint) {
      chain.edit(({ storage }) => {
        storage.Capacity.CapacityLedger.mutate(provider.msaId, (details) => ({ ...details!, remainingCapacity }))
      })
    },
  }
}

test('fifteen calls have a stable weight, and no other has', async () => {
  const { chain } = await paying()
  expect(weightFees(chain, frequencyV2, ELIGIBLE)).toEqual(
    Object.fromEntries(Object.entries(ELIGIBLE).map(([name, [, time]]) => [name, feeFor(time)])),
  )
})

test('Capacity pays once, by the stable weights, and no token or tip is taken', async () => {
  const { chain, provider, batch, sponsor, costOf, remaining } = await paying()
  const call = batch([sponsor('A'), sponsor('B')])
  const cost = await costOf(call, 2 * SPONSORING_TIME)
  const receipt = chain.submit(provider, call, { tip: 9n })
  expect([receipt.error, withdrawn(receipt), remaining()]).toEqual([undefined, cost, 100n * UNIT - cost])
  expect(names(receipt)).not.toContain('TransactionPayment.TransactionFeePaid')
  expect(chain.query.System.Account(provider.id).data.free).toBe(1000n * UNIT)
})

test('a transaction needs eligible calls, an account, an MSA and Capacity', async () => {
  const { chain, provider, user, single, batch, sponsor } = await paying()
  const refused = (signer, call) => refusal(() => chain.submit(signer, call))
  expect(refused(provider, batch([sponsor(), chain.tx.Msa.create()]))).toBe('Invalid.Custom(0)')
  expect(refused(user, single(sponsor()))).toBe('Invalid.Payment')
  expect(refused(funded(chain, 'Stranger'), single(sponsor()))).toBe('Invalid.Custom(1)')
  expect(refused(newProvider(chain, 'Unbacked'), single(sponsor()))).toBe('Invalid.Payment')
})

test('Capacity that is spent comes back with the next epoch', async () => {
  const { chain, provider, single, sponsor, leave, remaining } = await paying()
  leave(0n)
  expect(refusal(() => chain.submit(provider, single(sponsor())))).toBe('Invalid.Payment')
  passEpochs(chain, 1)
  expect(withdrawn(chain.submit(provider, single(sponsor()))) + remaining()).toBe(100n * UNIT)
})

test('a batch of more than ten fails, and is paid for', async () => {
  const { chain, provider, batch, sponsor, costOf } = await paying()
  const call = batch(Array(11).fill(sponsor()))
  const cost = await costOf(call, 11 * SPONSORING_TIME)
  const receipt = chain.submit(provider, call)
  expect([receipt.error, withdrawn(receipt)]).toEqual(['FrequencyTxPayment.BatchedCallAmountExceedsMaximum', cost])
})

describe('adding a key', () => {
  test('costs 30% for an Ethereum key that is an MSA’s second, and all for its third', async () => {
    const { chain, provider, user, single, adding, costOf } = await paying()
    for (const [key, discount] of [
      [wallet(1), seventyPercent],
      [wallet(2), () => 0n],
    ] as const) {
      const call = single(adding(user, key))
      const cost = await costOf(call, ADDING_TIME)
      const receipt = chain.submit(provider, call)
      expect([receipt.error, withdrawn(receipt)]).toEqual([undefined, cost - discount(cost)])
    }
  })

  test('costs all for any other key, or if the owner’s key is not that MSA’s', async () => {
    const { chain, provider, user, single, adding, costOf } = await paying()
    for (const addition of [adding({ ...provider, msaId: user.msaId }, wallet(1)), adding(user, keyPair('//Second'))]) {
      const cost = await costOf(single(addition), ADDING_TIME)
      expect(withdrawn(chain.submit(provider, single(addition)))).toBe(cost)
    }
  })

  test('in a batch is judged before any call runs, and discounts the base and every byte', async () => {
    const { chain, provider, user, batch, sponsor, adding, costOf } = await paying()
    const call = batch([adding(user, wallet(1)), sponsor(), adding(user, wallet(2))])
    const [whole, subsidized] = [
      await costOf(call, 2 * ADDING_TIME + SPONSORING_TIME),
      await costOf(call, 2 * ADDING_TIME),
    ]
    const receipt = chain.submit(provider, call)
    expect([receipt.error, withdrawn(receipt)]).toEqual([undefined, whole - seventyPercent(subsidized)])
  })

  test('needs the undiscounted cost to be there', async () => {
    const { chain, provider, user, single, adding, costOf, leave, remaining } = await paying()
    const call = single(adding(user, wallet(1)))
    const cost = await costOf(call, ADDING_TIME)
    leave(cost - 1n)
    expect(refusal(() => chain.submit(provider, call))).toBe('Invalid.Payment')
    leave(cost)
    chain.submit(provider, call)
    expect(remaining()).toBe(seventyPercent(cost))
  })

  test('has no discount in tokens', async () => {
    const { chain, user, adding } = await paying()
    const feeOf = (key) =>
      chain.dryRun(alice, adding(user, key)).event('TransactionPayment.TransactionFeePaid').actualFee
    // An Ethereum signature is a byte longer.
    expect(feeOf(wallet(1))).toBe(feeOf(keyPair('//Second')) + PER_BYTE)
  })
})

test('an estimate adds the wrapper’s own benchmark, and knows no discount', async () => {
  const { chain, user, single, batch, sponsor, adding } = await paying()
  const addition = adding(user, wallet(1))
  const other = chain.tx.Msa.create()
  const cases = [
    [addition, ADDING_TIME],
    [single(addition), ADDING_TIME + 4_313_000],
    [batch([addition, other, sponsor()]), ADDING_TIME + SPONSORING_TIME + 8_306_901 + 3 * 3_566_508],
    [single(other), undefined],
    [batch([]), undefined],
  ] as const
  const hex = (amount: bigint) => `0x${amount.toString(16)}`
  for (const [call, time] of cases) {
    const encoded = toHex(Extrinsic.unsigned(call, runtimeOf(frequencyV2).scope).bytes)
    expect(await chain.rpc('frequencyTxPayment_computeCapacityFeeDetails', encoded)).toEqual({
      inclusionFee: time
        ? { baseFee: hex(BASE_FEE), lenFee: hex(lengthOf(encoded) * PER_BYTE), adjustedWeightFee: hex(feeFor(time)) }
        : null,
    })
  }
})

test('a wrapper weighs its benchmark and its calls', async () => {
  const { single, batch, sponsor } = await paying()
  const call = sponsor()
  const { weight } = infoOf(call)
  expect(infoOf(single(call)).weight).toEqual(addWeights(benchmark(4_313_000), weight))
  expect(infoOf(batch([call, call])).weight).toEqual(addWeights(benchmark(8_306_901 + 2 * 3_566_508), weight, weight))
})

test('the extension weighs by how a transaction pays', async () => {
  const { chain, single, batch, sponsor } = await paying()
  const { weight } = runtimeOf(frequencyV2).extensions.find(({ name }) => name === 'ChargeTransactionPayment')!
  const inCapacity = benchmark(31_896_000, 4088, 3, 1)
  expect([single(sponsor()), batch([]), sponsor(), chain.tx.Msa.retireMsa()].map((call) => weight!(call, 0n))).toEqual([
    inCapacity,
    inCapacity,
    benchmark(30_965_000),
    benchmark(1_036_000),
  ])
})
