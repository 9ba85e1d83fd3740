import { ApiPromise, Keyring, WsProvider } from '@polkadot/api'
import { once } from 'node:events'
import { WebSocket } from 'ws'
import { alice, bob, createChain, payments, relay } from '../../..'
import { RpcService, serveRpc } from '../../../node'
import { newRig, until } from '../../support/node'

const pair = () => new Keyring({ type: 'sr25519' }).addFromUri('//Alice')

/** Each status that the app hears, with the events that came with it. */
function heardOf(api: ApiPromise, nonce: number, onStatus = () => {}, options = {}): Promise<string[]> {
  const heard: string[] = []
  return new Promise((resolve, reject) => {
    const watch = ({ status, events }) => {
      heard.push([status.type, events.at(-1)?.event.method].filter(Boolean).join(' '))
      onStatus()
      if (status.isFinalized) resolve(heard)
    }
    api.tx.system
      .remark('0x00')
      .signAndSend(pair(), { nonce, ...options }, watch)
      .catch(reject)
  })
}

const EVERYTHING = ['Ready', 'InBlock ExtrinsicSuccess', 'Finalized ExtrinsicSuccess']

describe.each(['over a socket', 'in process'])('signAndSend %s', (how) => {
  let [api, chain, close] = [] as never[] as [ApiPromise, Awaited<ReturnType<typeof createChain>>, () => unknown]
  beforeAll(async () => {
    const rig = newRig()
    rig.node.sealer.set({ mode: 'instant' })
    const server = await serveRpc(RpcService.of(rig.node), { port: 0 })
    const provider = how === 'in process' ? rig.chain.polkadotJsProvider() : new WsProvider(server.url)
    ;[api, chain, close] = [await ApiPromise.create({ provider, noInitWarn: true }), rig.chain, server.close]
  })
  afterAll(() => api.disconnect().then(close))
  const nonce = () => chain.query.System.Account(alice.id).nonce

  test('hears InBlock with its events, every time', async () => {
    for (let sent = 0; sent < 10; sent++) expect(await heardOf(api, nonce())).toEqual(EVERYTHING)
  })

  test('hears it for each of a burst', async () => {
    const first = nonce()
    const all = await Promise.all(Array.from({ length: 30 }, (_, at) => heardOf(api, first + at)))
    expect(all.map((heard) => heard.slice(-2))).toEqual(all.map(() => EVERYTHING.slice(1)))
  })

  test('hears it for each of a burst that gets a block apiece', async () => {
    const first = nonce()
    await api.rpc('dev_setBlockBuildMode', 'Instant')
    const all = await Promise.all(
      Array.from({ length: 70 }, (_, at) => heardOf(api, first + at, undefined, { era: 0 })),
    )
    await api.rpc('dev_setBlockBuildMode', 'Batch')
    expect(all.map((heard) => heard.slice(-2))).toEqual(all.map(() => EVERYTHING.slice(1)))
  }, 60_000)

  test('a burst that takes long to sign still shares its blocks', async () => {
    const [first, { number }] = [nonce(), chain.head]
    await Promise.all(Array.from({ length: 100 }, (_, at) => heardOf(api, first + at)))
    expect(chain.head.number - number).toBeLessThan(how === 'in process' ? 2 : 20)
  }, 60_000)

  test('hears it when the app keeps the thread busy', async () => {
    const stall = () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400)
    expect(await heardOf(api, nonce(), stall)).toEqual(EVERYTHING)
  })

  test('a watcher that fetches no block still hears of finality', async () => {
    const heard: string[] = []
    const signed = await api.tx.system.remark('0x01').signAsync(pair())
    await api.rpc.author.submitAndWatchExtrinsic(signed, ({ type }) => heard.push(type))
    await until(() => heard.length === 3)
    expect(heard).toEqual(['Ready', 'InBlock', 'Finalized'])
  })
})

test('finality is told to a client that answers no ping, and a waiting status takes up no subscription', async () => {
  const { node, chain, sign } = newRig()
  node.sealer.set({ mode: 'instant' })
  const server = await serveRpc(new RpcService(node, { limits: { subscriptions: 1 } }), { port: 0 })
  const socket = new WebSocket(server.url, { autoPong: false })
  await once(socket, 'open')
  const heard: string[] = []
  const submit = () => {
    const params = [sign(alice, chain.tx.System.remark({ remark: Uint8Array.of() }))]
    socket.send(JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'author_submitAndWatchExtrinsic', params }))
  }
  socket.on('message', (data) => {
    const { params, error } = JSON.parse(String(data))
    if (error || typeof params?.result === 'object') heard.push(error?.message ?? Object.keys(params.result)[0])
    if (heard.length === 1 && params?.result.inBlock) submit()
  })
  submit()
  await until(() => heard.length === 4)
  await server.close()
  expect(heard.sort()).toEqual(['finalized', 'finalized', 'inBlock', 'inBlock'])
})

test('live subscriptions go on after the node has restarted', async () => {
  const { node, chain } = newRig()
  let server = await serveRpc(new RpcService(node), { port: 0 })
  const provider = new WsProvider(server.url, 20)
  const api = await ApiPromise.create({ provider, noInitWarn: true })
  const free = new Map<string, bigint>()
  const watch = (id) => api.query.system.account(id, ({ data }) => void free.set(id, data.free.toBigInt()))
  const ids = new Set<unknown>()
  for (const id of [alice.id, bob.id]) await watch(id)
  for (let restarts = 0; restarts < 2; restarts++) {
    ids.add(await provider.send('chain_subscribeAllHeads', []))
    await server.close()
    await until(() => !provider.isConnected)
    server = await serveRpc(new RpcService(node), { port: server.port })
    await until(() => provider.isConnected)
    await api.rpc.system.name()
    chain.submit(alice, chain.tx.Balances.transferKeepAlive({ dest: bob.id, value: 5n }))
    await until(() => [...free].every(([id, amount]) => amount === chain.query.System.Account(id as never).data.free))
  }
  await api.disconnect().then(server.close)
  expect(ids.size).toBe(2)
})

test('subscriptions in process go on after a reconnect', async () => {
  const chain = await createChain(payments)
  const provider = chain.polkadotJsProvider()
  const numbers: number[] = []
  const id = await provider.subscribe('chain_newHead', 'chain_subscribeNewHeads', [], (_, { number }) =>
    numbers.push(Number(number)),
  )
  await provider.disconnect()
  await provider.connect()
  chain.produceBlock()
  await until(() => numbers.includes(1))
  expect(await provider.unsubscribe('chain_newHead', 'chain_unsubscribeNewHeads', id)).toBe(true)
})

test('rotated keys are the runtime’s session keys, and the node holds them and Alice’s', async () => {
  const chain = await createChain(relay)
  const registry = chain.polkadotJsRegistry()
  const keys = await chain.rpc('author_rotateKeys')
  expect(registry.createType('PaseoRuntimeSessionKeys', keys).toHex()).toBe(keys)
  const [ofAlice, ofBob] = chain.query.Session.QueuedKeys().map(([, each]) =>
    registry.createType('PaseoRuntimeSessionKeys', each).toHex(),
  )
  const has = (each) => chain.rpc('author_hasSessionKeys', each)
  expect(await Promise.all([keys, ofAlice, ofBob].map(has))).toEqual([true, true, false])
  await expect(has(alice.id)).rejects.toThrow('not encoded correctly')
})
