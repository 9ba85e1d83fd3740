import { blake2AsHex } from '@polkadot/util-crypto'
import { FIXED_ONE, ZERO_HASH } from '../../../../core'
import { RELAY_KEYS } from '../../../../runtime/parachains'
import { asRoot, newRelay, nextSession, type Relay } from '../../../support/relay'

const MEBIBYTE = 1024 * 1024
let chain: Relay
beforeEach(async () => void (chain = await newRelay({ parachains: [2000, 2001] })))

const send = (message: Uint8Array, para = 2000) =>
  chain.edit(({ pallets }) => pallets.Dmp.queues.enqueue(para, message))
const sendMany = (count: number) => Array.from({ length: count }, (_, n) => send(Uint8Array.of(n)))
const prune = (count: number) => chain.edit(({ pallets }) => pallets.Dmp.progress.prune(2000, count))
const factor = () => chain.query.Dmp.DeliveryFeeFactor(2000)

test('messages wait in order with their block, and the head chains them', () => {
  chain.produceBlocks(2)
  send(Uint8Array.of(1, 2, 3))
  chain.produceBlock()
  send(Uint8Array.of(4))
  expect(chain.query.Dmp.DownwardMessageQueues(2000)).toEqual([
    { sentAt: 2, msg: Uint8Array.of(1, 2, 3) },
    { sentAt: 3, msg: Uint8Array.of(4) },
  ])
  const first = blake2AsHex(`${ZERO_HASH}02000000${blake2AsHex('0x0c010203').slice(2)}`)
  const second = blake2AsHex(`${first}03000000${blake2AsHex('0x0404').slice(2)}`)
  expect(chain.query.Dmp.DownwardMessageQueueHeads(2000)).toBe(second)
  expect(chain.query.Dmp.DownwardMessageQueueHeads(2001)).toBe(ZERO_HASH)
  expect(chain.query.Dmp.DownwardMessageQueueHeads.key(2000)).toBe(RELAY_KEYS.dmqMqcHead(2000))
})

test('pruning drops the oldest messages and keeps the head', () => {
  sendMany(3)
  const head = chain.query.Dmp.DownwardMessageQueueHeads(2000)
  prune(2)
  expect(chain.query.Dmp.DownwardMessageQueues(2000)).toEqual([{ sentAt: 0, msg: Uint8Array.of(2) }])
  expect(chain.query.Dmp.DownwardMessageQueueHeads(2000)).toBe(head)
})

test('a message over the size limit is refused, and leaves no trace', () => {
  expect(send(new Uint8Array(MEBIBYTE + 1))).toBe(false)
  expect(chain.query.Dmp.DownwardMessageQueueHeads(2000)).toBe(ZERO_HASH)
  expect(send(new Uint8Array(MEBIBYTE))).toBe(true)
})

test('a queue takes one message more than 32 MiB of the longest would be', () => {
  expect(sendMany(34)).toEqual([...Array(33).fill(true), false])
  expect(send(Uint8Array.of(0), 2001)).toBe(true)
})

test('past half full, each message raises the fee by 5%, and by 0.1% for each whole KiB', () => {
  sendMany(16)
  expect(factor()).toBe(FIXED_ONE)
  send(new Uint8Array(1023))
  expect(factor()).toBe(1_050_000_000_000_000_000n)
  send(new Uint8Array(2048))
  expect(factor()).toBe(1_104_600_000_000_000_000n)
})

test('once the queue is down to half, each candidate lowers the fee, to no less than the base', () => {
  sendMany(18)
  prune(1)
  expect(factor()).toBe(1_102_500_000_000_000_000n)
  prune(1)
  expect(factor()).toBe(1_050_000_000_000_000_000n)
  prune(1)
  prune(1)
  expect(factor()).toBe(FIXED_ONE)
})

test('a para that leaves loses its queue and its head', () => {
  send(Uint8Array.of(1))
  send(Uint8Array.of(1), 2001)
  asRoot(chain, chain.tx.ParaSudoWrapper.sudoScheduleParaCleanup({ id: 2000 }))
  nextSession(chain, 2)
  expect(chain.query.Dmp.DownwardMessageQueues(2000)).toEqual([])
  expect(chain.query.Dmp.DownwardMessageQueueHeads(2000)).toBe(ZERO_HASH)
  expect(chain.query.Dmp.DownwardMessageQueues(2001)).toHaveLength(1)
})
