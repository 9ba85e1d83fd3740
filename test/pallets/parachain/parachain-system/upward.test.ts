import { blake2AsHex } from '@polkadot/util-crypto'
import { alice } from '../../../..'
import { encode, FIXED_ONE } from '../../../../core'
import { RELAY_KEYS, UpwardQueueMeasure } from '../../../../runtime/parachains'
import { filled, ID, newParachain, type Parachain } from '../../../support/parachain'

let { chain, relay, block } = {} as Parachain
beforeEach(() => void ({ chain, relay, block } = newParachain()))

const send = (length: number) => chain.tx.ParachainSystem.sudoSendUpwardMessage({ message: filled(length) })
const sent = (lengths: number[] = [], included = true) =>
  block({ calls: lengths.map(send), included }).upwardMessages.map(({ length }) => length)
const setRoom = (count: number, size: number) =>
  relay.set(RELAY_KEYS.relayDispatchQueueRemainingCapacity(ID), encode(UpwardQueueMeasure, [count, size]))

test('root sends any bytes up to the limit, and nobody else does', () => {
  const { errors, upwardMessages, emitted } = block({ calls: [send(4096), send(4097), [alice.id, send(1)]] })
  expect(errors).toEqual([undefined, undefined, 'BadOrigin'])
  expect(upwardMessages).toEqual([filled(4096)])
  expect(emitted('ParachainSystem.UpwardMessageSent')).toEqual([{ messageHash: blake2AsHex(filled(4096)) }])
})

test('a candidate carries so many messages, and the rest follow in order', () => {
  expect([sent([1, 2, 3, 4, 5]), sent(), sent()]).toEqual([[1, 2, 3], [4, 5], []])
})

test('messages wait for room in the relay chain’s queue, and none overtakes', () => {
  setRoom(1, 100)
  expect(sent([10, 20, 81, 1])).toEqual([10])
  setRoom(8, 100)
  expect([sent(), sent()]).toEqual([[20], [81, 1]])
})

test('an older relay chain tells what its queue holds instead', () => {
  relay.set(RELAY_KEYS.relayDispatchQueueSize(ID), encode(UpwardQueueMeasure, [6, 0]))
  expect(sent([1, 2, 3])).toEqual([1, 2])
})

test('what unincluded blocks have sent takes room too', () => {
  setRoom(4, 100)
  expect([sent([1, 2, 3, 4, 90, 10]), sent([], false), sent([], false), sent()]).toEqual([[1, 2, 3], [4], [], [90, 10]])
  expect(sent([1], false)).toEqual([])
})

test('the fee factor rises while over half the queue’s size waits, and then falls back', () => {
  const factor = chain.query.ParachainSystem.UpwardDeliveryFeeFactor
  setRoom(0, 0)
  sent([4096])
  expect(factor()).toBe(FIXED_ONE)
  sent([1, 2048])
  expect(factor()).toBe(1_104_600_000_000_000_000n)
  setRoom(8, 8192)
  expect([1, 2, 3].map(() => (sent(), factor()))).toEqual([
    1_052_000_000_000_000_000n,
    1_001_904_761_904_761_904n,
    FIXED_ONE,
  ])
})
