import { alice } from '../../../..'
import { Extrinsic, NONE, ZERO_HASH } from '../../../../core'
import { candidateHash, plainReceipt, type RelayInherentData } from '../../../../runtime/parachains'
import { dispatchOf } from '../../../support/node'
import { validatedRelay, type ValidatedRelay } from '../../../support/validators'

const [A, B] = [2000, 2001]
let relay: ValidatedRelay
const start = () => validatedRelay({ parachains: [A, B] })
beforeEach(() => void (relay = start()))

const calls = () =>
  relay.node.head.body.extrinsics.map((bytes) => new Extrinsic(bytes, relay.node.engine.runtime.scope).call)
const entered = () => (calls()[1]!.args as { data: RelayInherentData }).data
const enter = (given = {}) => relay.chain.tx.ParaInherent.enter({ data: relay.inherentData(given) })
const withCode = (para: number) => relay.collate(para, { newValidationCode: new Uint8Array(3 * 2 ** 20) })

test('a block has the inherent only if there is data for it', () => {
  relay.chain.produceBlock()
  expect(calls().map(({ pallet }) => pallet)).toEqual(['Timestamp'])
  relay.step()
  expect(calls().map(({ pallet }) => pallet)).toEqual(['Timestamp', 'ParaInherent'])
})

describe('the author', () => {
  test('leaves a bad candidate out, keeps the others, and can say why', () => {
    const [bad, good] = [relay.collate(A, { hrmpWatermark: 5 }), relay.collate(B)]
    expect(relay.offer(bad, good).dropped).toEqual([
      {
        paraId: A,
        candidateHash: candidateHash(plainReceipt(bad)),
        error: 'ParaInclusion.HrmpWatermarkMishandling',
        reason: 'its watermark 5 is past its relay parent 0',
      },
    ])
    expect(entered().backedCandidates.map(({ candidate }) => candidate)).toEqual([good])
  })

  test('judges a candidate after the block’s own hooks have made room in its queue', () => {
    relay = validatedRelay({ parachains: [A], configuration: { maxUpwardQueueCount: 1 } })
    const sending = () => relay.collate(A, { upwardMessages: [Uint8Array.of(1)] })
    relay.include(sending())
    expect(relay.host.checkValidationOutputs({ paraId: A, outputs: sending().commitments })).toBe(false)
    expect(relay.offer(sending())).toMatchObject({ dropped: [], names: ['CandidateBacked'] })
  })

  test('leaves out bad bitfields and all disputes, and orders candidates by para', () => {
    relay.offer(relay.collate(A))
    const bitfields = relay.bitfields()
    relay.step({
      bitfields: [...bitfields, ...bitfields],
      backedCandidates: [B, A].map((para) => relay.back(relay.collate(para))),
      disputes: [{ candidateHash: ZERO_HASH, session: 0, statements: [] }],
    })
    expect(entered()).toMatchObject({ bitfields, disputes: [] })
    expect(entered().backedCandidates.map(({ candidate }) => candidate.descriptor.paraId)).toEqual([A, B])
  })

  test('leaves out a candidate that the block has no room for', () => {
    const { names, dropped } = relay.offer(withCode(A), withCode(B))
    expect(names).toEqual(['CandidateBacked'])
    expect(dropped).toMatchObject([{ paraId: B, error: 'ParaInherent.InherentOverweight' }])
  })

  test('builds nothing from data for another parent', () => {
    const parentHeader = relay.node.head.header
    relay.step()
    expect(() => relay.step({ parentHeader })).toThrow('ParaInherent.InvalidParentHeader')
    expect(relay.offer(relay.collate(A)).names).toEqual(['CandidateBacked'])
  })

  test('builds blocks that another node imports', () => {
    const other = start()
    for (const outputs of [{}, { hrmpWatermark: 9 }, {}]) {
      relay.offer(relay.collate(A, outputs), relay.collate(B))
      other.node.import(relay.node.head.header, relay.node.head.body)
    }
    expect(other.chain.head).toEqual(relay.chain.head)
    expect(other.chain.query.Paras.Heads(B)).toEqual(Uint8Array.of(0xaa, 1))
  })
})

describe('the call', () => {
  const errorOf = (given) => relay.chain.dispatch(NONE, enter(given)).error

  test('fails with what its author should have left out', () => {
    expect(errorOf({ backedCandidates: [relay.back(relay.collate(A, { hrmpWatermark: 5 }))] })).toBe(
      'ParaInherent.CandidatesFilteredDuringExecution',
    )
    expect(errorOf({ backedCandidates: [A, B].map(withCode).map(relay.back) })).toBe('ParaInherent.InherentOverweight')
    expect(errorOf({ parentHeader: { ...relay.node.head.header, stateRoot: ZERO_HASH } })).toBe(
      'ParaInherent.InvalidParentHeader',
    )
  })

  test('comes once in a block', () => {
    const { dispatched } = relay.node.seal({
      dispatches: [dispatchOf(relay.node, NONE, enter()), dispatchOf(relay.node, NONE, enter())],
    })
    expect(dispatched.map(({ outcome }) => outcome.error)).toEqual([
      undefined,
      'ParaInherent.TooManyInclusionInherents',
    ])
  })

  test('is neither an account’s to make, nor the pool’s to take', () => {
    expect(relay.chain.dispatch(alice.id, enter()).error).toBe('BadOrigin')
    expect(() => relay.chain.submitUnsigned(enter())).toThrow(/Mandatory/)
  })

  test('notes who backed each candidate', () => {
    const backed = relay.back(relay.collate(B))
    relay.step({ backedCandidates: [backed] })
    expect(relay.host.onChainVotes()).toEqual({
      session: 0,
      backingValidatorsPerCandidate: [[plainReceipt(backed.candidate), [[1, backed.validityVotes[0]]]]],
      disputes: [],
    })
  })
})
