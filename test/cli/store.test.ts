import { open } from 'lmdb'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, readFileSync, statSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { alice, bob, dave, ROOT } from '../..'
import { dataFile, LmdbDatabase } from '../../node'
import { PALLETRY, palletry, scratchFolder, shell, start } from '../support/cli'
import { newRig, until } from '../support/node'

const [original, outputs] = [scratchFolder(), scratchFolder()]
let [head, exported] = ['', '']

beforeAll(async () => {
  const database = new LmdbDatabase(original)
  const { chain, node } = newRig({ database })
  database.transaction(() => database.setLabel({ info: node.info, source: 'frequency-v1' }))
  chain.submit(alice, chain.tx.Msa.create())
  chain.edit(({ storage }) => storage.Sudo.Key.set(bob.id))
  chain.dispatch(ROOT, chain.tx.Balances.forceSetBalance({ who: bob.id, newFree: 10n ** 10n }))
  head = chain.produceBlocks(100).hash
  await database.close()
  exported = palletry('export-blocks', '-d', original).stdout
})

function copy(): string {
  const folder = scratchFolder()
  cpSync(original, folder, { recursive: true })
  return folder
}

function saved(content: string | Uint8Array): string {
  const path = join(scratchFolder(), 'file')
  writeFileSync(path, content)
  return path
}

const importInto = (folder: string, content: string | Uint8Array) =>
  palletry('import-blocks', saved(content), '-d', folder, '--chain', 'frequency-v1')
const refusal = (cause: string) => ({ status: 1, stderr: expect.stringContaining(cause) })

test('export and import give the same head, also from UTF-16 with Windows line ends', () => {
  const content = Buffer.from(`\uFEFF${exported.replaceAll('\n', '\r\n')}`, 'utf16le')
  expect(importInto(scratchFolder(), content).stdout).toBe(`The head is #102 (${head}).\n`)
})

test('a damaged export is refused with its line, and adds no block', () => {
  const [folder, lines] = [scratchFolder(), exported.split('\n')]
  const flipped = (line: string, at: number) => line.slice(0, at) + (line[at] === '0' ? '1' : '0') + line.slice(at + 1)
  const damaged = [
    [lines.slice(0, 50), 'the file has 49 of its 102 blocks'],
    [
      lines.with(1, flipped(lines[1], lines[1].indexOf('"body"') + 150)),
      'line 2: extrinsic 1: the transaction is refused: Invalid.BadProof',
    ],
    [lines.with(5, flipped(lines[5], 100)), 'line 6: the state root does not match'],
    [lines.with(0, flipped(lines[0], 60)), 'of another chain'],
  ] as const
  for (const [content, cause] of damaged) expect(importInto(folder, content.join('\n'))).toMatchObject(refusal(cause))
  expect(palletry('db', 'stats', '-d', folder).stdout).toMatch(/Head +#0 /)
}, 60_000)

test('revert takes blocks back, and an import brings them again', () => {
  const folder = copy()
  expect(palletry('revert', '103', '-d', folder)).toMatchObject(refusal('the head is #102'))
  expect(palletry('revert', '101', '-d', folder).stdout).toMatch('The head is #1 ')
  expect(importInto(folder, exported).stdout).toContain(head)
})

test('an exported state is a spec that starts a chain', async () => {
  const node = await start(['--chain', saved(palletry('export-state', '1', '-d', original).stdout)])
  await node.rpc('dev_newBlock')
  expect((await node.rpc('msa_getKeysByMsaId', 1)).msa_keys).toHaveLength(1)
  expect((await node.rpc('chain_getHeader')).number).toBe('0x1')
})

test('pruning and compacting shrink the file', async () => {
  const folder = copy()
  await (await start(['-d', folder, '--state-pruning', '2', '--blocks-pruning', '2'])).stop()
  palletry('db', 'compact', '-d', folder)
  expect(statSync(dataFile(folder)).size).toBeLessThan(statSync(dataFile(original)).size / 3)
  expect(palletry('export-blocks', '-d', folder)).toMatchObject({ ...refusal('was pruned'), stdout: '' })
  expect(palletry('db', 'stats', '-d', folder).stdout).toMatch(/States from +#101\n/)
})

test('a folder in use, or of another chain, is refused and stays whole', async () => {
  const folder = copy()
  const node = await start(['-d', folder])
  for (const command of [
    ['start', '--rpc-port', '0'],
    ['purge-chain', '-y'],
  ]) {
    expect(palletry(...command, '-d', folder)).toMatchObject(refusal('it is in use by process'))
  }
  expect(await node.rpc('chain_getBlockHash')).toBe(head)
  await node.stop()
  const other = saved(
    palletry('build-spec', '--chain', 'frequency-v1').stdout.replace('1152921504606846976', '1152921504606846977'),
  )
  expect(palletry('revert', '1', '-d', folder, '--chain', other)).toMatchObject(refusal('holds another chain'))
}, 60_000)

test('purge-chain asks first, and deletes only the chain', () => {
  const folder = copy()
  writeFileSync(join(folder, 'notes.txt'), '')
  expect(palletry('purge-chain', '-d', folder)).toMatchObject(refusal('nothing was deleted'))
  palletry('purge-chain', '-y', '-d', folder)
  expect([dataFile(folder), join(folder, 'notes.txt')].map(existsSync)).toEqual([false, true])
})

test('a newer format, a file that is cut short and one that is no database are each named', async () => {
  const [newer, short, foreign] = [copy(), copy(), copy()]
  const lmdb = open({ path: dataFile(newer), noSubdir: true, encoding: 'binary', keyEncoding: 'binary' })
  lmdb.putSync(Buffer.from('\0format'), Buffer.of(2, 0, 0, 0))
  await lmdb.close()
  truncateSync(dataFile(short), 40_960)
  writeFileSync(dataFile(foreign), 'text'.repeat(5000))
  expect(palletry('db', 'stats', '-d', newer)).toMatchObject(refusal('has format 2'))
  expect(palletry('db', 'stats', '-d', short)).toMatchObject(refusal('is cut short'))
  expect(palletry('db', 'stats', '-d', foreign)).toMatchObject(refusal('is no database'))
})

test('export-blocks saves what a file that is cut short still has', () => {
  const folder = copy()
  const { size } = statSync(dataFile(folder))
  truncateSync(dataFile(folder), size - 10)
  const { stdout, stderr } = palletry('export-blocks', '-d', folder, '--to', '50')
  expect(stderr).toContain('is cut short')
  expect(stdout.trim().split('\n').slice(1)).toEqual(exported.split('\n').slice(1, 51))
  expect(statSync(dataFile(folder)).size).toBe(size - 10)
})

test.each([
  ['db', 'stats'],
  ['db', 'compact'],
  ['revert', '1'],
])('%s %s names a file with broken pages', (...command) => {
  const folder = copy()
  const bytes = readFileSync(dataFile(folder))
  writeFileSync(dataFile(folder), bytes.fill(0, bytes.length / 4, bytes.length / 2))
  expect(palletry(...command, '-d', folder)).toMatchObject(refusal('is damaged'))
})

test('an output is written through a link, and keeps its mode', () => {
  const [real, later, link, dangling] = ['real', 'later', 'link', 'dangling'].map((name) => join(outputs, name))
  writeFileSync(real, 'old', { mode: 0o600 })
  symlinkSync('real', link)
  symlinkSync('later', dangling)
  for (const path of [link, dangling]) palletry('export-blocks', '-d', original, path)
  expect([real, later].map((path) => readFileSync(path, 'utf8'))).toEqual([exported, exported])
  expect(statSync(real).mode & 0o777).toBe(0o600)
})

test('the chain that was stored in format 1 opens whole, and goes on', async () => {
  const folder = scratchFolder()
  writeFileSync(dataFile(folder), gunzipSync(readFileSync(join(__dirname, '../fixtures/format-1/chain.mdb.gz'))))
  const answers = JSON.parse(readFileSync(join(__dirname, '../fixtures/format-1/answers.json'), 'utf8'))
  const node = await start(['-d', folder, '--chain', 'frequency-v1'])
  for (const [method, params, answer] of answers) expect(await node.rpc(method, ...params)).toEqual(answer)
  expect(await node.rpc('dev_newBlock')).toBe(await node.rpc('chain_getFinalizedHead'))
})

describe('an import that is cut off adds nothing', () => {
  const lines = () => exported.trimEnd().split('\n')
  const headOf = (folder: string) => palletry('db', 'stats', '-d', folder)

  test.each(['SIGINT', 'SIGTERM', 'SIGKILL'] as const)('by %s', async (signal) => {
    const folder = scratchFolder()
    const child = spawn(process.execPath, [PALLETRY, 'import-blocks', '-d', folder, '--chain', 'frequency-v1'])
    let output = ''
    child.stderr.on('data', (text) => (output += text))
    child.stdin.write(`${lines().slice(0, -1).join('\n')}\n`)
    await until(() => existsSync(dataFile(folder)) && statSync(dataFile(folder)).size > 300_000)
    child.kill(signal)
    expect((await once(child, 'close'))[0]).not.toBe(0)
    const { stdout, stderr } = headOf(folder)
    expect(stdout).toMatch(/Head +#0 /)
    expect(output + stderr).toMatch(
      signal === 'SIGKILL' ? 'did not end' : `interrupted by ${signal}. Nothing was imported`,
    )
  })

  test('by a full disk', () => {
    const folder = scratchFolder()
    writeFileSync(join(folder, 'blocks'), exported)
    const { status, stderr } = shell('ulimit -f 301; palletry import-blocks -d . --chain frequency-v1 blocks', folder)
    expect([status, stderr]).toEqual([1, expect.stringMatching(/disk may be full.*Nothing (was|counts as) imported/)])
    expect(headOf(folder).stdout).toMatch(/Head +#0 /)
  })
})

test.each([
  'build-spec > out',
  'export-genesis-wasm --chain frequency-v1 --raw >> full',
  'export-state -d ORIGINAL > out',
  'export-blocks -d ORIGINAL > out',
  'export-blocks -d ORIGINAL kept',
])('%s fails on a full disk', (command) => {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'kept'), 'as it was')
  writeFileSync(join(folder, 'full'), Buffer.alloc(12_280))
  const { status, stderr } = shell(`ulimit -f 12; palletry ${command.replace('ORIGINAL', original)}`, folder)
  expect([status, stderr]).toEqual([1, expect.stringContaining('EFBIG')])
  expect(readFileSync(join(folder, 'kept'), 'utf8')).toBe('as it was')
})

describe('damage is named, with the file and what to do', () => {
  const DAMAGED = /chain\.mdb is damaged: .*purge-chain/

  test('db check passes a whole chain', () => {
    expect(palletry('db', 'check', '-d', original).stdout).toMatch('is whole: 103 blocks')
  })

  test.each([100, 4096 + 100])('when the last %d bytes are cut off', (cut) => {
    const folder = copy()
    truncateSync(dataFile(folder), statSync(dataFile(folder)).size - cut)
    expect(palletry('start', '-d', folder, '--rpc-port', '0').stderr).toMatch(DAMAGED)
    expect(palletry('purge-chain', '-y', '-d', folder).status).toBe(0)
  })

  test.each([0, 0xff, 0x55])('when pages in the middle are filled with %d', (byte) => {
    const folder = copy()
    const file = readFileSync(dataFile(folder))
    writeFileSync(dataFile(folder), file.fill(byte, file.length / 4, (3 * file.length) / 4))
    for (const command of [
      ['db', 'check'],
      ['start', '--rpc-port', '0'],
    ]) {
      const { status, stderr } = palletry(...command, '-d', folder)
      expect([status, stderr]).toEqual([1, expect.stringMatching(DAMAGED)])
    }
  })

  test('when one stored value has changed', async () => {
    const folder = copy()
    const key = newRig().chain.query.System.Account.key(dave.id)
    const file = readFileSync(dataFile(folder))
    const spot = Buffer.from(key.slice(-40), 'hex')
    for (let at = file.indexOf(spot); at >= 0; at = file.indexOf(spot, at + 1)) file[at + spot.length + 60]! ^= 1
    writeFileSync(dataFile(folder), file)
    expect(palletry('db', 'check', '-d', folder).stderr).toMatch(DAMAGED)
    const node = await start(['-d', folder])
    await expect(node.rpc('state_getStorage', key)).rejects.toThrow(/^(?!.*\.js:).*chain\.mdb is damaged/)
    await node.stop()
  })
})

test('of several starts at once on a new folder, exactly one runs', async () => {
  for (let round = 0; round < 3; round++) {
    const folder = join(scratchFolder(), 'new')
    const outcomes = await Promise.allSettled([0, 1, 2].map(() => start(['-d', folder, '--chain', 'payments'])))
    const refusals = outcomes.flatMap((each) => (each.status === 'rejected' ? [each.reason.message] : []))
    expect(refusals).toEqual(Array(2).fill(expect.stringContaining('in use by process')))
    for (const each of outcomes) if (each.status === 'fulfilled') await each.value.stop()
  }
})
