import { alice, bob } from '../../..'
import { provenState, toHex } from '../../../core'
import { unwind } from '../../../node'
import { UNIT } from '../../support'
import { newRig } from '../../support/node'
import { onDisk, reopen, STORES } from './stores'

const pay = (chain) => chain.tx.Balances.transferKeepAlive({ dest: bob.id, value: UNIT })

describe.each(STORES)('a chain %s', (_, newDatabase) => {
  test('keeps each block with its senders and events, by hash, number and range', () => {
    const { chain, node } = newRig({ database: newDatabase() })
    const { block } = chain.submit(alice, pay(chain))
    chain.produceBlocks(3)
    const stored = node.blocks.byHash(block.hash)!
    expect(stored.body.senders).toEqual([undefined, alice.id])
    expect(stored.body.events).toEqual(stored.state.top.get(chain.query.System.Events.key()))
    expect([...node.blocks.range(1, 9)].map(({ number }) => number)).toEqual([1, 2, 3, 4])
    expect(node.blocks.byNumber(1)!.hash).toBe(block.hash)
  })

  test('gives old and new values for a range, and proofs at an old block', async () => {
    const { chain, node, ask } = newRig({ database: newDatabase() })
    const first = chain.submit(alice, chain.tx.Msa.create()).block
    chain.submit(bob, chain.tx.Msa.create())
    chain.produceBlock()
    const key = chain.query.Msa.CurrentMsaIdentifierMaximum.key()
    expect(chain.changes(1, 3)).toContainEqual({
      item: 'Msa.CurrentMsaIdentifierMaximum',
      keys: [],
      key,
      old: 1n,
      new: 2n,
    })
    const { proof } = await ask('state_getReadProof', [key], first.hash)
    expect(toHex(provenState(node.blocks.byNumber(1)!.header.stateRoot, proof).top.get(key)!)).toBe(
      '0x0100000000000000',
    )
  })

  test('unwinds, and hands back the blocks and their changes', () => {
    const { chain, node } = newRig({ database: newDatabase() })
    const kept = chain.produceBlocks(1)
    const { block } = chain.submit(alice, chain.tx.Msa.create())
    chain.produceBlock()
    const [removed, empty] = chain.unwind(2)
    expect([removed.hash, removed.senders, empty.number]).toEqual([block.hash, [undefined, alice.id], 3])
    expect(removed.changes).toContainEqual(
      expect.objectContaining({ item: 'Msa.PublicKeyToMsaId', keys: [alice.id], new: 1n }),
    )
    expect([chain.head, node.blocks.finalized.number, node.blocks.byHash(block.hash)]).toEqual([kept, 1, undefined])
    expect(() => chain.unwind(2)).toThrow('cannot unwind 2 blocks of 1')
  })

  test('prunes states and bodies, and says so', async () => {
    const { chain, ask, errorOf } = newRig({ database: newDatabase(), pruning: { states: 2, blocks: 4 } })
    chain.produceBlocks(10)
    const hashes = await ask('chain_getBlockHash', [6, 7, 8, 9])
    expect(chain.at(9).query.System.Number()).toBe(9)
    expect(() => chain.at(8)).toThrow(`the state of block #8 (${hashes[2]}) was pruned`)
    expect((await errorOf('state_getStorage', '0x00', hashes[2])).message).toMatch(
      /State already discarded.*was pruned/,
    )
    expect((await ask('chain_getBlock', hashes[1])).block.extrinsics).toHaveLength(1)
    expect((await errorOf('chain_getBlock', hashes[0])).message).toMatch(/body of block #6.*was pruned/)
    expect((await ask('chain_getHeader', hashes[0])).number).toBe('0x6')
    expect(() => chain.unwind(2)).toThrow('was pruned')
    expect(chain.head.number).toBe(10)
  })

  test('does not prune what a client has pinned', async () => {
    const { chain, subscribe, ask } = newRig({ database: newDatabase(), pruning: { states: 1 } })
    const { id } = await subscribe('chainHead_v1_follow', false)
    chain.produceBlocks(3)
    expect(chain.at(0).query.Sudo.Key()).toBe(alice.id)
    await ask('chainHead_v1_unfollow', id)
    chain.produceBlock()
    expect(() => chain.at(3)).toThrow('was pruned')
  })
})

test('a reopened chain has its head, its finality, its waiting edits, its clock and its key index', async () => {
  const database = onDisk()
  const { chain, ask } = newRig({ database })
  chain.submit(alice, chain.tx.Msa.create())
  await ask('engine_createBlock', true, false)
  chain.timeTravel(Date.UTC(2040, 0))
  chain.edit(({ storage }) => storage.Sudo.Key.set(bob.id))

  const again = newRig({ database: await reopen(database) })
  expect([again.chain.head, again.node.blocks.finalized.number]).toEqual([chain.head, 1])
  expect(again.chain.query.Sudo.Key()).toBe(bob.id)
  expect((await again.ask('msa_getKeysByMsaId', 1)).msa_keys).toHaveLength(1)
  again.chain.produceBlock()
  expect(again.chain.query.Timestamp.Now()).toBe(BigInt(Date.UTC(2040, 0) + 6000))
})

test('a write that fails leaves the node and the stored chain as they were', async () => {
  const database = onDisk()
  const { chain, node } = newRig({ database })
  const head = chain.produceBlocks(1)
  chain.edit(({ storage }) => storage.Sudo.Key.set(bob.id))
  chain.send(alice, pay(chain))
  const heard = jest.fn()
  node.events.on('imported', heard).on('finalized', heard)
  jest.spyOn(database, 'setPosition').mockImplementationOnce(() => {
    throw Object.assign(new Error('No space left on device'), { code: 28 })
  })
  expect(() => chain.produceBlock()).toThrow('No space left on device')
  expect([chain.head, heard.mock.calls]).toEqual([head, []])
  expect(chain.produceBlock().receipts).toHaveLength(1)
  expect(
    newRig({ database: await reopen(database) })
      .chain.at(2)
      .query.Sudo.Key(),
  ).toBe(bob.id)
})

test('the cache stays within its bytes, and counts them by role', async () => {
  const { chain, ask } = newRig({ database: onDisk(undefined, 300_000) })
  for (let count = 0; count < 30; count++) chain.submit(alice, pay(chain))
  const { capacity, roles } = await ask('palletry_cacheStats')
  const used = Object.values<{ count; bytes; share }>(roles)
  expect(Object.keys(roles)).toEqual(['trieNode', 'value', 'header', 'body', 'stateRoot'])
  expect(used.every(({ count, bytes, share }) => count > 0 && share === bytes / capacity)).toBe(true)
  expect(used.reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThanOrEqual(300_000)
})

test.each(['in memory', 'on disk'])(
  'keys that are each a prefix of the next are kept and removed %s',
  async (where) => {
    const { ask, chain } = newRig(where === 'on disk' ? { database: onDisk(), pruning: { states: 1 } } : {})
    const keys = Array.from({ length: 2000 }, (_, at) => `0x${'ee'.repeat(at + 1)}`)
    await ask(
      'dev_setStorage',
      keys.toReversed().map((key) => [key, '0x01']),
    )
    chain.produceBlocks(2)
    expect(await ask('state_getStorage', keys.at(-1))).toBe('0x01')
    await ask(
      'dev_setStorage',
      keys.map((key) => [key, null]),
    )
    chain.produceBlocks(3)
    expect(await ask('state_getKeys', '0xeeee')).toEqual([])
  },
)

test('thousands of large values are read, pruned and reverted at once', async () => {
  const database = onDisk()
  const { node, chain } = newRig({ database, pruning: { states: 3 } })
  const keys = Array.from({ length: 4500 }, (_, at) => `0xee${at.toString(16).padStart(4, '0')}` as const)
  const value = new Uint8Array(65_536)
  const store = (bytes?: Uint8Array) => {
    node.edit({ top: new Map(keys.map((key) => [key, bytes])) })
    chain.produceBlock()
  }
  store(value)
  expect(database.stats().tables.tries!.bytes).toBeGreaterThan(keys.length * value.length)
  unwind(node, 1)
  store(value)
  store(undefined)
  chain.produceBlocks(4)
  expect(database.stats().tables.tries!.bytes).toBeLessThan(value.length * 10)
}, 120_000)
