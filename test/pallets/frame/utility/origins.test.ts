import { createKeyDerived } from '@polkadot/util-crypto'
import { alice, bob, createChain, ROOT } from '../../../..'
import { addWeights, fromHex, signed, toHex, weight } from '../../../../core'
import { System } from '../../../../pallets/frame/system/release-1.13'
import { Utility } from '../../../../pallets/frame/utility/release-1.13'
import { defineRuntime } from '../../../../runtime'
import { type Frequency, names, newFrequency } from '../../../support'
import { announced, benchmark, settled } from '../../../support/weights'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

const note = () => chain.tx.System.remarkWithEvent({ remark: new Uint8Array() })
const rootOnly = () => chain.tx.System.setHeapPages({ pages: 1n })
const filtered = () => chain.tx.Utility.batch({ calls: [] })

describe('asDerivative', () => {
  const asDerivative = (call, index = 0) => chain.tx.Utility.asDerivative({ index, call })
  const OVERHEAD = benchmark(3_950_000, 0, 1, 1)

  test.each([0, 258, 65_535])('acts from the account that polkadot.js derives for the index %i', (index) => {
    const { sender } = chain.dispatch(alice.id, asDerivative(note(), index)).event('System.Remarked')
    expect(sender).toBe(toHex(createKeyDerived(fromHex(alice.id), index)))
  })

  test('needs a signer, and fails as its call does', () => {
    expect(chain.dispatch(ROOT, asDerivative(note())).error).toBe('BadOrigin')
    expect(chain.dispatch(alice.id, asDerivative(filtered())).error).toBe('System.CallFiltered')
  })

  test('takes its call’s class, and adds a read and a write', () => {
    const inner = announced(chain, rootOnly()).weight
    expect(announced(chain, asDerivative(rootOnly()))).toEqual({
      weight: addWeights(OVERHEAD, inner),
      class: 'Operational',
    })
  })

  test('passes on what a failed call gives back', () => {
    const receipt = chain.submit(bob, asDerivative(chain.tx.Utility.batchAll({ calls: [rootOnly(), note()] })))
    expect(receipt.error).toBe('BadOrigin')
    expect(settled(receipt).weight).toEqual(
      addWeights(OVERHEAD, weight(5_479_940 + 2_918_784), announced(chain, rootOnly()).weight),
    )
  })
})

describe('dispatchAs', () => {
  const dispatchAs = (asOrigin, call) => chain.tx.Utility.dispatchAs({ asOrigin, call })
  const resultOf = (asOrigin, call) =>
    chain.dispatch(ROOT, dispatchAs(asOrigin, call)).event('Utility.DispatchedAs').result

  test('lets only root act as an account', () => {
    expect(chain.dispatch(ROOT, dispatchAs(signed(bob.id), note())).event('System.Remarked').sender).toBe(bob.id)
    expect(chain.dispatch(bob.id, dispatchAs(signed(bob.id), note())).error).toBe('BadOrigin')
  })

  test('acts as another pallet’s origin', () => {
    chain.dispatch(bob.id, chain.tx.Msa.create())
    const appoint = chain.tx.Msa.createProviderViaGovernance({ providerKey: bob.id, providerName: Uint8Array.of(66) })
    const council = (ayes) => ({ pallet: 'Council', value: { type: 'Members', value: [ayes, 3] } })
    expect(resultOf(council(0), appoint)).toBe('BadOrigin')
    expect(resultOf(council(1), appoint)).toBeUndefined()
  })

  test('skips the filter for its own call, but not for those inside', () => {
    expect(resultOf(signed(bob.id), filtered())).toBeUndefined()
    expect(resultOf(signed(bob.id), chain.tx.Utility.batchAll({ calls: [filtered()] }))).toBe('System.CallFiltered')
  })

  test('announces its call’s weight and class', () => {
    const total = addWeights(weight(5_743_000), announced(chain, rootOnly()).weight)
    expect(announced(chain, dispatchAs(ROOT, rootOnly()))).toEqual({ weight: total, class: 'Operational' })
  })
})

describe('withWeight', () => {
  const withWeight = (call) => chain.tx.Utility.withWeight({ call, weight: weight(123, 45) })

  test('replaces the weight and keeps the class', () => {
    expect(announced(chain, withWeight(rootOnly()))).toEqual({ weight: weight(123, 45), class: 'Operational' })
  })

  test('is for root, and fails as its call does', () => {
    expect(names(chain.dispatch(ROOT, withWeight(filtered())))).toEqual(['Utility.BatchCompleted'])
    expect(chain.dispatch(alice.id, withWeight(rootOnly())).error).toBe('BadOrigin')
    const failsForRoot = chain.tx.Council.setMembers({ newMembers: [], prime: bob.id, oldCount: 3 })
    expect(chain.dispatch(ROOT, withWeight(failsForRoot)).error).toBe('Council.PrimeAccountNotMember')
  })
})

test('another chain gives the pallet its own name and weights', async () => {
  const cost = () => ({ time: 1000 })
  const weights = { batch: cost, asDerivative: cost, batchAll: cost, dispatchAs: cost, forceBatch: cost }
  const other = await createChain(
    defineRuntime({ System: [0, System], Tools: [1, Utility] }).configure({
      version: { specName: 'other', specVersion: 1 },
      pallets: { Tools: () => ({ weights }) },
    }),
  )
  const empty = other.tx.Tools.batchAll({ calls: [] })
  expect(other.dispatch(alice.id, other.tx.Tools.batchAll({ calls: [empty] })).error).toBe('System.CallFiltered')
  other.edit(({ storage }) => storage.System.Account.mutate(alice.id, (account) => void (account.providers = 1)))
  const { dispatchInfo } = other.submit(alice, empty).event('System.ExtrinsicSuccess')
  expect(dispatchInfo.weight).toEqual(
    addWeights(other.constants.System.BlockWeights.perClass.operational.baseExtrinsic, weight(1000)),
  )
})
