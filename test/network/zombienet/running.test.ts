import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { builtIn, developmentSpec, runtimeNamed } from '../../../genesis'
import { readNetworkFile, readTestFile, runTest, spawn } from '../../../network/zombienet'
import { developmentInfo, runtimeOf, Runtimes } from '../../../runtime'
import { background, palletry, scratchFolder } from '../../support/cli'

const fixture = (name: string) => join(__dirname, '../../fixtures/zombienet', name)

const SMALL = '[[relaychain.nodes]]\nname = "alice"\n[[relaychain.nodes]]\nname = "bob"\n'

function fileWith(content: string, name = 'network.toml', folder = scratchFolder()) {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

const post = (wsUri: string, method: string, signal?: AbortSignal) =>
  fetch(wsUri.replace('ws', 'http'), {
    method: 'POST',
    body: JSON.stringify({ jsonrpc: '2.0', id: 1, method }),
    signal,
  }).then((answer) => answer.json())

test('a test in which every kind of statement holds passes', () => {
  const { status, stdout, stderr } = palletry(
    '-p',
    'native',
    'test',
    '-c',
    '4',
    fixture('passing.zndsl'),
    '-d',
    scratchFolder(),
  )
  expect(stdout).toMatch(/^(?![^]*❌)[^]*\n32 passed, 0 failed\n$/)
  expect([status, stderr]).toEqual([0, 'These have no effect here: -p, -c, default_image.\n'])
}, 90_000)

test('each kind of assertion can fail, and says what it saw', () => {
  const folder = scratchFolder()
  const { status, stdout } = palletry(
    'test',
    fixture('failing.zndsl'),
    '-d',
    folder,
    '--junit',
    join(folder, 'report.xml'),
  )
  const reasons = [...stdout.matchAll(/^❌.*\n +(.*)/gm)].map(([, reason]) => reason)
  expect(reasons).toEqual(
    [
      /^validator-0: last saw 4$/,
      /there is no metric no_such_metric$/,
      /last saw \d+$/,
      /last saw 0$/,
      /there is no bucket 0.3/,
      /last saw the parachains \[100\]$/,
      /last saw [1-9]$/,
      /the last line is: .* Imported #\d+/,
      /last saw \d+$/,
      /saw only .*paraInclusion : Candidate/,
      /last saw the code hash 0x/,
      /not a Wasm module/,
      /from a URL is not supported/,
      /^tracing is not supported/,
      /^the backchannel is not supported/,
      /^it returned 2$/,
      /^no arguments$/,
      /^it returned 4$/,
      /has not ended after 1 seconds/,
      /no answer: it is paused$/,
    ].map((pattern) => expect.stringMatching(pattern)),
  )
  expect([status, stdout.trim().split('\n').at(-1)]).toEqual([1, '1 passed, 20 failed'])
  const report = readFileSync(join(folder, 'report.xml'), 'utf8')
  expect(report).toContain('<testsuite name="failing" tests="21" failures="20"')
  expect(report).toContain('&#34;&#60;never &#38; ever&#62;&#34;')
}, 90_000)

test('spawn prints and writes each node’s addresses, and stops at Ctrl-C', async () => {
  const folder = scratchFolder()
  const running = await background(['spawn', fileWith(SMALL), '-d', folder], 'Ctrl-C')
  const { relay } = JSON.parse(readFileSync(join(folder, 'zombie.json'), 'utf8'))
  expect(relay.map(({ name }) => name)).toEqual(['alice', 'bob'])
  for (const { wsUri, prometheusUri, logPath } of relay) {
    for (const text of [wsUri, encodeURIComponent(wsUri), prometheusUri, logPath])
      expect(running.output()).toContain(text)
    expect((await post(wsUri, 'system_health')).result.peers).toBe(1)
    expect((await post(wsUri, 'dev_newBlock')).error.code).toBe(-32601)
    expect(await (await fetch(prometheusUri)).text()).toMatch(/^substrate_node_roles\{.*\} 4$/m)
    expect(readFileSync(logPath, 'utf8')).toContain('Role: AUTHORITY')
  }
  expect(await running.stop()).toBe(0)
})

describe('in this process', () => {
  const sources = {
    load(name: string) {
      const runtime = runtimeOf(builtIn(name)!)
      return { info: developmentInfo(runtime), genesis: developmentSpec(runtime) }
    },
    runtimes: () => new Runtimes([], runtimeNamed),
  }
  const launch = (plan, isRealTime = false) => spawn(plan, { sources, folder: scratchFolder(), isRealTime })

  test('a paused node answers nothing and falls behind, a stopped one refuses, and both catch up', async () => {
    const swarm = await launch(readNetworkFile(fileWith(SMALL), {}))
    const [bob, { wsUri }] = [swarm.peers.get('bob')!, swarm.info.nodesByName.bob]
    const slots = async (count: number) => {
      while (count-- > 0) await swarm.timeline.pass(Infinity)
    }
    try {
      bob.pause()
      await slots(3)
      expect(bob.node.head.number).toBe(0)
      const waiting = post(wsUri, 'chain_getHeader')
      await expect(post(wsUri, 'system_name', AbortSignal.timeout(200))).rejects.toThrow('timeout')
      bob.resume()
      expect((await waiting).result.number).toBe('0x3')

      await swarm.restart(bob, 10)
      await expect(post(wsUri, 'system_name')).rejects.toThrow('fetch failed')
      await slots(3)
      expect((await post(wsUri, 'chain_getHeader')).result.number).toBe('0x5')
    } finally {
      await swarm.close()
    }
  })

  test('in real time, a sleep is waited for and builds no block early', async () => {
    const plan = readTestFile(fileWith(`Network: ${fileWith(SMALL)}\nsleep 1 seconds`, 'a.zndsl'), {})
    const swarm = await launch(plan.network, true)
    const end = Date.now() + 1000
    for await (const { failure } of runTest(plan, swarm)) expect(failure).toBeUndefined()
    await swarm.close()
    expect(Date.now()).toBeGreaterThanOrEqual(end)
  })

  test.each([
    [`[relaychain]\nchain = "mars"\n${SMALL}`, 'relaychain: unknown chain "mars"'],
    [`${SMALL}[[parachains]]\nid = 1\nchain = "frequency-v1"`, 'para 1: frequency-v1 cannot be a parachain'],
    [`[relaychain.genesis.runtime.sudo]\nkye = 1\n${SMALL}`, 'genesis.sudo has no key "kye" (did you mean key?)'],
  ])('a chain that cannot be made is named: %#', async (content, cause) => {
    await expect(launch(readNetworkFile(fileWith(content), {}))).rejects.toThrow(cause)
  })

  test('a fixed port that is taken is named', async () => {
    const taken = createServer()
    await once(taken.listen(0, '127.0.0.1'), 'listening')
    const { port } = taken.address() as { port: number }
    const failure = launch(readNetworkFile(fileWith(`${SMALL}rpc_port = ${port}`), {}))
    await expect(failure.finally(() => taken.close())).rejects.toThrow(
      `cannot start bob: port ${port} is already in use`,
    )
  })
})
