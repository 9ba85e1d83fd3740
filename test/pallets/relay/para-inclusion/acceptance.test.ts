import { ZERO_HASH } from '../../../../core'
import { backCandidate, type BackedCandidate, upwardQueue } from '../../../../runtime/parachains'
import { asRoot, nextSession, type RelayOptions, relayWith, wasm, wasmHash } from '../../../support/relay'
import { devKey, validatedRelay, type ValidatedRelay } from '../../../support/validators'

const [A, B, C, THREAD] = [2000, 2001, 2002, 2003]
const bytes = (length: number) => new Uint8Array(length)

let relay: ValidatedRelay
function start(configuration: RelayOptions['configuration'] = {}, more: Parameters<typeof validatedRelay>[0] = {}) {
  relay = validatedRelay({ parachains: [A, B, C], parathreads: [THREAD], configuration, ...more })
}

/** Why a candidate is dropped, or undefined if it is backed. Either way a block is built, and then taken back. */
function verdict(candidate: BackedCandidate | BackedCandidate['candidate']) {
  const before = relay.chain.snapshot()
  const { dropped, names } = relay.step({
    backedCandidates: ['candidate' in candidate ? candidate : relay.back(candidate)],
  })
  relay.chain.revert(before)
  expect(names.includes('CandidateBacked')).toBe(dropped.length === 0)
  return dropped[0] && `${dropped[0].error.replace('ParaInclusion.', '')}: ${dropped[0].reason}`
}
const verdictOn = (outputs, para = A) => verdict(relay.collate(para, outputs))

describe('the descriptor', () => {
  beforeEach(() => start())

  test.each([THREAD, 4000])('must name a parachain, which %i is not', (para) => {
    expect(verdictOn({}, para)).toBe('UnscheduledCandidate: its para is no parachain, and so has no core')
  })

  test('must name a block of this chain', () => {
    expect(verdict(relay.collate(A, {}, { relayParent: ZERO_HASH }))).toMatch(/^DisallowedRelayParent/)
  })

  test('may name one of the two blocks before the parent, and no older one', () => {
    const backed = relay.back(relay.collate(A))
    relay.step()
    relay.step()
    expect(verdict(backed)).toBeUndefined()
    relay.step()
    expect(verdict(backed)).toMatch(/^DisallowedRelayParent: .* is no recent block of this session/)
  })

  test('may not name a block of the last session', () => {
    relay.chain.produceBlocks(9)
    const candidate = relay.collate(A)
    relay.step()
    expect(verdict(candidate)).toMatch(/^DisallowedRelayParent/)
    expect(verdictOn({})).toBeUndefined()
  })

  test('may not name a block before the one that its para’s head was built on', () => {
    const { hash: relayParent } = relay.chain.head
    relay.step()
    relay.offer(relay.collate(A))
    expect(verdict(relay.collate(A, {}, { relayParent }))).toBe(
      'DisallowedRelayParent: its relay parent 0 is before that of its para’s head, 1',
    )
  })

  test('must hash the validation data', () => {
    expect(verdict(relay.collate(A, {}, { persistedValidationDataHash: ZERO_HASH }))).toMatch(
      /^ValidationDataHashMismatch/,
    )
  })

  test('must build on the para’s head as it is when the candidate is backed', () => {
    const rival = relay.collate(A, { headData: bytes(3) })
    relay.offer(relay.collate(A))
    expect(verdict(rival)).toMatch(/^ValidationDataHashMismatch: it was not built on its para’s head/)
  })

  test.each(['povHash', 'collator', 'signature'])('must be what the collator signed, also in its %s', (field) => {
    const { descriptor, commitments } = relay.collate(A)
    const other = { povHash: ZERO_HASH, collator: devKey('Bob').id, signature: `0x${'ff'.repeat(64)}` }[field]
    expect(verdict({ descriptor: { ...descriptor, [field]: other }, commitments })).toMatch(/^NotCollatorSigned/)
  })

  test('must name the para’s code', () => {
    expect(verdict(relay.collate(A, {}, { validationCodeHash: wasmHash(1) }))).toBe(
      `InvalidValidationCodeHash: it names the code ${wasmHash(1)}, not ${wasmHash(0)}`,
    )
  })

  test('must name the head in the commitments', () => {
    expect(verdict(relay.collate(A, {}, { paraHead: ZERO_HASH }))).toMatch(/^ParaHeadMismatch/)
  })
})

describe('the backing', () => {
  beforeEach(() => start({}, { parachains: [A], validators: ['Alice', 'Bob', 'Charlie'] }))
  const by = (...names: (string | undefined)[]) =>
    backCandidate(
      names.map((name) => (name ? devKey(name) : undefined)),
      relay.collate(A),
      0,
    )

  test('needs the configured number of votes', () => {
    expect(verdict(by('Alice', undefined, 'Charlie'))).toBeUndefined()
    expect(verdict(by(undefined, 'Bob', undefined))).toBe('InsufficientBacking: it has 1 of the 2 votes it needs')
  })

  test('needs no more votes than the group has members, but those', () => {
    start({}, { validators: ['Alice'] })
    expect(verdict(by('Alice'))).toBeUndefined()
    expect(verdict(by(undefined))).toBe('InsufficientBacking: it has 0 of the 1 votes it needs')
  })

  test('counts votes, not flags', () => {
    const backed = by('Alice', undefined, undefined)
    expect(verdict({ ...backed, validatorIndices: [true, true, true] })).toMatch(/^InsufficientBacking/)
    expect(verdict({ ...backed, validityVotes: [...backed.validityVotes, ...backed.validityVotes] })).toMatch(
      /^InvalidBacking/,
    )
  })

  test('must have a flag for each member of the group', () => {
    expect(verdict(by('Alice', 'Bob'))).toBe('InvalidBacking: it has flags for 2 validators, and its group has 3')
  })

  test.each([
    ['an outsider', ['Alice', 'Dave', 'Charlie']],
    ['one member twice', ['Alice', 'Alice', undefined]],
  ])('is void with a vote of %s', (_, names) => {
    expect(verdict(by(...names))).toMatch(/^InvalidBacking: the vote of validator 1 /)
  })

  test('holds only for its session, its commitments and its kind of statement', () => {
    const backed = by('Alice', 'Bob', undefined)
    const { candidate, validityVotes } = backed
    const commitments = { ...candidate.commitments, upwardMessages: [bytes(1)] }
    expect(verdict(backCandidate(relay.keys, candidate, 1))).toMatch(/^InvalidBacking/)
    expect(verdict({ ...backed, candidate: { ...candidate, commitments } })).toMatch(/^InvalidBacking/)
    const relabelled = validityVotes.map(({ value }) => ({ type: 'Explicit', value }) as const)
    expect(verdict({ ...backed, validityVotes: relabelled })).toMatch(/^InvalidBacking/)
  })

  test('is that of the group whose turn it was after the relay parent', () => {
    start({ groupRotationFrequency: 1 }, { parachains: [A, B] })
    const candidate = relay.collate(A)
    relay.step()
    expect(relay.groupOf(A)).toEqual([devKey('Bob')])
    expect(verdict(backCandidate([devKey('Bob')], candidate, 0))).toMatch(/^InvalidBacking/)
    expect(verdict(backCandidate([devKey('Alice')], candidate, 0))).toBeUndefined()
  })

  test('cannot be had without validators', () => {
    start({}, { validators: [] })
    expect(verdictOn({})).toMatch(/^InvalidAssignment/)
  })
})

describe('the head and the code', () => {
  beforeEach(() => start({ maxHeadDataSize: 10, maxCodeSize: 12 }))

  test('must fit the limits', () => {
    expect(verdictOn({ headData: bytes(10), newValidationCode: wasm(1) })).toBeUndefined()
    expect(verdictOn({ headData: bytes(11) })).toBe('HeadDataTooLarge: its head has 11 bytes, and the limit is 10')
    expect(verdictOn({ newValidationCode: bytes(13) })).toMatch(/^NewCodeTooLarge/)
  })

  test('new code must wait for the last upgrade', () => {
    relay.include(relay.collate(A, { newValidationCode: wasm(1) }))
    expect(verdictOn({ newValidationCode: wasm(2) })).toMatch(/^PrematureCodeUpgrade/)
    expect(verdictOn({})).toBeUndefined()
  })
})

describe('of the downward messages', () => {
  beforeEach(() => start())
  const send = () =>
    asRoot(relay.chain, relay.chain.tx.ParaSudoWrapper.sudoQueueDownwardXcm({ id: A, xcm: { type: 'V4', value: [] } }))

  test('a candidate processes at least one, and no more than wait', () => {
    send()
    send()
    expect([0, 1, 2, 3].map((count) => verdictOn({ processedDownwardMessages: count }))).toEqual([
      'IncorrectDownwardMessageHandling: it processed no downward message, though one has waited since block 1',
      undefined,
      undefined,
      'IncorrectDownwardMessageHandling: it processed 3 downward messages, but only 2 wait',
    ])
  })

  test('it need not process those sent after its relay parent', () => {
    const backed = relay.back(relay.collate(A))
    relay.step()
    relay.chain.edit(({ pallets }) => pallets.Dmp.queues.enqueue(A, bytes(1)))
    expect(verdict(backed)).toBeUndefined()
  })
})

describe('upward messages', () => {
  const limits = {
    maxUpwardMessageNumPerCandidate: 3,
    maxUpwardMessageSize: 10,
    maxUpwardQueueCount: 4,
    maxUpwardQueueSize: 25,
  }
  const sending = (...lengths: number[]) => verdictOn({ upwardMessages: lengths.map(bytes) })

  test('are limited in number and size for each candidate', () => {
    start(limits)
    expect(sending(10, 1, 1)).toBeUndefined()
    expect(sending(1, 1, 1, 1)).toBe('InvalidUpwardMessages: it sends 4 upward messages, and the limit is 3')
    expect(sending(1, 11)).toBe('InvalidUpwardMessages: an upward message has 11 bytes, and the limit is 10')
  })

  test('must fit in the queue with those that wait', () => {
    start(limits, { runtime: relayWith('MessageQueue', { serviceWeight: undefined }) })
    relay.include(relay.collate(A, { upwardMessages: [bytes(10), bytes(5)] }))
    expect(relay.chain.query.MessageQueue.BookStateFor(upwardQueue(A)).messageCount).toBe(2n)
    expect(sending(5, 5)).toBeUndefined()
    expect(sending(1, 1, 1)).toBe('InvalidUpwardMessages: its upward queue would hold over 4 messages')
    expect(sending(5, 6)).toBe('InvalidUpwardMessages: its upward queue would hold over 25 bytes')
  })

  test('must fit in a page of the queue, whatever the configuration allows', () => {
    start({ maxUpwardMessageSize: 100_000 })
    expect(sending(65_531)).toBeUndefined()
    expect(sending(65_532)).toMatch(/^InvalidUpwardMessages: .* the limit is 65531/)
  })

  test('may not come from a para that is leaving', () => {
    start()
    asRoot(relay.chain, relay.chain.tx.ParaSudoWrapper.sudoScheduleParaCleanup({ id: A }))
    expect(sending(1)).toBe('InvalidUpwardMessages: it sends upward messages while its para is leaving')
    expect(sending()).toBeUndefined()
  })
})

describe('with channels from A to B and C', () => {
  const to = (recipient: number, length = 1) => ({ recipient, data: bytes(length) })
  const sending = (...horizontalMessages) => verdictOn({ horizontalMessages })

  /** Each takes 2 messages of 10 bytes, and 15 bytes in all. Each para has a watermark of 0 by block 2. */
  function startWithChannels(configuration = {}) {
    const preopenHrmpChannels = [
      [A, B, 2, 10],
      [A, C, 2, 10],
    ] as const
    start({ hrmpChannelMaxTotalSize: 15, ...configuration }, { genesis: { Hrmp: { preopenHrmpChannels } } })
    relay.include(...[A, B, C].map((para) => relay.collate(para)))
  }
  beforeEach(() => startWithChannels())

  test('a watermark is the relay parent, or a later block than the last that brought messages', () => {
    relay.include(relay.collate(A, { horizontalMessages: [to(B)] }))
    relay.step()
    relay.step()
    expect([0, 3, 4, 5, 6, 7].map((hrmpWatermark) => verdictOn({ hrmpWatermark }, B))).toEqual([
      'HrmpWatermarkMishandling: its watermark 0 is not past the last one, 0',
      'HrmpWatermarkMishandling: its watermark 3 is a block that brought it no message',
      undefined,
      'HrmpWatermarkMishandling: its watermark 5 is a block that brought it no message',
      undefined,
      'HrmpWatermarkMishandling: its watermark 7 is past its relay parent 6',
    ])
    relay.include(relay.collate(B, { hrmpWatermark: 4 }))
    expect(verdictOn({ hrmpWatermark: 4 }, B)).toMatch(/is not past the last one, 4$/)
  })

  test('a candidate sends at most one message to each recipient, in their order', () => {
    expect(sending(to(B), to(C))).toBeUndefined()
    expect(sending(to(C), to(B))).toMatch(/^InvalidOutboundHrmp: .* not one to each recipient, in their order/)
    expect(sending(to(B), to(B))).toMatch(/^InvalidOutboundHrmp: .* not one to each recipient, in their order/)
  })

  test('it sends no more than the configuration allows', () => {
    startWithChannels({ hrmpMaxMessageNumPerCandidate: 1 })
    expect(sending(to(B), to(C))).toBe('InvalidOutboundHrmp: it sends 2 horizontal messages, and the limit is 1')
  })

  test('a message needs a channel that is open in its direction', () => {
    const { chain } = relay
    expect(verdictOn({ horizontalMessages: [to(A)] }, B)).toBe(
      'InvalidOutboundHrmp: its message to para 2000 has no open channel',
    )
    asRoot(chain, chain.tx.Hrmp.forceCleanHrmp({ para: B, numInbound: 1, numOutbound: 0 }))
    nextSession(chain)
    expect(sending(to(B))).toMatch(/has no open channel$/)
  })

  test('a message must fit its channel’s size of message, its bytes and its capacity', () => {
    expect(sending(to(B, 11))).toMatch(/^InvalidOutboundHrmp: .* has 11 bytes, and the channel’s limit is 10$/)
    relay.include(relay.collate(A, { horizontalMessages: [to(B, 10)] }))
    expect(sending(to(B, 6))).toMatch(/^InvalidOutboundHrmp: .* would put over 15 bytes in the channel$/)
    relay.include(relay.collate(A, { horizontalMessages: [to(B, 5)] }))
    expect(sending(to(B, 0))).toMatch(/^InvalidOutboundHrmp: .* would put over 2 messages in the channel$/)
    relay.include(relay.collate(B))
    expect(sending(to(B, 10))).toBeUndefined()
  })
})
