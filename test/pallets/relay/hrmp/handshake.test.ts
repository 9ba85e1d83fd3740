import { alice } from '../../../..'
import { toHex } from '../../../../core'
import { RELAY_KEYS } from '../../../../runtime/parachains'
import { childLocation } from '../../../../runtime/xcm'
import { asRoot, eventsOf, nextSession, paraOrigin, type Relay, UNIT } from '../../../support/relay'
import { A, AB, accept, B, C, deposits, hrmpRelay, notices, open, OTHER_SYSTEM, POOR, request, SYSTEM } from './support'

let base: Relay
let chain: Relay
beforeAll(async () => {
  base = await hrmpRelay({ hrmpMaxParachainOutboundChannels: 2, hrmpMaxParachainInboundChannels: 2 })
})
beforeEach(() => void (chain = base.fork()))
afterEach(() => chain.tryState())

const close = (by: number, channelId = AB) =>
  chain.dispatch(paraOrigin(by), chain.tx.Hrmp.hrmpCloseChannel({ channelId }))
const cancel = (by: number, openRequests = 9, channelId = AB) =>
  chain.dispatch(paraOrigin(by), chain.tx.Hrmp.hrmpCancelOpenRequest({ channelId, openRequests }))

describe('asking for a channel', () => {
  test('reserves the sender’s deposit and tells the recipient', () => {
    expect(eventsOf(request(chain, A, B), 'Hrmp')).toEqual([
      ['OpenChannelRequested', { ...AB, proposedMaxCapacity: 4, proposedMaxMessageSize: 100 }],
    ])
    expect(deposits(chain, A, B)).toEqual([5, 0])
    expect(notices(chain, B)).toEqual([
      { type: 'HrmpNewChannelOpenRequest', value: { sender: A, maxMessageSize: 100, maxCapacity: 4 } },
    ])
  })

  test.each([
    ['to itself', A, A, 4, 100, 'Hrmp.OpenHrmpChannelToSelf'],
    ['to an id that is no para', A, 4000, 4, 100, 'Hrmp.OpenHrmpChannelInvalidRecipient'],
    ['with no capacity', A, B, 0, 100, 'Hrmp.OpenHrmpChannelZeroCapacity'],
    ['with too much capacity', A, B, 9, 100, 'Hrmp.OpenHrmpChannelCapacityExceedsLimit'],
    ['for empty messages', A, B, 4, 0, 'Hrmp.OpenHrmpChannelZeroMessageSize'],
    ['for too long messages', A, B, 4, 2 ** 20 + 1, 'Hrmp.OpenHrmpChannelMessageSizeExceedsLimit'],
    ['without the deposit', POOR, B, 4, 100, 'Balances.InsufficientBalance'],
  ])('%s is refused', (_, sender, recipient, capacity, size, error) => {
    expect(request(chain, sender, recipient, capacity, size).error).toBe(error)
  })

  test('is refused while there is a request or a channel, but not for the other direction', () => {
    request(chain, A, B)
    expect(request(chain, A, B).error).toBe('Hrmp.OpenHrmpChannelAlreadyRequested')
    accept(chain, A, B)
    nextSession(chain)
    expect(request(chain, A, B).error).toBe('Hrmp.OpenHrmpChannelAlreadyExists')
    expect(request(chain, B, A).error).toBeUndefined()
  })

  test('is refused once channels and requests together reach the outbound limit', () => {
    open(chain, [A, B])
    expect(request(chain, A, C).error).toBeUndefined()
    expect(request(chain, A, POOR).error).toBe('Hrmp.OpenHrmpChannelLimitExceeded')
  })

  test('stands although the recipient’s queue is too full for the news', () => {
    chain.edit(({ pallets }) => Array.from({ length: 33 }, () => pallets.Dmp.queues.enqueue(B, Uint8Array.of(0))))
    expect(request(chain, A, B).error).toBeUndefined()
    expect(chain.query.Dmp.DownwardMessageQueues(B)).toHaveLength(33)
  })
})

describe('accepting', () => {
  test('reserves the recipient’s deposit and tells the sender, and the next session opens the channel', () => {
    request(chain, A, B)
    expect(eventsOf(accept(chain, A, B), 'Hrmp')).toEqual([['OpenChannelAccepted', AB]])
    expect(deposits(chain, A, B)).toEqual([5, 3])
    expect(notices(chain, A)).toEqual([{ type: 'HrmpChannelAccepted', value: { recipient: B } }])
    expect(chain.query.Hrmp.HrmpChannels(AB)).toBeUndefined()
    nextSession(chain)
    expect(chain.query.Hrmp.HrmpChannels(AB)).toEqual({
      maxCapacity: 4,
      maxTotalSize: 8192,
      maxMessageSize: 100,
      msgCount: 0,
      totalSize: 0,
      senderDeposit: 5n * UNIT,
      recipientDeposit: 3n * UNIT,
    })
    expect(chain.query.Hrmp.HrmpOpenChannelRequestCount.entries()).toEqual([])
    expect(chain.query.Hrmp.HrmpAcceptedChannelRequestCount.entries()).toEqual([])
  })

  test('needs a request that is not accepted yet', () => {
    expect(accept(chain, A, B).error).toBe('Hrmp.AcceptHrmpChannelDoesntExist')
    request(chain, A, B)
    expect(accept(chain, B, A).error).toBe('Hrmp.AcceptHrmpChannelDoesntExist')
    accept(chain, A, B)
    expect(accept(chain, A, B).error).toBe('Hrmp.AcceptHrmpChannelAlreadyConfirmed')
  })

  test('needs the deposit', () => {
    request(chain, A, POOR)
    expect(accept(chain, A, POOR).error).toBe('Balances.InsufficientBalance')
  })

  test('is refused once channels and accepted requests together reach the inbound limit', () => {
    open(chain, [A, B])
    for (const sender of [C, SYSTEM]) request(chain, sender, B)
    expect(accept(chain, C, B).error).toBeUndefined()
    expect(accept(chain, SYSTEM, B).error).toBe('Hrmp.AcceptHrmpChannelLimitExceeded')
  })

  test('can wait for any number of sessions', () => {
    request(chain, A, B)
    nextSession(chain, 2)
    expect(chain.query.Hrmp.HrmpChannels(AB)).toBeUndefined()
    expect(accept(chain, A, B).error).toBeUndefined()
  })
})

describe('cancelling', () => {
  test.each([A, B])('by para %i returns the sender’s deposit', (by) => {
    request(chain, A, B)
    expect(eventsOf(cancel(by), 'Hrmp')).toEqual([['OpenChannelCanceled', { byParachain: by, channelId: AB }]])
    expect(deposits(chain, A)).toEqual([0])
    expect(chain.query.Hrmp.HrmpOpenChannelRequestCount.entries()).toEqual([])
  })

  test('needs an end of the channel, a true witness and a request that is not accepted', () => {
    expect(cancel(A).error).toBe('Hrmp.OpenHrmpChannelDoesntExist')
    request(chain, A, B)
    expect(cancel(C).error).toBe('Hrmp.CancelHrmpOpenChannelUnauthorized')
    expect(cancel(A, 0).error).toBe('Hrmp.WrongWitness')
    accept(chain, A, B)
    expect(cancel(A, 1).error).toBe('Hrmp.OpenHrmpChannelAlreadyConfirmed')
  })

  test('moves the last request into the gap', () => {
    request(chain, A, B)
    request(chain, A, C)
    request(chain, B, C)
    cancel(A)
    expect(chain.query.Hrmp.HrmpOpenChannelRequestsList()).toEqual([
      { sender: B, recipient: C },
      { sender: A, recipient: C },
    ])
  })
})

describe('closing', () => {
  test.each([
    [A, B],
    [B, A],
  ])('by para %i tells %i, and the next session returns the deposits', (by, other) => {
    open(chain, [A, B])
    expect(eventsOf(close(by), 'Hrmp')).toEqual([['ChannelClosed', { byParachain: by, channelId: AB }]])
    expect(notices(chain, other).at(-1)).toEqual({ type: 'HrmpChannelClosing', value: { initiator: by, ...AB } })
    expect(deposits(chain, A, B)).toEqual([5, 3])
    nextSession(chain)
    expect(chain.query.Hrmp.HrmpChannels(AB)).toBeUndefined()
    expect(deposits(chain, A, B)).toEqual([0, 0])
  })

  test('needs an end of an open channel that is not closing', async () => {
    expect(close(A).error).toBe('Hrmp.CloseHrmpChannelDoesntExist')
    open(chain, [A, B])
    expect(close(C).error).toBe('Hrmp.CloseHrmpChannelUnauthorized')
    close(A)
    expect(await chain.rpc('state_getStorage', chain.query.Hrmp.HrmpCloseChannelRequests.key(AB))).toBe('0x')
    expect(close(B).error).toBe('Hrmp.CloseHrmpChannelAlreadyUnderway')
  })
})

describe('system paras', () => {
  test('pay no deposits, and neither does the other end', () => {
    open(chain, [A, SYSTEM], [OTHER_SYSTEM, A])
    expect(chain.query.Hrmp.HrmpChannels.entries()).toHaveLength(2)
    expect(deposits(chain, A)).toEqual([0])
  })

  test('get the largest channel between them from anybody, for no fee', () => {
    const ends = { sender: SYSTEM, recipient: OTHER_SYSTEM }
    const receipt = chain.submit(alice, chain.tx.Hrmp.establishSystemChannel(ends))
    expect(eventsOf(receipt, 'Hrmp')).toEqual([
      ['HrmpSystemChannelOpened', { ...ends, proposedMaxCapacity: 8, proposedMaxMessageSize: 2 ** 20 }],
    ])
    expect(receipt.event('TransactionPayment.TransactionFeePaid').actualFee).toBe(0n)
    const mixed = chain.tx.Hrmp.establishSystemChannel({ sender: SYSTEM, recipient: A })
    expect(chain.submit(alice, mixed).error).toBe('Hrmp.ChannelCreationNotAuthorized')
  })

  test('get channels both ways with any para that asks', () => {
    const establish = (targetSystemChain: number) =>
      chain.dispatch(paraOrigin(POOR), chain.tx.Hrmp.establishChannelWithSystem({ targetSystemChain }))
    expect(establish(A).error).toBe('Hrmp.ChannelCreationNotAuthorized')
    expect(eventsOf(establish(SYSTEM), 'Hrmp')).toMatchObject([
      ['HrmpSystemChannelOpened', { sender: POOR, recipient: SYSTEM }],
      ['HrmpSystemChannelOpened', { sender: SYSTEM, recipient: POOR }],
    ])
    nextSession(chain)
    expect(chain.query.Hrmp.HrmpEgressChannelsIndex(POOR)).toEqual([SYSTEM])
    expect(chain.query.Hrmp.HrmpIngressChannelsIndex(POOR)).toEqual([SYSTEM])
  })
})

test('an account cannot speak for a para', () => {
  const { Hrmp } = chain.tx
  const errors = [
    Hrmp.hrmpInitOpenChannel({ recipient: B, proposedMaxCapacity: 1, proposedMaxMessageSize: 1 }),
    Hrmp.hrmpAcceptOpenChannel({ sender: A }),
    Hrmp.hrmpCloseChannel({ channelId: AB }),
    Hrmp.hrmpCancelOpenRequest({ channelId: AB, openRequests: 1 }),
    Hrmp.establishChannelWithSystem({ targetSystemChain: SYSTEM }),
  ].map((call) => chain.dispatch(alice.id, call).error)
  expect(errors).toEqual(Array(5).fill('BadOrigin'))
})

test('a para finds its channels at the well-known keys, in order', async () => {
  open(chain, [A, C], [A, B], [SYSTEM, B])
  expect(await chain.rpc('state_getStorage', RELAY_KEYS.hrmpEgressChannelIndex(A))).toBe('0x08d1070000d2070000')
  expect(await chain.rpc('state_getStorage', RELAY_KEYS.hrmpIngressChannelIndex(B))).toBe('0x08e8030000d0070000')
  expect(await chain.rpc('state_getStorage', RELAY_KEYS.hrmpChannel(AB))).toMatch(/^0x040000000020000064000000/)
})

test('a para is told in the version of XCM that it speaks, and otherwise in the safe one', () => {
  asRoot(chain, chain.tx.XcmPallet.forceXcmVersion({ location: childLocation(B), version: 3 }))
  request(chain, A, B)
  accept(chain, A, B)
  const [toB, toA] = [B, A].map((para) => toHex(chain.query.Dmp.DownwardMessageQueues(para)[0]!.msg))
  expect(toB).toBe('0x030407411f910110')
  expect(toA).toBe('0x040408451f')
})
