import { LIMITS } from '../../../node/rpc/limits'
import { newRig, type Rig } from '../../support/node'

let rig: Rig
beforeEach(() => void (rig = newRig()))

async function answerTo(message: unknown) {
  rig.received.length = 0
  await rig.session.receive(typeof message === 'string' ? message : JSON.stringify(message))
  return rig.received[0]
}

const request = (method: unknown, rest = {}) => ({ jsonrpc: '2.0', id: 1, method, ...rest })

test.each([
  ['broken JSON', '{"jsonrpc":', -32700],
  ['JSON nested too deeply', '['.repeat(100_000), -32700],
  ['a number', 5, -32600],
  ['an empty batch', [], -32600],
  ['another version', request('system_name', { jsonrpc: '1.0' }), -32600],
  ['a method that is no string', request(5), -32600],
  ['parameters that are a string', request('system_name', { params: 'x' }), -32600],
  ['an unknown method', request('system_nothing'), -32601],
  ['a name from Object’s prototype', request('constructor'), -32601],
  ['a missing parameter', request('state_getStorage'), -32602],
  ['a key that is not hex', request('state_getStorage', { params: ['0xzz'] }), -32602],
  ['too long a batch', Array(LIMITS.batchLength + 1).fill(request('system_name')), -32010],
])('%s is answered with its error, and the session goes on', async (_, message, code) => {
  expect((await answerTo(message)).error.code).toBe(code)
  expect((await answerTo(request('system_name'))).result).toBe('Palletry')
})

test('a batch is answered in order, and a notification not at all', async () => {
  const batch = [
    request('system_name', { id: 'a' }),
    request('system_name', { id: undefined }),
    request('x', { id: 2 }),
  ]
  expect(await answerTo(batch)).toEqual([
    { jsonrpc: '2.0', id: 'a', result: 'Palletry' },
    { jsonrpc: '2.0', id: 2, error: { code: -32601, message: 'Method not found' } },
  ])
})

test('parameters can be named, in either case', async () => {
  for (const params of [
    { create_empty: true, finalize: true },
    { createEmpty: true, finalize: true },
  ]) {
    expect((await rig.reply('engine_createBlock', params)).result.hash).toBe(rig.chain.head.hash)
  }
})

test('a subscription’s id comes before its first notification, and unsubscribing ends it', async () => {
  const { id, heard } = await rig.subscribe('chain_subscribeNewHeads')
  expect(rig.received.map(({ method }) => method)).toEqual([undefined, 'chain_newHead'])
  expect(await rig.ask('chain_unsubscribeFinalizedHeads', id)).toBe(false)
  expect(await rig.ask('chain_unsubscribeNewHead', id)).toBe(true)
  rig.chain.produceBlock()
  expect(heard()).toHaveLength(1)
})

test('a client has a limited number of subscriptions, and leaves no listener behind', async () => {
  for (let count = 0; count < LIMITS.subscriptions; count++) await answerTo(request('chain_subscribeNewHeads'))
  expect((await answerTo(request('chain_subscribeNewHeads'))).error.code).toBe(-32006)
  rig.session.close()
  expect(rig.node.events.listenerCount('head')).toBe(0)
})

test('every listed method exists', async () => {
  const { methods } = await rig.ask('rpc_methods')
  expect(methods).toEqual(expect.arrayContaining(['chain_getHead', 'payment_queryInfo', 'msa_getKeysByMsaId']))
  for (const method of methods) expect([method, (await rig.errorOf(method))?.code ?? 0]).not.toEqual([method, -32601])
})
