import { alice, bob } from '../../../..'
import { ZERO_HASH } from '../../../../core'
import { candidateHash, plainReceipt, validationDataHash } from '../../../../runtime/parachains'
import { GENESIS_HEAD, wasm, wasmHash } from '../../../support/relay'
import { validatedRelay, type ValidatedRelay } from '../../../support/validators'

const [A, B] = [2000, 2001]
let relay: ValidatedRelay
let host: ValidatedRelay['host']
let candidate: ReturnType<ValidatedRelay['collate']>
beforeEach(() => {
  relay = validatedRelay({ parachains: [A, B] })
  host = relay.host
  candidate = relay.collate(A)
  relay.offer(candidate)
})

const data = (assumption, paraId = A) => host.persistedValidationData({ paraId, assumption })

test('validation data has the block’s own state root, whatever is assumed of the pending candidate', () => {
  const rest = {
    relayParentNumber: 1,
    relayParentStorageRoot: relay.node.head.header.stateRoot,
    maxPovSize: 5 * 2 ** 20,
  }
  expect(data('Included')).toEqual({ parentHead: candidate.commitments.headData, ...rest })
  expect(data('TimedOut')).toEqual({ parentHead: GENESIS_HEAD, ...rest })
  expect(data('Free')).toBeUndefined()
  expect(data('Free', B)).toEqual({ parentHead: GENESIS_HEAD, ...rest })
  expect(data('Included', 4000)).toBeUndefined()
})

test('validation data is found by its hash', () => {
  const find = (hash) => host.assumedValidationData({ paraId: A, expectedPersistedValidationDataHash: hash })
  for (const each of [data('Included')!, data('TimedOut')!])
    expect(find(validationDataHash(each))).toEqual([each, wasmHash(0)])
  expect(find(ZERO_HASH)).toBeUndefined()
})

test('code is found by its para or its hash', () => {
  expect(host.validationCodeHash({ paraId: B, assumption: 'Free' })).toBe(wasmHash(0))
  expect(host.validationCode({ paraId: A, assumption: 'Free' })).toBeUndefined()
  expect([0, 1].map((n) => host.validationCodeByHash({ hash: wasmHash(n) }))).toEqual([wasm(0), undefined])
})

test('a core shows its pending candidate', () => {
  relay.step({ bitfields: relay.bitfields([1]) })
  expect(host.availabilityCores()).toEqual([
    {
      type: 'Occupied',
      value: {
        nextUpOnAvailable: { paraId: A },
        occupiedSince: 1,
        timeOutAt: 5,
        nextUpOnTimeOut: { paraId: A },
        availability: [false, true],
        groupResponsible: 0,
        candidateHash: candidateHash(plainReceipt(candidate)),
        candidateDescriptor: candidate.descriptor,
      },
    },
    { type: 'Scheduled', value: { paraId: B } },
  ])
  expect([A, B].map((paraId) => host.candidatePendingAvailability({ paraId }))).toEqual([candidate, undefined])
  expect([A, B].map((paraId) => host.candidatesPendingAvailability({ paraId }))).toEqual([[candidate], []])
})

test('a block lists what it did with candidates', () => {
  relay.offer(relay.collate(A, { upwardMessages: [Uint8Array.of(1)] }))
  relay.offer(relay.collate(B))
  expect(host.candidateEvents().map(({ type, value }) => [type, value[0].descriptor.paraId])).toEqual([
    ['CandidateIncluded', A],
    ['CandidateBacked', B],
  ])
})

test('outputs can be checked before they are backed', () => {
  const check = (outputs) => host.checkValidationOutputs({ paraId: B, outputs: relay.collate(B, outputs).commitments })
  expect([check({}), check({ processedDownwardMessages: 1 })]).toEqual([true, false])
})

test('it tells the session’s validators and rules', () => {
  expect(host.validators()).toEqual([alice.id, bob.id])
  expect(host.minimumBackingVotes()).toBe(2)
  expect(host.asyncBackingParams()).toEqual({ maxCandidateDepth: 3, allowedAncestryLen: 2 })
  expect(host.nodeFeatures()).toEqual([])
  relay.chain.produceBlocks(8)
  expect(host.sessionIndexForChild()).toBe(0)
  relay.chain.produceBlock()
  expect(host.sessionIndexForChild()).toBe(1)
})
