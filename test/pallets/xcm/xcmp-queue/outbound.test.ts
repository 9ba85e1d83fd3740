import { blake2AsHex } from '@polkadot/util-crypto'
import { FIXED_ONE } from '../../../../core'
import { fungible, PARENT } from '../../../../runtime/xcm'
import { newXcmp, page, RESUME, SUSPEND, xcm } from './support'

const [A, B, C] = [xcm(20, 1), xcm(20, 2), xcm(20, 3)]

function open(channel = {}, config = {}) {
  const para = newXcmp(config)
  for (const id of [1, 2, 3]) para.relay.openTo(id, { maxMessageSize: 41, ...channel })
  para.block()
  return para
}

test('messages are packed into pages, and a channel carries one page a block', () => {
  const { send, out, chain } = open()
  send(1, A, B, C)
  expect(chain.query.System.Events().at(-1)?.event).toMatchObject({
    name: 'XcmpMessageSent',
    data: { messageHash: blake2AsHex(C) },
  })
  expect([out(), out(), out()]).toEqual([[[1, page(A, B)]], [[1, page(C)]], []])
  expect([chain.query.XcmpQueue.OutboundXcmpStatus(), chain.query.XcmpQueue.OutboundXcmpMessages.entries()]).toEqual([
    [],
    [],
  ])
})

test('channels take turns when a candidate cannot carry them all, and each candidate is sorted', () => {
  const { send, out } = open({ maxMessageSize: 21 })
  for (const id of [3, 2, 1]) send(id, A, B)
  expect([out(), out(), out()].map((sent) => sent.map(([to]) => to))).toEqual([
    [2, 3],
    [1, 3],
    [1, 2],
  ])
})

test('a message needs a channel that it fits', () => {
  const { send } = open({}, { maxActiveOutboundChannels: 1 })
  expect(() => send(9, A)).toThrow('Transport: NoChannel')
  expect(() => send(1, xcm(41))).toThrow('Transport: TooBig')
  send(1, xcm(40))
  expect(() => send(2, A)).toThrow('Transport: TooManyChannels')
  expect(() => open({}, { maxPageSize: 20 }).send(1, A)).toThrow('Transport: TooBig')
})

test.each([{ msgCount: 8 }, { totalSize: 8192 - 21 }])('a page waits while its channel has %j', (full) => {
  const { send, out, relay } = open(full)
  send(1, A)
  expect(out()).toEqual([])
  relay.openTo(1)
  expect(out()).toEqual([[1, page(A)]])
})

test.each([{ maxCapacity: 1 }, { maxTotalSize: 42 }])('unincluded pages fill a channel with %j', (limit) => {
  const { send, out } = open({ maxMessageSize: 21, ...limit })
  send(1, A, B)
  expect([out(), out({ included: false }), out()]).toEqual([[[1, page(A)]], [], [[1, page(B)]]])
})

test('pages are dropped when their channel closes, or becomes too narrow', () => {
  const { send, out, relay, chain } = open()
  send(1, A, B, C)
  send(2, A, B, C)
  relay.closeTo(1)
  relay.openTo(2, { maxMessageSize: 30 })
  expect([out(), out()]).toEqual([[], [[2, page(C)]]])
  expect(chain.query.XcmpQueue.OutboundXcmpMessages.entries()).toEqual([])
})

test('a sibling’s signals stop and start its channel alone', () => {
  const { send, out, relay } = open()
  relay.sendFrom(1, SUSPEND)
  out()
  send(1, A)
  send(2, B)
  expect([out(), out()]).toEqual([[[2, page(B)]], []])
  relay.sendFrom(1, RESUME)
  expect(out()).toEqual([[1, page(A)]])
})

test('the price rises while over half the channel’s size waits, and falls as pages leave', () => {
  const { send, out, chain } = open(
    { maxTotalSize: 100 },
    { deliveryRates: { asset: PARENT, base: 9990n, perByte: 10n } },
  )
  const price = (id: number) => chain.edit(({ pallets }) => pallets.XcmpQueue.route.price!(id, []))
  send(1, A, B)
  expect(price(1)).toEqual([fungible(PARENT, 10_000n)])
  send(1, A, B)
  expect([price(1), price(2)]).toEqual([[fungible(PARENT, 11_025n)], [fungible(PARENT, 10_000n)]])
  const factor = () => (out(), chain.query.XcmpQueue.DeliveryFeeFactor(1))
  expect([factor(), factor()]).toEqual([(FIXED_ONE * 105n) / 100n, FIXED_ONE])
})
