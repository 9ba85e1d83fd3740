import { alice, keyPair } from '../../../..'
import { funded, names, refusal, UNIT } from '../../../support'
import { passEpochs } from '../../../support/capacity'
import { addKey, newDelegator, newMsa, newProvider } from '../../../support/msa'
import { signedBy, validity } from '../../../support/transactions'
import { BASE_FEE, feeFor, lengthOf, paying, PER_BYTE, SPONSORING_TIME } from './support'

/** 105 bytes of envelope, 2 for the wrapper and 112 for its call. */
const SPONSORING_FEE = BASE_FEE + feeFor(SPONSORING_TIME) + 219n * PER_BYTE

const spent = (receipt) => receipt.event('Capacity.CapacityWithdrawn').amount

describe('Capacity', () => {
  test('pays for the base, the stable weight and the bytes, and no tokens move', async () => {
    const { chain, provider, single, sponsor, ledger, free } = await paying()
    const receipt = chain.submit(provider, single(sponsor()))
    expect(names(receipt)).toEqual([
      'Capacity.CapacityWithdrawn',
      'Msa.MsaCreated',
      'Msa.DelegationGranted',
      'System.ExtrinsicSuccess',
    ])
    expect(receipt.event('Capacity.CapacityWithdrawn')).toEqual({ msaId: provider.msaId, amount: SPONSORING_FEE })
    expect(ledger()).toMatchObject({
      remainingCapacity: 100n * UNIT - SPONSORING_FEE,
      totalCapacityIssued: 100n * UNIT,
    })
    expect(free()).toBe(1000n * UNIT)
  })

  test('pays one base for a batch', async () => {
    const { chain, provider, batch, sponsor } = await paying()
    const call = batch(['A', 'B', 'C'].map(sponsor))
    const bytes = lengthOf(await signedBy(chain, provider, call))
    expect(spent(chain.submit(provider, call))).toBe(BASE_FEE + feeFor(3 * SPONSORING_TIME) + bytes * PER_BYTE)
  })

  test('pays the same whatever the fee multiplier', async () => {
    const { chain, provider, single, sponsor } = await paying()
    chain.edit(({ storage }) => storage.TransactionPayment.NextFeeMultiplier.set(10n ** 20n))
    expect(spent(chain.submit(provider, single(sponsor())))).toBe(SPONSORING_FEE)
  })

  test('is spent in full on a call that fails', async () => {
    const { chain, provider, single, sponsor, ledger } = await paying()
    const receipt = chain.submit(provider, single(sponsor('Provider')))
    expect(receipt.error).toBe('Msa.KeyAlreadyRegistered')
    expect(names(receipt)).toEqual(['Capacity.CapacityWithdrawn', 'System.ExtrinsicFailed'])
    expect(ledger().remainingCapacity).toBe(100n * UNIT - SPONSORING_FEE)
  })

  test('takes no tip, and a tip buys no priority', async () => {
    const { chain, provider, single, sponsor, free } = await paying()
    const call = single(sponsor())
    // So many times its 1,267,780,851 picoseconds fit into half a second.
    expect(await validity(chain, await signedBy(chain, provider, call, { tip: 50n }))).toMatchObject({ priority: 394n })
    expect(spent(chain.submit(provider, call, { tip: 50n }))).toBe(SPONSORING_FEE)
    expect(free()).toBe(1000n * UNIT)
  })

  test('can be spent by any key of the MSA that has the existential deposit', async () => {
    const { chain, provider, single, sponsor } = await paying()
    const key = addKey(chain, provider, keyPair('//Second'))
    expect(refusal(() => chain.submit(key, single(sponsor())))).toBe('Invalid.Payment')
    funded(chain, 'Second', 1_000_000n)
    expect(chain.submit(key, single(sponsor())).event('Capacity.CapacityWithdrawn').msaId).toBe(provider.msaId)
  })

  test('can be spent to the last, and no further', async () => {
    const enough = await paying(SPONSORING_FEE)
    enough.chain.submit(enough.provider, enough.single(enough.sponsor()))
    expect(enough.ledger().remainingCapacity).toBe(0n)

    const { chain, provider, single, sponsor } = await paying(SPONSORING_FEE - 1n)
    expect(refusal(() => chain.submit(provider, single(sponsor())))).toBe('Invalid.Payment')
  })

  test('that only covers one of two transactions in the pool lets one into the block', async () => {
    const { chain, provider, single, sponsor, ledger } = await paying(SPONSORING_FEE + 7n)
    const [first] = ['A', 'B'].map((name) => chain.send(provider, single(sponsor(name))))
    expect(chain.produceBlock().receipts.map(({ hash }) => hash)).toEqual([first])
    expect(ledger().remainingCapacity).toBe(7n)
    expect(chain.query.System.Account(provider.id).nonce).toBe(1)
  })

  test('is refilled at its first use in a later epoch, and does not pile up', async () => {
    const { chain, provider, single, sponsor, ledger } = await paying(SPONSORING_FEE + 7n)
    const pay = (name) => refusal(() => chain.submit(provider, single(sponsor(name))))
    expect([pay('A'), pay('B')]).toEqual(['not refused', 'Invalid.Payment'])
    passEpochs(chain, 3)
    expect(ledger()).toMatchObject({ remainingCapacity: 7n, lastReplenishedEpoch: 0 })
    expect([pay('B'), pay('C')]).toEqual(['not refused', 'Invalid.Payment'])
    expect(ledger()).toMatchObject({ remainingCapacity: 7n, lastReplenishedEpoch: 3 })
  })

  test('is refused for the first rule that is broken, and nothing changes', async () => {
    const { chain, provider, single, batch, sponsor, ledger } = await paying()
    const [unfunded, keyWithoutMsa] = [keyPair('//Nobody'), funded(chain, 'Stranger')]
    const [user, unstaked] = [newMsa(chain, 'Member'), newProvider(chain, 'Unstaked')]
    const [create, head] = [chain.tx.Msa.create(), chain.head]
    const reason = (who, call) => refusal(() => chain.submit(who, call))

    expect(reason(unfunded, single(create))).toBe('Invalid.Custom(0)')
    expect(reason(provider, batch([sponsor(), create]))).toBe('Invalid.Custom(0)')
    expect(reason(provider, single(single(sponsor())))).toBe('Invalid.Custom(0)')
    expect(reason(provider, single(chain.tx.Utility.batchAll({ calls: [sponsor()] })))).toBe('Invalid.Custom(0)')
    expect(reason(unfunded, single(sponsor()))).toBe('Invalid.Payment')
    expect(reason(keyWithoutMsa, single(sponsor()))).toBe('Invalid.Custom(1)')
    expect(reason(user, single(sponsor()))).toBe('Invalid.Payment')
    expect(reason(unstaked, single(sponsor()))).toBe('Invalid.Payment')
    expect(chain.head).toEqual(head)
    expect(ledger().remainingCapacity).toBe(100n * UNIT)
  })
})

describe('tokens', () => {
  test('pay for a wrapper that is not the outermost call', async () => {
    const { chain, provider, single, ledger } = await paying()
    const call = single(chain.tx.System.remark({ remark: new Uint8Array() }))
    const receipt = chain.submit(provider, chain.tx.Utility.asDerivative({ index: 0, call }))
    expect(names(receipt).slice(-2)).toEqual(['TransactionPayment.TransactionFeePaid', 'System.ExtrinsicSuccess'])
    expect(ledger().remainingCapacity).toBe(100n * UNIT)
  })

  test('must be there: Capacity does not step in for a call with no wrapper', async () => {
    const { chain, provider, sponsor } = await paying()
    funded(chain, 'Provider', 1_000_000n)
    expect(refusal(() => chain.submit(provider, sponsor()))).toBe('Invalid.Payment')
  })

  test('leave no event for a free call, unless it has a tip', async () => {
    const { chain, provider } = await paying()
    const [first, second] = ['A', 'B'].map((name) => newDelegator(chain, name, provider))
    const revoke = ({ msaId }, tip) =>
      chain.submit(provider, chain.tx.Msa.revokeDelegationByProvider({ delegator: msaId }), { tip })
    expect(names(revoke(first, 0n))).toEqual(['Msa.DelegationRevoked', 'System.ExtrinsicSuccess'])
    expect(revoke(second, 5n).event('TransactionPayment.TransactionFeePaid')).toEqual({
      who: provider.id,
      actualFee: 5n,
      tip: 5n,
    })
  })

  test('leave an event for a fee that the call waives only after it is taken', async () => {
    const { chain } = await paying()
    const receipt = chain.submit(alice, chain.tx.Sudo.sudo({ call: chain.tx.Capacity.setEpochLength({ length: 9 }) }))
    expect(receipt.event('TransactionPayment.TransactionFeePaid').actualFee).toBe(0n)
  })
})
