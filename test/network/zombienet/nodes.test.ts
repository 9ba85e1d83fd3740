import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { alice, keyPair, toHex } from '../../..'
import { builtIn, developmentSpec, runtimeNamed } from '../../../genesis'
import { readNetworkFile, spawn, type Swarm } from '../../../network/zombienet'
import { developmentInfo, runtimeOf, Runtimes } from '../../../runtime'
import { Chain } from '../../../testing/chain'
import { palletry, palletryIn, scratchFolder } from '../../support/cli'
import { connect } from '../../support/node'

const FILE = `[relaychain]
nodes = [{ name = "alice" }, { name = "bob" }]
[relaychain.genesis.runtimeGenesis.patch.configuration.config.scheduler_params]
lookahead = 3
num_cores = 4
max_validators_per_core = 2
[[parachains]]
id = 2000
collator = { name = "alice" }
`

let swarm: Swarm
beforeAll(async () => {
  const path = join(scratchFolder(), 'network.toml')
  writeFileSync(path, FILE)
  const load = (name: string) => {
    const runtime = runtimeOf(builtIn(name)!)
    return { info: developmentInfo(runtime), genesis: developmentSpec(runtime) }
  }
  const sources = { load, runtimes: () => new Runtimes([], runtimeNamed) }
  swarm = await spawn(readNetworkFile(path, {}), { sources, folder: scratchFolder(), isRealTime: false })
})
afterAll(() => swarm.close())

const peer = (name: string) => swarm.peers.get(name)!
const ask = (name: string, method: string, ...params: unknown[]) =>
  connect(peer(name).node, peer(name).service).ask(method, ...params)
const chainOf = (name: string) => new Chain(peer(name).node) as never as Record<string, never>

test('scheduler_params reach the fields that they had before', () => {
  expect(chainOf('alice').query.Configuration.ActiveConfig()).toMatchObject({
    schedulingLookahead: 3,
    coretimeCores: 4,
    maxValidatorsPerCore: 2,
  })
})

test('a renamed collator keeps its keys', () => {
  expect(chainOf('alice-1').query.Aura.Authorities()).toEqual([alice.publicKey])
})

test('each node has Zombienet’s peer id, and lists its peers and what it serves', async () => {
  // As in the logs of every Zombienet network with these names.
  expect(await ask('alice', 'system_localPeerId')).toBe('12D3KooWQCkBm1BYtkHpocxCwMgR8yjitEeHGx8spzcDLGt2gkBm')
  expect(await ask('alice', 'system_peers')).toMatchObject([
    { peerId: '12D3KooWRkZhiRhsqmrQ28rt73K7V3aCBpqKrLGSXmZ99PTcTZby', roles: 'AUTHORITY' },
  ])
  expect((await ask('alice', 'system_health')).peers).toBe(1)
  expect((await ask('alice', 'rpc_methods')).methods.filter((name) => /^(dev|engine)_/.test(name))).toEqual([])
})

test('a validator that rotates its keys goes on, also after a restart', async () => {
  const relay = chainOf('bob')
  const keys = relay
    .polkadotJsRegistry()
    .createType('PaseoRuntimeSessionKeys', await ask('bob', 'author_rotateKeys'))
    .toJSON()
  const signer = keyPair('//Bob//stash')
  const call = relay.tx.Session.setKeys({ keys, proof: Uint8Array.of() })
  await ask('bob', 'author_submitExtrinsic', toHex(peer('bob').node.validator.sign(signer, call, { nonce: 0 }).bytes))
  const { query } = chainOf('alice')
  while (!query.ParasShared.ActiveValidatorKeys().includes(keys.paraValidator) && query.System.Number() < 100)
    await swarm.timeline.pass(Infinity)
  await swarm.restart(peer('bob'), 0)
  const paraBefore = peer('alice-1').node.head.number
  for (let slot = 0; slot < 8; slot++) await swarm.timeline.pass(Infinity)
  const { head, finalized } = peer('alice').node.blocks
  expect(query.ParasShared.ActiveValidatorKeys()).toContain(keys.paraValidator)
  expect([finalized.number, peer('alice-1').node.head.number > paraBefore + 1]).toEqual([head.number, true])
})

test('a chain spec is looked for from the working folder, and events are matched in Zombienet’s spelling', () => {
  const folder = scratchFolder()
  mkdirSync(join(folder, 'nested'))
  writeFileSync(join(folder, 'relay.json'), palletry('build-spec', '--chain', 'relay').stdout)
  writeFileSync(
    join(folder, 'nested/n.toml'),
    '[relaychain]\nchain_spec_path = "./relay.json"\nnodes = [{ name = "alice" }]',
  )
  const patterns = ['^session : NewSession :: phase=Initialization', 'u32;2$', 'Session\\.NewSession']
  const statements = patterns.map((pattern) => `alice: system event matches "${pattern}" within 200 seconds`)
  writeFileSync(join(folder, 'nested/t.zndsl'), ['Network: n.toml', ...statements].join('\n'))
  expect(palletryIn(folder, 'test', 'nested/t.zndsl', '-d', 'out').stdout.match(/[✅❌]/g)).toEqual(['✅', '✅', '❌'])
})
