import { WsProvider } from '@polkadot/api'
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import {
  CODE_KEY,
  fromHex,
  hashOf,
  type Hex,
  OpaqueExtrinsic,
  proveRead,
  State,
  StateUnavailable,
  toHex,
  ZERO_HASH,
} from '../../../core'
import {
  exportBlocks,
  importBlocks,
  LmdbDatabase,
  Node,
  type NodeSetup,
  RpcService,
  serveRpc,
  testClock,
} from '../../../node'
import { scratchFolder } from '../../support/cli'
import { addition, CODE, counter, engines } from './engine'

const info = { name: 'Toy', id: 'toy', chainType: 'Development', properties: {} } as const
const stateWith = (entries: [Hex, Uint8Array][] = []) =>
  State.empty.with({ top: new Map([[CODE_KEY, CODE], ...entries]) }, 1)
const toyNode = (setup: Partial<NodeSetup> = {}) =>
  new Node({ info, genesis: stateWith(), engines, clock: testClock, ...setup })
const submit = (node: Node, ...args: Parameters<typeof addition>) =>
  node.submit({ extrinsic: new OpaqueExtrinsic(addition(...args)), source: 'External' })
const countOf = (node: Node, who: number) => node.state.top.get(counter(who))?.[0]

test('the node loads nothing but core/', () => {
  const script = `require(process.argv[1] + '/node'); console.log(Object.keys(require.cache).join('\\n'))`
  const dist = join(__dirname, '../../../dist')
  const loaded = execFileSync(process.execPath, ['-e', script, dist], { encoding: 'utf8' }).split('\n')
  const rooms = loaded.filter((path) => path.startsWith(dist)).map((path) => path.slice(dist.length).split(/[/\\]/)[1])
  expect([...new Set(rooms)].sort()).toEqual(['core', 'node'])
})

test('the pool holds a transaction back until the one before it has come, and refuses a stale one', () => {
  const node = toyNode()
  submit(node, 1, 1, 20)
  expect(node.seal().included.size).toBe(0)
  submit(node, 1, 0, 3)
  expect(node.seal().block.body.extrinsics).toEqual([addition(1, 0, 3), addition(1, 1, 20)])
  expect(countOf(node, 1)).toBe(23)
  expect(() => submit(node, 1, 0, 4)).toThrow('Invalid.Stale')
})

test('a client is served over a socket', async () => {
  const node = toyNode()
  node.sealer.set({ mode: 'instant' })
  const server = await serveRpc(RpcService.of(node), { port: 0 })
  const client = await new WsProvider(server.url).isReady
  try {
    const ask = (method: string, ...params: unknown[]) => client.send(method, params)
    const block = await new Promise((resolve) => {
      const watch = (_, status) => status.finalized && resolve(status.finalized)
      void client.subscribe(
        'author_extrinsicUpdate',
        'author_submitAndWatchExtrinsic',
        [toHex(addition(2, 0, 9))],
        watch,
      )
    })
    expect((await ask('chain_getBlock', block)).block.extrinsics).toEqual(['0x0c020009'])
    expect(await ask('state_getStorage', '0x6302', block)).toBe('0x09')
    expect([await ask('state_call', 'Toy_counter', '0x02'), await ask('toy_counter', 2)]).toEqual(['0x09', 9])
    expect(await ask('state_getRuntimeVersion')).toMatchObject({ specName: 'toy', specVersion: 7 })
    await expect(ask('author_submitExtrinsic', '0x0401')).rejects.toThrow('1002')

    await ask('dev_setStorage', [['0x6302', '0x10']])
    await ask('dev_timeTravel', 2 ** 40)
    expect(await ask('state_getStorage', '0x74')).toBe('0x0000000000010000')
    await expect(ask('dev_setStorage', [[CODE_KEY, '0x00']])).rejects.toThrow('not the toy’s code')
    await ask('dev_newBlock', { transactions: [toHex(addition(2, 1, 1))] })
    expect(await ask('toy_counter', 2)).toBe(17)
    await ask('dev_setHead', 0)
    expect(await ask('toy_counter', 2)).toBe(null)
  } finally {
    await client.disconnect()
    await server.close()
  }
})

test('a stored chain opens again, and its blocks are executed by another node', async () => {
  const folder = scratchFolder()
  const first = new LmdbDatabase(folder)
  const node = toyNode({ database: first })
  for (const nonce of [0, 1, 2]) void (submit(node, 5, nonce, 10), node.seal())
  await first.close()

  const [database, other] = [new LmdbDatabase(folder), new LmdbDatabase(scratchFolder())]
  const [reopened, importer] = [toyNode({ database, genesis: undefined }), toyNode({ database: other })]
  await importBlocks(importer, other, Readable.from(exportBlocks(reopened, 1, 3)), () => {})
  for (const each of [reopened, importer]) expect([each.head.hash, countOf(each, 5)]).toEqual([node.head.hash, 30])
  await Promise.all([database.close(), other.close()])
})

describe('a chain whose past is elsewhere', () => {
  const whole = stateWith(Array.from({ length: 256 }, (_, who) => [counter(who), new Uint8Array(40).fill(who)]))
  const genesisHash = hashOf(CODE)

  function upstreamOf(state: State) {
    const preimages = new Map(
      proveRead(state, [...state.top.keys('0x')]).map((node) => [hashOf(fromHex(node)), fromHex(node)]),
    )
    const upstream = {
      asked: new Set<Hex>(),
      size: preimages.size,
      isGone: false,
      get(hash: Uint8Array) {
        if (upstream.isGone) throw new StateUnavailable('the upstream is gone')
        upstream.asked.add(toHex(hash))
        return preimages.get(toHex(hash))!
      },
    }
    const header = {
      parentHash: ZERO_HASH,
      number: 1000,
      stateRoot: state.root(),
      extrinsicsRoot: ZERO_HASH,
      digest: { logs: [] },
    }
    return { upstream, genesis: { header, state: State.stored(fromHex(state.root()), upstream.get), genesisHash } }
  }

  test('is stored without a walk over its trie, and goes on after a restart', async () => {
    const [folder, { upstream, genesis }] = [scratchFolder(), upstreamOf(whole)]
    const inFull = toyNode({ genesis: { ...genesis, state: whole } })
    for (const nonce of [0, 1]) {
      const database = new LmdbDatabase(folder, undefined, upstream.get)
      const node = toyNode({ database, genesis: nonce === 0 ? genesis : undefined })
      for (const each of [node, inFull]) void (submit(each, 7, nonce, 1), each.seal())
      expect([node.head.number, node.head.hash, countOf(node, 7)]).toEqual([1001 + nonce, inFull.head.hash, 8 + nonce])
      expect([node.blocks.genesisHash, node.blocks.first.number, node.blocks.byNumber(999)]).toEqual([
        genesisHash,
        1000,
        undefined,
      ])
      expect(countOf(node, 200)).toBe(200)
      await database.close()
    }
    expect(upstream.size).toBeGreaterThan(500)
    expect(upstream.asked.size).toBeLessThan(20)
  })

  test('keeps a transaction whose state cannot be had, and includes it when it can', () => {
    const { upstream, genesis } = upstreamOf(whole)
    const node = toyNode({ genesis })
    node.seal()
    submit(node, 9, 0, 1)
    upstream.isGone = true
    expect(() => node.seal()).toThrow(StateUnavailable)
    expect([node.head.number, node.pool.readyCount]).toEqual([1001, 1])
    upstream.isGone = false
    node.seal()
    expect(countOf(node, 9)).toBe(10)
  })

  test('gives no verdict on a transaction that it cannot validate', () => {
    const { upstream, genesis } = upstreamOf(stateWith([['0x6e09', new Uint8Array(40)]]))
    const node = toyNode({ genesis })
    upstream.isGone = true
    expect(() => submit(node, 9, 0, 1)).toThrow(StateUnavailable)
    upstream.isGone = false
    submit(node, 9, 0, 1)
    expect(node.seal().included.size).toBe(1)
  })
})
