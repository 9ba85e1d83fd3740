import { blake2AsHex } from '@polkadot/util-crypto'
import { alice, bob } from '../../..'
import { fromHex, type Hex } from '../../../core'
import { RpcService } from '../../../node'
import { connect, newRig, type Rig, until } from '../../support/node'

let rig: Rig
beforeEach(() => void (rig = newRig()))

const follow = (withRuntime = true) => rig.subscribe('chainHead_v1_follow', withRuntime)
const unfinalized = async (parent?: string) => (await rig.ask('engine_createBlock', true, false, parent)).hash
const put = (entries: [Hex, Hex][]) => rig.ask('dev_setStorage', entries)

describe('following', () => {
  test('starts with the final blocks, then the others, parents first, then the best', async () => {
    const genesis = rig.chain.head.hash
    const [first, second] = [await unfinalized(), await unfinalized()]
    expect((await follow()).heard()).toEqual([
      {
        event: 'initialized',
        finalizedBlockHashes: [genesis],
        finalizedBlockRuntime: {
          type: 'valid',
          spec: expect.objectContaining({
            specVersion: 116,
            apis: expect.objectContaining({ '0xd2bc9897eed08f15': 3 }),
          }),
        },
      },
      { event: 'newBlock', blockHash: first, parentBlockHash: genesis, newRuntime: null },
      { event: 'newBlock', blockHash: second, parentBlockHash: first, newRuntime: null },
      { event: 'bestBlockChanged', bestBlockHash: second },
    ])
  })

  test('finality names the forks that it prunes, after the best block has left them', async () => {
    const genesis = rig.chain.head.hash
    const loser = await unfinalized()
    const { heard } = await follow(false)
    rig.chain.send(alice, rig.chain.tx.Msa.create())
    const winner = await unfinalized(genesis)
    await rig.ask('engine_finalizeBlock', winner)
    expect(heard().slice(3)).toEqual([
      { event: 'newBlock', blockHash: winner, parentBlockHash: genesis },
      { event: 'bestBlockChanged', bestBlockHash: winner },
      { event: 'finalized', finalizedBlockHashes: [winner], prunedBlockHashes: [loser] },
    ])
  })

  test('an upgrade comes with the block that makes it', async () => {
    const { heard } = await follow()
    const { definition } = rig.node.engine.runtime
    rig.chain.upgrade({
      ...definition,
      settings: { ...definition.settings, version: { ...definition.settings.version, specVersion: 117 } },
    })
    const runtimes = heard()
      .filter(({ event }) => event === 'newBlock')
      .map(({ newRuntime }) => newRuntime?.spec.specVersion)
    expect(runtimes).toEqual([117, undefined])
  })

  test('stops when the head is moved back, and when too much stays pinned', async () => {
    const client = connect(rig.node, new RpcService(rig.node, { limits: { pinnedFinalBlocks: 3 } }))
    const [hoarder, patient] = [await client.subscribe('chainHead_v1_follow', false), await follow()]
    rig.chain.produceBlocks(4)
    expect([hoarder.heard().at(-1).event, patient.heard().at(-1).event]).toEqual(['stop', 'finalized'])
    rig.chain.setHead(1)
    rig.chain.produceBlock()
    expect(patient.heard().at(-1)).toEqual({ event: 'stop' })
    expect(await rig.ask('chainHead_v1_header', patient.id, rig.chain.head.hash)).toBeNull()
    expect(await rig.ask('chainHead_v1_body', patient.id, rig.chain.head.hash)).toEqual({ result: 'limitReached' })
  })

  test('a connection has a limited number of follows', async () => {
    const { id } = [await follow(), await follow(), await follow(), await follow()][0]
    expect(await rig.errorOf('chainHead_v1_follow', true)).toMatchObject({ code: -32800 })
    expect(await rig.ask('chainHead_v1_unfollow', id)).toBeNull()
    await follow()
  })

  test('unpinning is all or nothing', async () => {
    const [{ id }, { hash }] = [await follow(), rig.chain.head]
    expect(await rig.errorOf('chainHead_v1_unpin', id, [hash, hash])).toMatchObject({ code: -32804 })
    expect(await rig.errorOf('chainHead_v1_unpin', id, [hash, `0x${'11'.repeat(32)}`])).toMatchObject({ code: -32801 })
    expect(blake2AsHex(await rig.ask('chainHead_v1_header', id, hash))).toBe(hash)
    expect(await rig.ask('chainHead_v1_unpin', id, hash)).toBeNull()
    expect(await rig.errorOf('chainHead_v1_header', id, hash)).toMatchObject({ code: -32801 })
  })
})

describe('operations', () => {
  async function operate(method: string, ...params: unknown[]) {
    const { id, heard } = await follow()
    const started = await rig.ask(method, id, rig.chain.head.hash, ...params)
    const events = () => heard().filter(({ operationId }) => operationId === started.operationId)
    await until(() => events().length > 0)
    return { id, started, events }
  }

  test('a body and a call answer after their operation’s id', async () => {
    rig.chain.submit(alice, rig.chain.tx.Msa.create())
    expect((await operate('chainHead_v1_body')).events()).toMatchObject([
      { event: 'operationBodyDone', value: { length: 2 } },
    ])
    expect(rig.received.at(-2)!.result.result).toBe('started')
    expect((await operate('chainHead_v1_call', 'AccountNonceApi_account_nonce', alice.id)).events()).toMatchObject([
      { output: '0x01000000' },
    ])
    expect((await operate('chainHead_v1_call', 'Core_nothing', '0x')).events()).toMatchObject([
      { event: 'operationError' },
    ])
    const { id } = await follow(false)
    expect(await rig.errorOf('chainHead_v1_call', id, rig.chain.head.hash, 'Core_version', '0x')).toMatchObject({
      code: -32802,
    })
  })

  test('storage answers every type of query, and leaves out what is absent', async () => {
    await put([
      ['0xeeee01', '0xaa'],
      ['0xeeee02', '0xbb'],
    ])
    rig.chain.produceBlock()
    const queries = [
      ['0xeeee01', 'value'],
      ['0xeeee03', 'value'],
      ['0xeeee02', 'hash'],
      ['0xeeee', 'descendantsValues'],
      ['0xeeee01', 'descendantsHashes'],
      ['0x', 'closestDescendantMerkleValue'],
      ['0xeeee01', 'closestDescendantMerkleValue'],
      ['0xeeef', 'closestDescendantMerkleValue'],
    ]
    const { events } = await operate(
      'chainHead_v1_storage',
      queries.map(([key, type]) => ({ key, type })),
      null,
    )
    expect(events().map(({ event }) => event)).toEqual(['operationStorageItems', 'operationStorageDone'])
    expect(events()[0].items).toEqual([
      { key: '0xeeee01', value: '0xaa' },
      { key: '0xeeee02', hash: blake2AsHex('0xbb') },
      { key: '0xeeee01', value: '0xaa' },
      { key: '0xeeee02', value: '0xbb' },
      { key: '0xeeee01', hash: blake2AsHex('0xaa') },
      { key: '0x', closestDescendantMerkleValue: rig.node.head.header.stateRoot },
      // A leaf with no digits of its own and one byte, which is shorter than its hash.
      { key: '0xeeee01', closestDescendantMerkleValue: '0x4004aa' },
    ])
  })

  test('a long answer waits to be continued, and counts against the limit meanwhile', async () => {
    await put(Array.from({ length: 1500 }, (_, index) => [`0xeeee${index.toString(16).padStart(4, '0')}`, '0x01']))
    const { id, started, events } = await operate(
      'chainHead_v1_storage',
      [{ key: '0xeeee', type: 'descendantsValues' }],
      null,
    )
    expect(events().at(-1).event).toBe('operationWaitingForContinue')
    const many = Array(20).fill({ key: '0xeeee', type: 'descendantsValues' })
    const second = await rig.ask('chainHead_v1_storage', id, rig.chain.head.hash, many, null)
    expect(second.discardedItems).toBe(5)
    expect(await rig.errorOf('chainHead_v1_continue', id, second.operationId)).toMatchObject({ code: -32803 })
    expect(await rig.ask('chainHead_v1_body', id, rig.chain.head.hash)).toEqual({ result: 'limitReached' })
    await rig.ask('chainHead_v1_stopOperation', id, second.operationId)
    await rig.ask('chainHead_v1_continue', id, started.operationId)
    await until(() => events().at(-1).event === 'operationStorageDone')
    expect(new Set(events().flatMap(({ items = [] }) => items.map(({ key }) => key))).size).toBe(1500)
  })
})

describe('transactions', () => {
  const watch = (transaction: string) => rig.subscribe('transactionWatch_v1_submitAndWatch', transaction)

  test('a watcher sees each status once, in order', async () => {
    const later = await watch(rig.sign(alice, rig.chain.tx.Msa.create(), { nonce: 1 }))
    rig.chain.send(alice, rig.chain.tx.Msa.create(), { nonce: 0 })
    const block = { hash: rig.chain.produceBlock().hash, index: 2 }
    expect(later.heard()).toEqual([
      { event: 'validated' },
      { event: 'bestChainBlockIncluded', block },
      { event: 'finalized', block },
    ])
    expect(await rig.errorOf('transactionWatch_v1_unwatch', later.id)).toMatchObject({ code: -32602 })
  })

  test('bytes that are no valid transaction are an event, and what is no hex is an error', async () => {
    expect((await watch('0x0400')).heard()).toEqual([
      { event: 'invalid', error: expect.stringMatching('does not decode') },
    ])
    expect(await rig.errorOf('transactionWatch_v1_submitAndWatch', 'hello')).toMatchObject({ code: -32602 })
  })

  test('a broadcast says nothing of validity, and is stopped once', async () => {
    const id = await rig.ask('transaction_v1_broadcast', rig.sign(bob, rig.chain.tx.Msa.create()))
    expect(await rig.ask('transaction_v1_broadcast', '0x00')).toEqual(expect.any(String))
    expect(rig.chain.produceBlock().receipts).toHaveLength(1)
    expect(await rig.ask('transaction_v1_stop', id)).toBeNull()
    expect(await rig.errorOf('transaction_v1_stop', id)).toMatchObject({ code: -32602 })
  })
})

describe('the archive', () => {
  async function streamed(method: string, ...params: unknown[]) {
    const { heard } = await rig.subscribe(method, ...params)
    await until(() => /Done|Error/.test(heard().at(-1)?.event))
    return heard()
  }

  test('has every block at a height until one is final', async () => {
    const genesis = await rig.ask('archive_v1_genesisHash')
    const first = await unfinalized()
    rig.chain.send(alice, rig.chain.tx.Msa.create())
    const second = await unfinalized(genesis)
    expect(await rig.ask('archive_v1_hashByHeight', 1)).toEqual([first, second])
    await rig.ask('engine_finalizeBlock', second)
    expect([await rig.ask('archive_v1_hashByHeight', 1), await rig.ask('archive_v1_hashByHeight', 2)]).toEqual([
      [second],
      [],
    ])
    expect([await rig.ask('archive_v1_finalizedHeight'), await rig.ask('chainSpec_v1_genesisHash')]).toEqual([
      1,
      genesis,
    ])
    expect(blake2AsHex(await rig.ask('archive_v1_header', second))).toBe(second)
    expect(await rig.ask('archive_v1_body', second)).toHaveLength(2)
    expect(await rig.ask('archive_v1_call', second, 'AccountNonceApi_account_nonce', alice.id)).toEqual({
      success: true,
      value: '0x01000000',
    })
    expect(await rig.ask('archive_v1_call', second, 'Core_nothing', '0x')).toMatchObject({ success: false })
  })

  test('streams storage from a key on, also of a child trie', async () => {
    rig.node.edit({
      top: new Map(),
      children: new Map([
        [
          '0x77',
          new Map([
            ['0x01', fromHex('0xaa')],
            ['0x02', fromHex('0xbb')],
          ]),
        ],
      ]),
    })
    const query = [{ key: '0x', type: 'descendantsValues', paginationStartKey: '0x01' }]
    expect(await streamed('archive_v1_storage', rig.chain.head.hash, query, '0x77')).toEqual([
      { event: 'storage', key: '0x02', value: '0xbb', childTrieKey: '0x77' },
      { event: 'storageDone' },
    ])
    expect(await streamed('archive_v1_storage', `0x${'11'.repeat(32)}`, query)).toMatchObject([
      { event: 'storageError' },
    ])
  })

  test('streams the difference of two blocks', async () => {
    await put([
      ['0xeeee01', '0xaa'],
      ['0xeeee02', '0xbb'],
    ])
    const before = rig.chain.produceBlocks(2).hash
    await rig.ask('dev_setStorage', [
      ['0xeeee01', null],
      ['0xeeee02', '0xcc'],
      ['0xeeee03', '0xdd'],
    ])
    const events = await streamed(
      'archive_v1_storageDiff',
      rig.chain.produceBlocks(2).hash,
      [{ key: '0xeeee', returnType: 'value' }],
      before,
    )
    expect(events).toEqual([
      { event: 'storageDiff', key: '0xeeee01', value: '0xaa', type: 'deleted' },
      { event: 'storageDiff', key: '0xeeee02', value: '0xcc', type: 'modified' },
      { event: 'storageDiff', key: '0xeeee03', value: '0xdd', type: 'added' },
      { event: 'storageDiffDone' },
    ])
  })
})
