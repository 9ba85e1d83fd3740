import { blake2AsHex } from '@polkadot/util-crypto'
import { ZERO_HASH } from '../../../../core'
import { plainReceipt, RELAY_KEYS, signBitfield, upwardQueue } from '../../../../runtime/parachains'
import { asRoot, eventsOf, GENESIS_HEAD, nextSession, relayWith, wasm, wasmHash } from '../../../support/relay'
import { validatedRelay, type ValidatedRelay } from '../../../support/validators'

const [A, B, C] = [2000, 2001, 2002]
let relay: ValidatedRelay
const start = (options: Parameters<typeof validatedRelay>[0] = {}) =>
  void (relay = validatedRelay({ parachains: [A, B, C], ...options }))
const head = (para = A) => relay.chain.query.Paras.Heads(para)

describe('a candidate', () => {
  beforeEach(() => start())

  test('is backed in one block, and becomes its para’s head in the next', () => {
    const candidate = relay.collate(B)
    const told = [plainReceipt(candidate), candidate.commitments.headData, 1, 1]
    expect(eventsOf(relay.offer(candidate), 'ParaInclusion')).toEqual([['CandidateBacked', told]])
    expect(head(B)).toEqual(GENESIS_HEAD)
    expect(relay.chain.query.ParaInclusion.V1(B)).toMatchObject([
      { core: 1, backers: [false, true], availabilityVotes: [false, false], relayParentNumber: 0, backedInNumber: 1 },
    ])
    expect(eventsOf(relay.step(), 'ParaInclusion')).toEqual([['CandidateIncluded', told]])
    expect(head(B)).toEqual(candidate.commitments.headData)
    expect(relay.chain.query.ParaInclusion.V1(B)).toEqual([])
  })

  test('is backed in the block that includes the one before', () => {
    relay.offer(relay.collate(A))
    expect(relay.offer(relay.collate(A)).names).toEqual(['CandidateIncluded', 'CandidateBacked'])
    relay.step()
    expect(head()).toEqual(Uint8Array.of(0xaa, 1))
  })

  test('keeps its core from others until then', () => {
    const reason = 'another candidate is on its core'
    expect(relay.offer(relay.collate(A), relay.collate(A, { headData: Uint8Array.of(9) })).dropped).toMatchObject([
      { reason },
    ])
    const next = relay.back(relay.collate(A))
    expect(relay.step({ bitfields: [], backedCandidates: [next] }).dropped).toMatchObject([{ reason }])
  })

  test('waits through blocks that have no inherent', () => {
    relay.offer(relay.collate(A))
    relay.chain.produceBlocks(3)
    expect(relay.offer(relay.collate(A)).names).toEqual(['CandidateIncluded', 'CandidateBacked'])
  })

  test('is forgotten when the session changes under it', () => {
    relay.chain.produceBlocks(9)
    expect(relay.offer(relay.collate(A)).names).toEqual(['CandidateBacked'])
    expect(relay.offer(relay.collate(A)).names).toEqual(['CandidateBacked'])
    expect(head()).toEqual(GENESIS_HEAD)
    expect(relay.step().names).toEqual(['CandidateIncluded'])
  })

  test('times out if it is not available soon after the groups have moved on', () => {
    start({ configuration: { groupRotationFrequency: 5, parasAvailabilityPeriod: 3 } })
    const candidate = relay.collate(A)
    relay.offer(candidate)
    expect([2, 3, 4].flatMap(() => relay.step({ bitfields: [] }).names)).toEqual([])
    expect(eventsOf(relay.step({ bitfields: [] }), 'ParaInclusion')).toEqual([
      ['CandidateTimedOut', [plainReceipt(candidate), candidate.commitments.headData, 0]],
    ])
    expect(head()).toEqual(GENESIS_HEAD)
    expect(relay.offer(relay.collate(A)).names).toEqual(['CandidateBacked'])
  })
})

describe('with four validators', () => {
  beforeEach(() => {
    start({ validators: ['Alice', 'Bob', 'Charlie', 'Dave'] })
    relay.offer(relay.collate(A), relay.collate(B))
  })
  const signed = (index: number, payload = [true, false, false], context = relay.context(), key = relay.keys[index]!) =>
    signBitfield(key, index, payload, context)
  const votes = (para = A) => relay.chain.query.ParaInclusion.V1(para)?.[0]?.availabilityVotes

  test('three must hold a candidate, and may say so in different blocks', () => {
    expect(relay.step({ bitfields: [signed(0), signed(2)] }).names).toEqual([])
    expect(relay.step({ bitfields: [signed(0)] }).names).toEqual([])
    expect(votes()).toEqual([true, false, true, false])
    expect(relay.step({ bitfields: [signed(3)] }).names).toEqual(['CandidateIncluded'])
    expect(votes(B)).toEqual([false, false, false, false])
  })

  test.each([
    ['has the wrong length', () => signed(2, [true, false])],
    ['is out of order', () => signed(0)],
    ['is of no validator', () => signed(4, undefined, undefined, relay.keys[0])],
    ['is signed by another', () => signed(2, undefined, undefined, relay.keys[0])],
    ['is for another block', () => signed(2, undefined, { sessionIndex: 0, parentHash: ZERO_HASH })],
    ['is for another session', () => signed(2, undefined, { ...relay.context(), sessionIndex: 1 })],
    ['was changed', () => ({ ...signed(2, [false, false, false]), payload: [true, false, false] })],
  ])('a bitfield that %s does not count', (_, bad) => {
    relay.step({ bitfields: [signed(1), bad(), signed(3)] })
    expect(votes()).toEqual([false, true, false, true])
  })
})

describe('an included candidate', () => {
  test('takes what it processed off the downward queue', () => {
    start()
    const { chain } = relay
    for (const type of ['V3', 'V4'] as const)
      asRoot(chain, chain.tx.ParaSudoWrapper.sudoQueueDownwardXcm({ id: A, xcm: { type, value: [] } }))
    relay.offer(relay.collate(A, { processedDownwardMessages: 1 }))
    expect(relay.host.dmqContents({ recipient: A })).toHaveLength(2)
    relay.step()
    expect(relay.host.dmqContents({ recipient: A })).toEqual([{ sentAt: 2, msg: Uint8Array.of(4, 0) }])
  })

  test('queues its upward messages, and its para can read how full the queue is', async () => {
    const seen: unknown[] = []
    const processor = (message, origin) => ({ success: seen.push([origin, ...message]) > 0 })
    start({ runtime: relayWith('MessageQueue', { processor }) })
    const keys = [RELAY_KEYS.relayDispatchQueueSize(A), RELAY_KEYS.relayDispatchQueueRemainingCapacity(A)]
    const measures = () => Promise.all(keys.map((key) => relay.chain.rpc('state_getStorage', key)))
    const block = relay.include(relay.collate(A, { upwardMessages: [Uint8Array.of(1, 2), Uint8Array.of(3)] }))
    expect(eventsOf(block, 'ParaInclusion')[0]).toEqual(['UpwardMessagesReceived', { from: A, count: 2 }])
    expect(await measures()).toEqual(['0x0200000003000000', '0x06000000fdff0f00'])
    relay.chain.produceBlock()
    expect(seen).toEqual([
      [upwardQueue(A), 1, 2],
      [upwardQueue(A), 3],
    ])
    expect(await measures()).toEqual(['0x0000000000000000', '0x0800000000001000'])
  })

  test('announces code, which is the para’s after a candidate that has seen the go-ahead', () => {
    start()
    const { query } = relay.chain
    relay.include(relay.collate(A, { newValidationCode: wasm(1) }))
    expect(query.Paras.FutureCodeHash(A)).toBe(wasmHash(1))
    relay.chain.produceBlocks(6)
    expect(query.Paras.UpgradeGoAheadSignal(A)).toBe('GoAhead')
    relay.offer(relay.collate(A))
    expect(relay.host.validationCode({ paraId: A, assumption: 'TimedOut' })).toEqual(wasm(0))
    expect(relay.host.validationCode({ paraId: A, assumption: 'Included' })).toEqual(wasm(1))
    expect(relay.offer(relay.collate(A)).names).toEqual(['CandidateIncluded', 'CandidateBacked'])
    expect(query.Paras.CurrentCodeHash(A)).toBe(wasmHash(1))
  })
})

describe('with channels from A and B to C', () => {
  const AC = { sender: A, recipient: C }
  const send = (sender: number, ...data: number[]) =>
    relay.collate(sender, { horizontalMessages: [{ recipient: C, data: Uint8Array.from(data) }] })

  beforeEach(() => {
    start({
      genesis: {
        Hrmp: {
          preopenHrmpChannels: [
            [A, C, 8, 100],
            [B, C, 8, 100],
          ],
        },
      },
    })
    relay.chain.produceBlocks(2)
  })
  afterEach(() => relay.chain.tryState())

  test('a message is dated by the block that includes it, and extends its channel’s chain', () => {
    relay.include(send(A, 1, 2))
    relay.include(send(A, 3))
    const first = blake2AsHex(`${ZERO_HASH}04000000${blake2AsHex('0x080102').slice(2)}`)
    const mqcHead = blake2AsHex(`${first}06000000${blake2AsHex('0x0403').slice(2)}`)
    expect(relay.chain.query.Hrmp.HrmpChannels(AC)).toMatchObject({ msgCount: 2, totalSize: 3, mqcHead })
    expect([...relay.host.inboundHrmpChannelsContents({ recipient: C })]).toEqual([
      [
        A,
        [
          { sentAt: 4, data: Uint8Array.of(1, 2) },
          { sentAt: 6, data: Uint8Array.of(3) },
        ],
      ],
      [B, []],
    ])
  })

  test('a watermark clears the messages and digests up to it, and leaves the chain’s head', () => {
    const { Hrmp } = relay.chain.query
    relay.include(send(A, 1, 2), send(B, 9))
    relay.include(send(A, 3))
    expect(Hrmp.HrmpChannelDigests(C).map(([block, senders]) => [block, senders.toSorted()])).toEqual([
      [4, [A, B]],
      [6, [A]],
    ])
    const { mqcHead } = Hrmp.HrmpChannels(AC)!
    relay.include(relay.collate(C, { hrmpWatermark: 4 }))
    expect(Hrmp.HrmpWatermarks(C)).toBe(4)
    expect(Hrmp.HrmpChannelDigests(C)).toEqual([[6, [A]]])
    expect(Hrmp.HrmpChannelContents.entries()).toEqual([[[AC], [{ sentAt: 6, data: Uint8Array.of(3) }]]])
    expect(Hrmp.HrmpChannels(AC)).toMatchObject({ msgCount: 1, totalSize: 1, mqcHead })
  })

  test('a candidate whose channel was forced shut after it was backed is included without the message', () => {
    const { chain } = relay
    relay.offer(send(A, 1))
    asRoot(chain, chain.tx.Hrmp.forceCleanHrmp({ para: A, numInbound: 0, numOutbound: 1 }))
    expect(relay.step().names).toEqual(['CandidateIncluded'])
    expect(chain.query.Hrmp.HrmpChannelContents.entries()).toEqual([])
  })
})

test('the queue of a para that has left gets no more turns', () => {
  start({ runtime: relayWith('MessageQueue', { serviceWeight: undefined }) })
  const { chain } = relay
  relay.offer(relay.collate(A, { upwardMessages: [Uint8Array.of(1)] }))
  asRoot(chain, chain.tx.ParaSudoWrapper.sudoScheduleParaCleanup({ id: A }))
  relay.step()
  expect(chain.query.MessageQueue.ServiceHead()).toEqual(upwardQueue(A))
  nextSession(chain, 2)
  expect(chain.query.MessageQueue.ServiceHead()).toBeUndefined()
})
