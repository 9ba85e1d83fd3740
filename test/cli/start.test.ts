import { ApiPromise, Keyring, WsProvider } from '@polkadot/api'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { alice, bob } from '../..'
import { palletry, scratchFolder, start } from '../support/cli'

const clients: ApiPromise[] = []
afterEach(() => Promise.all(clients.splice(0).map((api) => api.disconnect())))

test('an unmodified polkadot.js creates an MSA and a schema over WebSocket', async () => {
  const node = await start(['--chain', 'frequency-v1'])
  expect(node.output()).toContain('5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY')
  expect(node.output()).toContain(`https://polkadot.js.org/apps/?rpc=${encodeURIComponent(node.url)}`)
  const api = await ApiPromise.create({ provider: new WsProvider(node.url), noInitWarn: true })
  clients.push(api)
  const pair = new Keyring({ type: 'sr25519' }).addFromUri('//Alice')
  const send = (call, section) =>
    new Promise((resolve) => {
      call.signAndSend(pair, ({ status, events }) => {
        if (status.isFinalized) resolve(events.find(({ event }) => event.section === section)?.event.data.toJSON())
      })
    })

  expect(await send(api.tx.msa.create(), 'msa')).toEqual([1, pair.address])
  const schema = api.tx.schemas.createSchemaV3('{"type":"record"}', 'AvroBinary', 'OnChain', [], null)
  expect(await send(schema, 'schemas')).toEqual([pair.address, 16001])
  expect(Math.abs(Number(await api.query.timestamp.now()) - Date.now())).toBeLessThan(60_000)
  await api.disconnect()
  expect(await node.stop()).toBe(0)
})

test('a busy port is named, and the first node goes on', async () => {
  const node = await start(['--sealing', 'manual'])
  const { port } = new URL(node.url)
  expect(palletry('start', '--rpc-port', port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`port ${port} is already in use`),
  })
  expect(await node.rpc('system_name')).toBe('Palletry')
})

test('the variables of Frequency’s image choose the sealing', async () => {
  const node = await start([], { SEALING_MODE: 'interval', SEALING_INTERVAL: '1', CREATE_EMPTY_BLOCKS: 'true' })
  expect(node.output()).toMatch(/Sealing +every 1 s\n/)
  while ((await node.rpc('chain_getBlockHash', 1)) === null) await new Promise((resolve) => setTimeout(resolve, 100))
  expect(await node.stop('SIGTERM')).toBe(0)
})

test.each([
  [['--chain', 'kusama'], 'unknown chain "kusama"'],
  [['--sealing', 'often'], 'one of instant, manual, interval'],
  [['--rpc-port', '70000'], 'from 0 to 65535'],
])('start %j says what is wrong', (args, cause) => {
  expect(palletry('start', ...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) })
})

test('flags set the limits, the metrics, the log and what is served', async () => {
  const node = await start([
    '--metrics',
    '0',
    '--rpc-max-request-size',
    '1',
    '--rpc-methods',
    'safe',
    '--log',
    'rpc=debug',
  ])
  await expect(node.rpc('dev_newBlock')).rejects.toThrow('unsafe to be called externally')
  await expect(node.rpc('system_name', 'x'.repeat(2 ** 20))).rejects.toThrow('Exceeded max limit of 1048576')
  const metrics = await (await fetch(/http:\S+\/metrics/.exec(node.output())![0])).text()
  expect(metrics).toContain('substrate_rpc_calls_started{protocol="http",method="dev_newBlock",chain="dev"} 1')
  expect(node.output()).toContain('DEBUG rpc: dev_newBlock over http failed')
})

describe('a runtime file', () => {
  const example = (name: string) => join(__dirname, '../../examples/guestbook', name)

  test('is served, and its stored chain opens again', async () => {
    const args = ['--chain', example('first.ts'), '-d', scratchFolder()]
    const node = await start(args)
    expect(await node.rpc('state_getRuntimeVersion')).toMatchObject({ specName: 'guestbook' })
    const head = await node.rpc('dev_newBlock')
    await node.stop()
    expect(await (await start(args)).rpc('chain_getBlockHash')).toBe(head)
  })

  test.each([
    ['export const nothing = 1', 'it exports no runtime'],
    ['export const = ', 'runtime.ts:1:'],
    [
      `import { defineRuntime, Sudo, System } from 'palletry'
      export default defineRuntime({ System: [0, System], Sudo: [0, Sudo] }).configure({ version: { specName: 'x', specVersion: 1 }, pallets: {} })`,
      'System and Sudo have the same index',
    ],
  ])('with a mistake is named at start: %#', (source, cause) => {
    const path = join(scratchFolder(), 'runtime.ts')
    writeFileSync(path, source)
    expect(palletry('start', '--chain', path)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) })
  })
})

test('the flags of a Substrate development node are taken, and those with no effect are listed once', async () => {
  const flags = `--dev --tmp --no-telemetry --no-prometheus --prometheus-port 0 --offchain-worker=always --bob --port 30333
    --enable-offchain-indexing true --pruning archive --chain dev --rpc-methods=Unsafe -lruntime=debug --dev
    --node-key ${'0'.repeat(63)}1 -- --chain rococo-local`
  const node = await start(flags.split(/\s+/))
  expect(node.output().match(/no effect.*/g)).toEqual([
    'no effect here: --dev, --no-telemetry, --offchain-worker, --port, --enable-offchain-indexing, what follows --.',
  ])
  expect(node.output()).not.toContain('Metrics')
  // The id that Substrate's tutorials give for this key.
  expect(await node.rpc('system_localPeerId')).toBe('12D3KooWEyoppNCUx8Yx66oV9fJnriXwCcXwDDUA2kj6vnc6iDEp')
  expect(await Promise.all([alice, bob].map(({ id }) => node.rpc('author_hasKey', id, 'aura')))).toEqual([false, true])
  await node.stop()
})

test('a chain in memory is warned, then refused more blocks, and goes on answering', async () => {
  const node = await start(['--chain', 'frequency-v1', '--log', 'warn'], { NODE_OPTIONS: '--max-old-space-size=80' })
  await expect(node.rpc('dev_newBlock', { count: 100_000 })).rejects.toThrow(/memory is nearly full.*--state-pruning/)
  expect(node.output().match(/WARN.*--state-pruning/g)).toHaveLength(1)
  expect(Number((await node.rpc('chain_getHeader')).number)).toBeGreaterThan(1000)
  await node.stop()
})

test('a module that is older than the stored code is refused, with both versions', async () => {
  const [folder, examples] = [scratchFolder(), join(__dirname, '../../examples/guestbook')]
  await (await start(['-d', folder, '--chain', join(examples, 'second.ts')])).stop()
  const { status, stderr } = palletry('start', '-d', folder, '--chain', join(examples, 'first.ts'))
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/runs version 2 of guestbook, and .*first.ts has only version 1/),
  ])
})
