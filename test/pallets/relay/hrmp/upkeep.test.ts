import { alice, ROOT } from '../../../..'
import { toHex } from '../../../../core'
import { asRoot, eventsOf, newRelay, nextSession, paraOrigin, type Relay, UNIT } from '../../../support/relay'
import { A, AB, accept, B, C, deposits, hrmpRelay, notices, open, request, SIZE } from './support'

let base: Relay
let chain: Relay
beforeAll(async () => void (base = await hrmpRelay()))
beforeEach(() => void (chain = base.fork()))
afterEach(() => chain.tryState())

const rootError = (call) => chain.dispatch(ROOT, call).error
const channels = () => chain.query.Hrmp.HrmpChannels.entries().map(([[id]]) => id)

describe('root', () => {
  test('agrees a channel in place of a request, for one deposit from each end', () => {
    request(chain, A, B, 1, 1)
    expect(eventsOf(asRoot(chain, chain.tx.Hrmp.forceOpenHrmpChannel({ ...AB, ...SIZE })), 'Hrmp')).toEqual([
      ['HrmpChannelForceOpened', { ...AB, proposedMaxCapacity: 4, proposedMaxMessageSize: 100 }],
    ])
    expect(deposits(chain, A, B)).toEqual([5, 3])
    expect(chain.query.Hrmp.HrmpOpenChannelRequests(AB)).toMatchObject({ confirmed: true, ...SIZE })
  })

  test('opens the accepted channels at once, given a true witness', () => {
    request(chain, A, B)
    request(chain, A, C)
    accept(chain, A, B)
    expect(rootError(chain.tx.Hrmp.forceProcessHrmpOpen({ channels: 1 }))).toBe('Hrmp.WrongWitness')
    asRoot(chain, chain.tx.Hrmp.forceProcessHrmpOpen({ channels: 2 }))
    expect(channels()).toEqual([AB])
    expect(chain.query.Hrmp.HrmpOpenChannelRequestCount(A)).toBe(1)
  })

  test('closes the closing channels at once, given a true witness', () => {
    open(chain, [A, B], [A, C])
    chain.dispatch(paraOrigin(C), chain.tx.Hrmp.hrmpCloseChannel({ channelId: { sender: A, recipient: C } }))
    expect(rootError(chain.tx.Hrmp.forceProcessHrmpClose({ channels: 0 }))).toBe('Hrmp.WrongWitness')
    asRoot(chain, chain.tx.Hrmp.forceProcessHrmpClose({ channels: 1 }))
    expect(channels()).toEqual([AB])
  })

  test('closes all the channels of a para, given a true witness', () => {
    open(chain, [A, B], [B, C], [C, B], [A, C])
    const clean = (numInbound, numOutbound) =>
      rootError(chain.tx.Hrmp.forceCleanHrmp({ para: B, numInbound, numOutbound }))
    expect([clean(1, 1), clean(2, 0), clean(2, 1)]).toEqual(['Hrmp.WrongWitness', 'Hrmp.WrongWitness', undefined])
    expect(channels()).toEqual([{ sender: A, recipient: C }])
    expect(deposits(chain, A, B, C)).toEqual([5, 0, 3])
  })

  test('is the only one who may', () => {
    const { Hrmp, ParaSudoWrapper } = chain.tx
    const errors = [
      Hrmp.forceOpenHrmpChannel({ ...AB, ...SIZE }),
      Hrmp.forceProcessHrmpOpen({ channels: 0 }),
      Hrmp.forceProcessHrmpClose({ channels: 0 }),
      Hrmp.forceCleanHrmp({ para: A, numInbound: 0, numOutbound: 0 }),
      ParaSudoWrapper.sudoEstablishHrmpChannel({ ...AB, ...SIZE }),
      ParaSudoWrapper.sudoQueueDownwardXcm({ id: A, xcm: { type: 'V4', value: [] } }),
    ].map((call) => chain.dispatch(alice.id, call).error)
    expect(errors).toEqual(Array(6).fill('BadOrigin'))
  })
})

describe('ParaSudoWrapper', () => {
  test('agrees a channel with no event of Hrmp’s, under Hrmp’s rules', () => {
    const establish = chain.tx.ParaSudoWrapper.sudoEstablishHrmpChannel({ ...AB, ...SIZE })
    expect(eventsOf(asRoot(chain, establish), 'Hrmp')).toEqual([])
    expect(rootError(establish)).toBe('Hrmp.OpenHrmpChannelAlreadyRequested')
    nextSession(chain)
    expect(chain.query.Hrmp.HrmpChannels(AB)).toMatchObject(SIZE)
  })

  test('sends a para a message as it is given, if the para is there and its queue takes it', async () => {
    chain = await hrmpRelay({ maxDownwardMessageSize: 3 })
    const send = (id: number, length: number) =>
      rootError(
        chain.tx.ParaSudoWrapper.sudoQueueDownwardXcm({
          id,
          xcm: { type: 'V3', value: Array(length).fill({ type: 'ClearOrigin' }) },
        }),
      )
    expect(send(4000, 1)).toBe('ParaSudoWrapper.ParaDoesntExist')
    expect(send(A, 2)).toBe('ParaSudoWrapper.ExceedsMaxMessageSize')
    expect(send(A, 1)).toBeUndefined()
    expect(chain.query.Dmp.DownwardMessageQueues(A).map(({ msg }) => toHex(msg))).toEqual(['0x03040a'])
  })
})

describe('when the configured deposits change', () => {
  function configure(sender: bigint, recipient: bigint) {
    asRoot(chain, chain.tx.Configuration.setHrmpSenderDeposit({ new: sender * UNIT }))
    asRoot(chain, chain.tx.Configuration.setHrmpRecipientDeposit({ new: recipient * UNIT }))
  }
  const poke = (ends = AB) => chain.submit(alice, chain.tx.Hrmp.pokeChannelDeposits(ends))

  test('anybody brings a channel’s up or down to them', () => {
    configure(2n, 7n)
    open(chain, [A, B])
    nextSession(chain)
    expect(eventsOf(poke(), 'Hrmp')).toEqual([['OpenChannelDepositsUpdated', AB]])
    expect(deposits(chain, A, B)).toEqual([2, 7])
    expect(chain.query.Hrmp.HrmpChannels(AB)).toMatchObject({ senderDeposit: 2n * UNIT, recipientDeposit: 7n * UNIT })
    expect(poke({ sender: B, recipient: A }).error).toBe('Hrmp.OpenHrmpChannelDoesntExist')
  })

  test('neither moves if one end cannot pay', () => {
    configure(2n, 101n)
    open(chain, [A, B])
    nextSession(chain)
    expect(poke().error).toBe('Balances.InsufficientBalance')
    expect(deposits(chain, A, B)).toEqual([5, 3])
  })

  test('a channel that opens with the change records what was paid before it', () => {
    configure(2n, 7n)
    nextSession(chain)
    open(chain, [A, B])
    expect(chain.query.Configuration.ActiveConfig().hrmpRecipientDeposit).toBe(7n * UNIT)
    expect(chain.query.Hrmp.HrmpChannels(AB)).toMatchObject({ senderDeposit: 5n * UNIT, recipientDeposit: 3n * UNIT })
  })
})

describe('when a para leaves', () => {
  const leave = (id: number) => asRoot(chain, chain.tx.ParaSudoWrapper.sudoScheduleParaCleanup({ id }))

  test('its channels close with their messages, and all their deposits return', () => {
    open(chain, [A, B], [B, C], [A, C])
    chain.edit(({ pallets }) => pallets.Hrmp.traffic.send(A, [{ recipient: B, data: Uint8Array.of(1) }]))
    leave(B)
    expect(request(chain, C, B).error).toBe('Hrmp.OpenHrmpChannelInvalidRecipient')
    nextSession(chain, 2)
    expect(channels()).toEqual([{ sender: A, recipient: C }])
    expect(chain.query.Hrmp.HrmpChannelContents.entries()).toEqual([])
    expect(deposits(chain, A, B, C)).toEqual([5, 0, 3])
  })

  test('its requests go, and only the ends that stay get their deposits back', () => {
    request(chain, A, B)
    request(chain, B, C)
    leave(B)
    nextSession(chain)
    accept(chain, B, C)
    expect(deposits(chain, A, B, C)).toEqual([5, 5, 3])
    nextSession(chain)
    expect(chain.query.Hrmp.HrmpOpenChannelRequests.entries()).toEqual([])
    expect(chain.query.Hrmp.HrmpAcceptedChannelRequestCount.entries()).toEqual([])
    expect(deposits(chain, A, B, C)).toEqual([0, 5, 0])
  })

  test('a channel that it has accepted does not open', () => {
    request(chain, A, B)
    accept(chain, A, B)
    leave(B)
    nextSession(chain)
    expect(channels()).toEqual([])
    expect(chain.query.Hrmp.HrmpOpenChannelRequestsList()).toEqual([])
  })
})

describe('at genesis', () => {
  const preopen = (...preopenHrmpChannels: [number, number, number, number][]) =>
    newRelay({ parachains: [A, B], genesis: { Hrmp: { preopenHrmpChannels } } })

  test('the listed channels are open, and their ends are told', async () => {
    chain = await preopen([A, B, 4, 100])
    expect(chain.query.Hrmp.HrmpChannels(AB)).toMatchObject(SIZE)
    expect([...notices(chain, B), ...notices(chain, A)]).toMatchObject([
      { type: 'HrmpNewChannelOpenRequest' },
      { type: 'HrmpChannelAccepted' },
    ])
  })

  test('a channel that cannot open is named, with the cause', async () => {
    await expect(preopen([A, B, 9, 100])).rejects.toThrow(
      'the channel from 2000 to 2001 cannot open: Hrmp.OpenHrmpChannelCapacityExceedsLimit',
    )
    await expect(preopen([C, B, 4, 100])).rejects.toThrow('from 2002 to 2001 cannot open: the sender is no para')
  })
})

test('a check of the state finds a channel that is out of step', () => {
  open(chain, [A, B])
  const [unlisted, miscounted] = [chain.fork(), chain.fork()]
  unlisted.edit(({ storage }) => storage.Hrmp.HrmpIngressChannelsIndex.remove(B))
  expect(() => unlisted.tryState()).toThrow('the index of inbound channels has [] in place of [2000 to 2001]')
  miscounted.edit(({ storage }) => storage.Hrmp.HrmpChannelContents.append(AB, { sentAt: 1, data: Uint8Array.of(1) }))
  expect(() => miscounted.tryState()).toThrow('the channel from 2000 to 2001 miscounts its messages')
})
