import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readNetworkFile, readTestFile } from '../../../network/zombienet'
import { scratchFolder } from '../../support/cli'

const folder = scratchFolder()
const write = (name: string, content: string | Buffer) => (
  writeFileSync(join(folder, name), content),
  join(folder, name)
)
const network = (name: string, content: string | Buffer, variables = {}) => {
  const { path, ...plan } = readNetworkFile(write(name, content), variables)
  return plan
}

const RELAY = '[relaychain]\nchain = "rococo-local"\n[[relaychain.nodes]]\nname = "ann"\n'
const TOML = `# {{ NOT_SET }}
[relaychain]
default_image = "{{ IMAGE }}"
default_args = ["-ltxpool=debug"]
default_prometheus_prefix = "dot"
[[relaychain.nodes]]
name = "new ann"
balance = 90071992547409930
rpc_port = {{ PORT | default(9000) }}
[[relaychain.node_groups]]
name = "v"
count = 2
args = ["--log", "rpc=trace"]
[[parachains]]
id = 100
add_to_genesis = false
[parachains.collator]
name = "col"
validator = false
`
const JSON_FILE = `{ "relaychain": { "default_image": "x", "default_args": ["-ltxpool=debug"], "default_prometheus_prefix": "dot",
  "nodes": [{ "name": "new ann", "balance": 90071992547409930, "rpc_port": "9000" }],
  "node_groups": [{ "name": "v", "count": 2, "args": ["--log=rpc=trace"] }] },
  "parachains": [{ "id": 100, "addToGenesis": false, "collators": [{ "name": "col", "validator": "False" }] }] }`
const YAML = `relaychain:
  default_image: x
  default_args: ['-l txpool=debug']
  default_prometheus_prefix: dot
  nodes: [{ name: new ann, balance: 90071992547409930, ws_port: 9000 }]
  node_groups: [{ name: v, count: 2, env: [{ name: RUST_LOG, value: rpc=trace }] }]
parachains: [{ id: 100, add_to_genesis: false, collator: { name: col, validator: false } }]
`

describe('a network file', () => {
  const plan = () => network('a.toml', TOML, { IMAGE: 'x' })

  test('names its nodes, applies its defaults and lists what has no effect', () => {
    const { relay, paras, ignored } = plan()
    expect(relay.nodes).toMatchObject([
      { name: 'new-ann', balance: 90071992547409930n, rpcPort: 9000, metricPrefix: 'dot', isAuthority: true },
      { name: 'v-0', group: 'v', rpcPort: 0 },
      { name: 'v-1', group: 'v' },
    ])
    expect(Object.fromEntries(relay.nodes[1].log)).toEqual({ txpool: 'debug', rpc: 'trace' })
    expect(paras).toMatchObject([{ id: 100, registration: 'afterwards', nodes: [{ name: 'col', isAuthority: false }] }])
    expect(ignored).toEqual(['default_image'])
  })

  test.each([
    ['JSON', 'a.json', JSON_FILE],
    ['YAML', 'a.YML', YAML],
    ['TOML with a mark, CRLF and stray spaces', 'a.toml', `\uFEFF${TOML.replaceAll('\n', ' \r\n ')}`],
    ['TOML with no-break spaces', 'a.toml', TOML.replaceAll(' = ', '\u00A0= ')],
    ['UTF-16', 'a.toml', Buffer.from(`\uFEFF${TOML}`, 'utf16le')],
  ])('reads the same in %s', (_, name, content) => {
    expect(network(name, content, { IMAGE: 'x' })).toEqual(plan())
  })

  test('reads a name the same however its accents are stored', () => {
    expect(network('a.toml', RELAY.replace('ann', 'zoe\u0308')).relay.nodes[0].name).toBe('zo\u00EB')
  })

  test('numbers a collator that has the name of another chain’s node', () => {
    const { paras, notices } = network('a.toml', `${RELAY}[[parachains]]\nid = 1\ncollator.name = "ann"`)
    expect([paras[0].nodes[0].name, notices.length]).toEqual(['ann-1', 1])
  })

  const PARA = '[[parachains]]\nid = 7\n'
  const CHANNEL = '[[hrmp_channels]]\nsender = 7\nrecipient = 8\nmax_capacity = 1\nmax_message_size = 1\n'
  test.each([
    ['a.toml', `${RELAY}validator = `, 'a.toml:5:'],
    ['a.toml', `{% for n in [1, 2, 3] %}\n# {{ n }}\n{% endfor %}\n${RELAY}x = = 1`, 'a.toml:8:5: '],
    ['a.json', '{\n  "relaychain": {,}\n}', 'a.json:2:18: '],
    ['a.yaml', 'relaychain:\n  a: 1\n  a: 2', 'a.yaml:3:3: '],
    ['a.toml', `${RELAY}balance = "{{ IMAGE }}"`, 'a.toml:5:12: the variable IMAGE is not set'],
    ['a.toml', `${RELAY}{% if %}`, 'a.toml:5:'],
    ['a.toml', `${RELAY}{% include "./gone.toml" %}`, 'gone.toml: there is no such file'],
    ['a.toml', `${RELAY}valdator = true`, 'relaychain.nodes.0: there is no key "valdator" (did you mean validator?)'],
    ['a.toml', `${RELAY}rpc_port = 70000`, 'relaychain.nodes.0.rpc_port: '],
    ['a.toml', `${RELAY}validator = false`, 'has no validator'],
    ['a.toml', `${RELAY}[[relaychain.nodes]]\nname = "Ann"`, 'duplicate node or group name, "ann"'],
    ['a.toml', `${RELAY}[[relaychain.nodes]]\nname = "../x"`, 'the name "../x" must have'],
    ['a.toml', `${RELAY}[[relaychain.node_groups]]\nname = "g"\ncount = 500`, 'at most 500 nodes'],
    ['a.toml', `${RELAY}rpc_port = 9\nprometheus_port = 9`, 'the port 9 is given twice'],
    ['a.toml', RELAY + PARA + PARA, 'duplicate para id, 7'],
    ['a.toml', RELAY + PARA + CHANNEL, 'there is no para 8'],
    ['a.toml', '', 'relaychain: it is missing'],
    ['a.toml', ' '.repeat(2 ** 22 + 1), 'more than 4194304 bytes'],
    ['a.txt', RELAY, 'ends in .toml'],
  ])('that is wrong is refused with its cause: %#', (name, content, cause) => {
    expect(() => network(name, content)).toThrow(cause)
  })
})

describe('a test file', () => {
  write('net.toml', `${RELAY}[[relaychain.node_groups]]\nname = "g"\ncount = 2`)
  const read = (lines: string) => readTestFile(write('0007-my-test.zndsl', `Network: ./net.toml\n${lines}`), {})
  const actionOf = (line: string) => read(line).statements[0].action

  test('has a name, comments, templates, groups and a default limit', () => {
    const { name, statements } = read(
      'Creds: config\n// note\n{% for n in ["ann", "G"] %}\n  {{ n }} :  IS  up # why\n{% endfor %}',
    )
    expect(name).toBe('my-test')
    expect(statements).toMatchObject([
      { nodes: ['ann'], within: 10, text: 'ann :  IS  up' },
      { nodes: ['g-0', 'g-1'], action: { kind: 'up' } },
    ])
  })

  test.each([
    ['is 3', '=='],
    ['= 3', '=='],
    ['== 3', '=='],
    ['equals 3', '=='],
    ['is equal to 3', '=='],
    ['!= 3', '!='],
    ['>= 3', '>='],
    ['is at least 3', '>='],
    ['at least 3', '>='],
    ['> 3', '>'],
    ['is greater than 3', '>'],
    ['greater than 3', '>'],
    ['< 3', '<'],
    ['is lower than 3', '<'],
    ['<= 3', '<='],
  ])('reads the comparison %s', (words, operator) => {
    expect(actionOf(`ann: reports peers ${words} within 5s`)).toMatchObject({ comparison: { operator, target: 3n } })
  })

  test('reads aliases, labels and differences of metrics', () => {
    expect(actionOf('ann: reports best block minus peers_total{kind="a b"} is 1')).toMatchObject({
      terms: [
        [1, { name: 'block_height', labels: { status: 'best' } }],
        [-1, { name: 'peers_total', labels: { kind: 'a b' } }],
      ],
    })
  })

  test.each([
    ['ann: is down', ':2:6: expected "is up", "parachain"'],
    ['ann: reports peers is many', ':2:23: expected'],
    ['ann: is up within 5 minutes', ':2:21: expected "seconds", found "minutes"'],
    ['ann: log line matches "(" within 1 seconds', ':2:23: Invalid regular expression'],
    ['\n{% for n in [1, 2] %}\nann: pause\n{% endfor %}\n  anne: is up', ':6:3: '],
    ['anne: is up', 'no node or group "anne" (did you mean ann?)'],
    ['ann: js-script ./gone.js', 'there is no file'],
    ['sleep 9999999 seconds', 'at most 604800'],
  ])('that is wrong is refused with its place: %j', (lines, cause) => {
    expect(() => read(lines)).toThrow(cause)
  })
})

test('an unset variable matters only where its value is used', () => {
  const idle = `[settings]\ntimeout = {{ T }}\n${RELAY}image = "{{IMAGE}}"\nargs = ["--relay {{URL}}"]\n`
  expect(network('a.toml', idle).ignored).toEqual(['timeout', 'image', 'args'])
  for (const line of ['rpc_port = {{ PORT }}', 'prometheus_prefix = "p{{PORT}}"', 'args = ["-l{{PORT}}"]']) {
    expect(() => network('a.toml', RELAY + line)).toThrow(/a.toml:5:\d+: the variable PORT is not set/)
  }
})

test('zombienet-sdk’s keys are taken', () => {
  const text = `[settings]\ntear_down_on_failure = false\n${RELAY}bootnode = true\ninitial_balance = 5\nis_validator = true`
  const { ignored, relay } = network('a.toml', text)
  expect([ignored, relay.nodes[0]!.balance]).toEqual([['tear_down_on_failure', 'bootnode'], 5n])
})

test.each([
  ['a.toml', `${RELAY}balance = 1000000000000000001.0`],
  ['a.yaml', 'relaychain: { nodes: [{ name: ann, balance: 1000000000000000001.0 }] }'],
  ['a.json', '{ "relaychain": { "nodes": [{ "name": "ann", "balance": 1.000000000000000001e18 }] } }'],
])('a whole number that is spelt as a float stays exact in %s', (name, content) => {
  expect(network(name, content).relay.nodes[0]!.balance).toBe(10n ** 18n + 1n)
})
