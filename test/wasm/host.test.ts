import { Keyring } from '@polkadot/api'
import { u8aToHex } from '@polkadot/util'
import * as theirs from '@polkadot/util-crypto'
import { createHash } from 'node:crypto'
import { buildCode, encode, fromHex, type Hex, Overlay, RuntimeVersion, State, toHex, utf8 } from '../../core'
import { i32, script, type Step } from './support'

const entries = (...keys: Hex[]) => new Map(keys.map((key) => [key, fromHex('0xaabbcc')]))
const KEYS: Hex[] = ['0x0101', '0x0102', '0x0103', '0x02']
const CHILD = '0xc1'
const stored = () =>
  new Overlay(State.empty.with({ top: entries(...KEYS), children: new Map([[CHILD, entries(...KEYS)]]) }, 1))

describe.each(['storage', 'default_child_storage'])('%s', (family) => {
  const step = (name: string, args: Step[1], returns?: Step[2]): Step => [
    `${family}_${name}`,
    family === 'storage' ? args : [CHILD, ...args],
    returns,
  ]
  const keysOf = (overlay: Overlay) => [...(family === 'storage' ? overlay.top : overlay.child(CHILD)).keys('0x01')]
  const run = (...steps: Step[]) => script(steps, stored())

  test('reads, writes and removes', async () => {
    expect(await run(step('get_1', ['0x02'], 'span'))).toBe('0x010caabbcc')
    expect(await run(step('set_1', ['0x09', '0x']), step('get_1', ['0x09'], 'span'))).toBe('0x0100')
    expect(await run(step('clear_1', ['0x02']), step('get_1', ['0x02'], 'span'))).toBe('0x00')
    expect([await run(step('exists_1', ['0x02'], 'i32')), await run(step('exists_1', ['0x01'], 'i32'))]).toEqual([
      i32(1),
      i32(0),
    ])
  })

  test('reads a part, and tells how much there is from its offset', async () => {
    expect(await run(step('read_1', ['0x02', '0x00', 1], 'span'))).toBe('0x0102000000')
    expect(await run(step('read_1', ['0x02', '0x00', 9], 'span'))).toBe('0x0100000000')
    expect(await run(step('read_1', ['0x09', '0x00', 0], 'span'))).toBe('0x00')
  })

  test('finds the next key among the written and the stored', async () => {
    const writes = [step('clear_1', ['0x0102']), step('set_1', ['0x010300', '0x00'])]
    expect(await run(...writes, step('next_key_1', ['0x0101'], 'span'))).toBe('0x01080103')
    expect(await run(...writes, step('next_key_1', ['0x0103'], 'span'))).toBe('0x010c010300')
    expect(await run(step('next_key_1', ['0xff'], 'span'))).toBe('0x00')
  })

  test.each([
    ['0x00', '0x0003000000', []],
    ['0x0103000000', '0x0003000000', []],
    ['0x0102000000', '0x0102000000', ['0x0103']],
    ['0x0100000000', '0x0100000000', ['0x0101', '0x0102', '0x0103']],
  ] as const)('clears a prefix up to the limit %s, which counts no key that it wrote', async (limit, result, left) => {
    const overlay = stored()
    expect(
      await script([step('set_1', ['0x01ff', '0x00']), step('clear_prefix_2', ['0x01', limit], 'span')], overlay),
    ).toBe(result)
    expect(keysOf(overlay)).toEqual(left)
  })

  test('nests transactions, and loses one that it leaves open', async () => {
    const [begin, commit, rollback] = ['start', 'commit', 'rollback'].map((name): Step => [
      `storage_${name}_transaction_1`,
      [],
    ])
    const [overlay, clear] = [stored(), (key: Hex) => step('clear_1', [key])]
    await script([begin, clear('0x0101'), begin, clear('0x0102'), rollback, commit, begin, clear('0x0103')], overlay)
    expect(keysOf(overlay)).toEqual(['0x0102', '0x0103'])
    await expect(run(commit)).rejects.toThrow('had not begun')
  })
})

test('a list is appended to, and what is no list is replaced', async () => {
  const [append, get]: Step[] = [
    ['storage_append_1', ['0x09', '0x77']],
    ['storage_get_1', ['0x09'], 'span'],
  ]
  expect(await script([append, append, get])).toBe('0x010c087777')
  expect(await script([['storage_set_1', ['0x09', '0xff']], append, get])).toBe('0x01080477')
})

test('the keys of child tries’ roots cannot be written or cleared', async () => {
  const [overlay, key] = [stored(), `${toHex(utf8(':child_storage:default:'))}c1` as Hex]
  await script(
    [
      ['storage_set_1', [key, '0x00']],
      ['storage_clear_1', [key]],
      ['storage_clear_prefix_1', ['0x3a']],
    ],
    overlay,
  )
  expect(overlay.changes().top.size).toBe(0)
})

test('an empty trie’s root is the hash of a zero, also for a child that was killed', async () => {
  const empty = theirs.blake2AsHex('0x00')
  expect(await script([['storage_root_2', [1], 'span']])).toBe(empty)
  expect(await script([['trie_blake2_256_ordered_root_2', ['0x00', 1], 32]])).toBe(empty)
  const kill: Step = ['default_child_storage_storage_kill_3', [CHILD, '0x00'], 'span']
  expect(await script([kill], stored())).toBe('0x0004000000')
  expect(await script([kill, ['default_child_storage_root_2', [CHILD, 1], 'span']], stored())).toBe(empty)
  await expect(script([['storage_root_2', [2], 'span']])).rejects.toThrow('state version 2')
})

test('a long value is in its leaf in state version 0, and hashed in version 1', async () => {
  const value = '55'.repeat(40)
  const roots = [`0x42aba0${value}`, `0x22ab${theirs.blake2AsHex(`0x${value}`).slice(2)}`].map((leaf) =>
    theirs.blake2AsHex(leaf),
  )
  for (const [version, root] of roots.entries()) {
    expect(
      await script([
        ['storage_set_1', ['0xab', `0x${value}`]],
        ['storage_root_2', [version], 'span'],
      ]),
    ).toBe(root)
    expect(await script([['trie_blake2_256_root_2', [`0x0404aba0${value}`, version], 32]])).toBe(root)
  }
})

test('an offchain index is no part of the state', async () => {
  const overlay = new Overlay(State.empty)
  await script([['offchain_index_set_1', ['0x01', '0x02']]], overlay)
  expect(overlay.changes()).toMatchObject({ top: new Map(), offchain: new Map([['0x01', Uint8Array.of(2)]]) })
})

test.each<[string, (data: Uint8Array) => Uint8Array]>([
  ['blake2_128', (data) => theirs.blake2AsU8a(data, 128)],
  ['blake2_256', (data) => theirs.blake2AsU8a(data, 256)],
  ['keccak_256', (data) => theirs.keccakAsU8a(data, 256)],
  ['keccak_512', (data) => theirs.keccakAsU8a(data, 512)],
  ['sha2_256', (data) => createHash('sha256').update(data).digest()],
  ['twox_64', (data) => theirs.xxhashAsU8a(data, 64)],
  ['twox_128', (data) => theirs.xxhashAsU8a(data, 128)],
  ['twox_256', (data) => theirs.xxhashAsU8a(data, 256)],
])('hashes with %s', async (name, hash) => {
  const expected = hash(Uint8Array.of(1, 2, 3))
  expect(await script([[`hashing_${name}_1`, ['0x010203'], expected.length]])).toBe(u8aToHex(expected))
})

async function signed(type: 'ed25519' | 'sr25519' | 'ecdsa') {
  await theirs.cryptoWaitReady()
  const pair = new Keyring({ type }).addFromUri('//Alice')
  return { signature: u8aToHex(pair.sign(Uint8Array.of(1))), key: u8aToHex(pair.publicKey) }
}

test.each([
  ['ed25519', 1],
  ['sr25519', 2],
  ['ecdsa', 2],
] as const)('verifies with %s, alone and in a batch', async (type, version) => {
  const { signature, key } = await signed(type)
  for (const [message, holds] of [
    ['0x01', 1],
    ['0x02', 0],
  ] as const) {
    const args = [{ at: signature }, message, { at: key }]
    expect(await script([[`crypto_${type}_verify_${version}`, args, 'i32']])).toBe(i32(holds))
    expect(
      await script([
        ['crypto_start_batch_verify_1', []],
        [`crypto_${type}_batch_verify_1`, args, 'i32'],
        ['crypto_finish_batch_verify_1', [], 'i32'],
      ]),
    ).toBe(i32(holds))
  }
})

test('recovers a key, or says what is wrong with the signature', async () => {
  const { signature, key } = await signed('ecdsa')
  const recover = (name: string, at: string) =>
    script([[`crypto_secp256k1_ecdsa_${name}`, [{ at: at as Hex }, { at: theirs.blake2AsHex('0x01') }], 'span']])
  expect(await recover('recover_compressed_2', signature)).toBe(`0x00${key.slice(2)}`)
  expect(await recover('recover_1', signature)).toBe(`0x00${u8aToHex(theirs.secp256k1Expand(fromHex(key))).slice(2)}`)
  expect(await recover('recover_2', `0x${'ff'.repeat(64)}00`)).toBe('0x0100')
  expect(await recover('recover_2', `${signature.slice(0, -2)}09`)).toBe('0x0101')
  expect(await recover('recover_2', `0x${'00'.repeat(65)}`)).toBe('0x0102')
})

test('logs up to the level that is wanted', async () => {
  const lines: string[][] = []
  const log = { level: 'warn', write: (...line: string[]) => void lines.push(line) } as const
  const steps = [0, 1, 2].map((level): Step => ['logging_log_1', [level, '0x61', '0x62']])
  expect(await script([...steps, ['logging_max_level_1', [], 'i32']], undefined, { log })).toBe(i32(2))
  expect(lines).toEqual([
    ['error', 'a', 'b'],
    ['warn', 'a', 'b'],
  ])
})

test('tells the version of other code', async () => {
  const names = { specName: 'a', implName: 'b', authoringVersion: 1, specVersion: 2, implVersion: 3 }
  const version = {
    ...names,
    apis: [[theirs.blake2AsHex('Core', 64), 4]],
    transactionVersion: 5,
    stateVersion: 1,
  } as RuntimeVersion
  const answer = await script([['misc_runtime_version_1', [toHex(buildCode('a', version))], 'span']])
  expect(answer).toBe(`0x0188${toHex(encode(RuntimeVersion, version)).slice(2)}`)
  expect(await script([['misc_runtime_version_1', ['0x00'], 'span']])).toBe('0x00')
})
