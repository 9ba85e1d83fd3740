import { once } from 'node:events'
import { WebSocket } from 'ws'
import { alice } from '../../..'
import { type Hex, mockSigner } from '../../../core'
import { type Limits, type RpcServer, RpcService, serveRpc } from '../../../node'
import { Job, Permits, POOLS } from '../../../node/rpc/permits'
import { connect, newRig, until } from '../../support/node'

const [servers, sockets]: [RpcServer[], WebSocket[]] = [[], []]
// A client that has stopped reading never learns that the server has gone.
afterEach(() => sockets.splice(0).forEach((socket) => socket.terminate()))
afterEach(() => Promise.all(servers.splice(0).map((server) => server.close())))

async function served(limits: Partial<Limits> = {}, access = {}) {
  const rig = newRig({ mockSignatures: true })
  const service = new RpcService(rig.node, { limits })
  const server = await serveRpc(service, { port: 0, ...access })
  servers.push(server)
  async function open(options = {}) {
    const socket = new WebSocket(server.url, options)
    await once(socket, 'open')
    sockets.push(socket)
    return socket
  }
  return { ...rig, service, open }
}

const request = (method: string, ...params: unknown[]) => JSON.stringify({ jsonrpc: '2.0', id: 1, method, params })
const manyKeys = (count: number, size: number) => ({
  top: new Map(
    Array.from({ length: count }, (_, index) => [
      `0xeeee${index.toString(16).padStart(6, '0')}` as Hex,
      new Uint8Array(size),
    ]),
  ),
})

describe('permits', () => {
  const signal = new AbortController().signal
  function* endless(onStep: () => void, stop: AbortSignal) {
    while (!stop.aborted) yield onStep()
  }

  test('jobs run side by side up to their weight, and the rest wait in order', async () => {
    const [permits, first] = [new Permits('heavy'), new AbortController()]
    const steps = [0, 0, 0]
    const start = (index: number, weight: number, stop: AbortSignal) =>
      permits.run(
        new Job(
          'heavy',
          weight,
          endless(() => void steps[index]++, stop),
        ),
        signal,
      )
    const rest = new AbortController()
    const all = [start(0, 6, first.signal), start(1, 2, rest.signal), start(2, 1, rest.signal)]
    await until(() => steps[0] > 0 && steps[1] > 0)
    expect([permits.used, permits.queued, steps[2]]).toEqual([8, 1, 0])
    first.abort()
    await until(() => steps[2] > 0)
    rest.abort()
    await Promise.all(all)
    expect(permits.used).toBe(0)
  })

  test('a flood of heavy calls is cut off at the queue’s limit, and holds up neither cheap calls nor bulk reads', async () => {
    const rig = newRig()
    const { block } = rig.chain.submit(alice, rig.chain.tx.Msa.create())
    const [flooder, room] = [connect(rig.node), POOLS.heavy.permits + POOLS.heavy.queued]
    for (let count = 0; count <= room; count++) void flooder.reply('state_traceBlock', [block.hash])
    expect(flooder.received).toMatchObject([
      { error: { code: -32009, data: expect.stringMatching('256 heavy calls') } },
    ])
    await Promise.all([rig.ask('dev_newBlock'), rig.ask('state_getKeys', '0x')])
    expect(flooder.received.length).toBeLessThan(room)
    flooder.session.close()
    await until(() => RpcService.of(rig.node).permits.heavy.used === 0)
  })
})

test('an answer over the limit is refused by name', async () => {
  const rig = newRig()
  const client = connect(rig.node, new RpcService(rig.node, { limits: { responseBytes: 1000, batchLength: 0 } }))
  for (const method of ['state_getMetadata', 'state_getPairs']) {
    expect(await client.errorOf(method, method === 'state_getPairs' ? '0x' : null)).toEqual({
      code: -32008,
      message: 'Response is too big',
      data: 'Exceeded max limit of 1000',
    })
  }
  await client.session.receive(`[${request('system_name')}]`)
  expect(client.received.at(-1)!.error.code).toBe(-32005)
})

test('without unsafe methods, nothing can drive the chain', async () => {
  const rig = newRig()
  const client = connect(rig.node, new RpcService(rig.node, { allowsUnsafe: false }))
  const { methods } = await client.ask('rpc_methods')
  for (const method of [
    ...methods.filter((name) => /^(dev|engine)_/.test(name)),
    'state_traceBlock',
    'author_rotateKeys',
    'system_dryRun',
    'state_subscribeStorage',
  ]) {
    expect([method, await client.errorOf(method)]).toEqual([
      method,
      { code: -32601, message: 'RPC call is unsafe to be called externally' },
    ])
  }
  expect(await client.errorOf('author_submitExtrinsic', rig.sign(alice, rig.chain.tx.Msa.create()))).toBeUndefined()
})

test('connections past the limit are turned away, until one closes', async () => {
  const { open, service } = await served({ connections: 1 })
  const first = await open()
  await expect(open()).rejects.toThrow('429')
  first.close()
  await once(service, 'closed')
  await open()
})

test('further pages can be allowed, with any port', async () => {
  const { open } = await served({}, { origins: ['https://App.example/', 'http://dev.example:*'] })
  for (const origin of ['https://app.example', 'http://dev.example:8080', 'https://polkadot.js.org'])
    await open({ origin })
  await expect(open({ origin: 'https://app.example:444' })).rejects.toThrow('403')
})

test('a client that stops reading its subscriptions is dropped', async () => {
  const { open, service, node } = await served({ unsentBytes: 100_000 })
  const socket = await open()
  socket.send(request('state_subscribeStorage', ['0xeeee']))
  await once(socket, 'message')
  socket.pause()
  let [isDropped, round] = [false, 0]
  service.on('closed', () => (isDropped = true))
  await until(() => isDropped || node.edit({ top: new Map([['0xeeee', new Uint8Array(500_000).fill(round++)]]) }))
  expect(node.events.listenerCount('state')).toBe(0)
})

test('a stream waits for a slow client, and drops one that has stopped', async () => {
  const { open, service, node } = await served({ unsentBytes: 1_000_000, stalledMilliseconds: 1500 })
  node.edit(manyKeys(3000, 5000))
  const query = request('archive_v1_storage', node.head.hash, [{ key: '0xeeee', type: 'descendantsValues' }])
  const [slow, stopped] = [await open(), await open()]
  let messages = 0
  slow.on('message', () => messages++)
  for (const socket of [slow, stopped]) socket.send(query, () => socket.pause())
  const dropped = once(service, 'closed')
  setTimeout(() => slow.resume(), 200)
  await Promise.all([until(() => messages === 3002), dropped])
  await until(() => service.permits.bulk.used === 0)
  expect(slow.readyState).toBe(WebSocket.OPEN)
})

test('5,000 watched transactions, back to back on one socket, are all taken, and each status comes once', async () => {
  const { open, node, chain, sign } = await served()
  const remark = chain.tx.System.remark({ remark: new Uint8Array() })
  const messages = Array.from({ length: 5000 }, (_, nonce) =>
    request('author_submitAndWatchExtrinsic', sign(mockSigner(alice.id), remark, { nonce })),
  )
  node.sealer.set({ mode: 'instant' })
  const [socket, statuses] = [await open(), new Map<string, string[]>()]
  let last = 0
  socket.on('message', (data) => {
    const { result, error, params } = JSON.parse(String(data))
    const status = params && (typeof params.result === 'string' ? params.result : Object.keys(params.result)[0])
    if (params) statuses.get(params.subscription)!.push(status)
    else statuses.set(result, error ? [error.message] : [])
    if (error || status === 'finalized') last++
  })
  for (const message of messages) socket.send(message)
  await until(() => last === 5000)
  expect(new Set([...statuses.values()].map(String))).toEqual(new Set(['ready,inBlock,finalized']))
  expect(chain.query.System.Account(alice.id).nonce).toBe(5000)
}, 120_000)
