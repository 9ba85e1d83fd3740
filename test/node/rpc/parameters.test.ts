import { alice, ROOT } from '../../..'
import { CHILD_PREFIX, toHex } from '../../../core'
import { newRig, type Rig } from '../../support/node'

let rig: Rig
beforeEach(() => void (rig = newRig()))

const bare = (value) =>
  Array.isArray(value) ? value.map(bare) : typeof value === 'string' ? value.replace(/^0x/, '') : value

/** The names are those in Substrate's RPC traits. Each request is about a block before the head. */
function requests(): [method: string, params: Record<string, unknown>][] {
  const { node, chain, sign } = rig
  const [key, child] = [chain.query.System.Number.key(), `${CHILD_PREFIX}aa`]
  const edit = (byte) =>
    node.edit({ top: new Map(), children: new Map([['0xaa', new Map([[`0x0${byte}`, Uint8Array.of(byte)]])]]) })
  edit(1)
  const { hash } = chain.produceBlocks(1)
  const extrinsic = sign(alice, chain.tx.Msa.create())
  chain.produceBlocks(1)
  edit(2)
  chain.submit(alice, chain.tx.Msa.create())
  return [
    ['state_call', { name: 'AccountNonceApi_account_nonce', bytes: alice.id, hash }],
    ['state_getStorage', { key, hash }],
    ['state_getStorageHash', { key, hash }],
    ['state_getStorageSize', { key: chain.query.System.Events.key(), hash }],
    ['state_getKeys', { prefix: key.slice(0, 34), hash }],
    ['state_getPairs', { prefix: key, hash }],
    ['state_getKeysPaged', { prefix: key.slice(0, 34), count: 100, start_key: '0x00', hash }],
    ['state_getRuntimeVersion', { hash }],
    ['state_getMetadata', { hash }],
    ['state_queryStorage', { keys: [key], block: node.blocks.genesisHash, hash }],
    ['state_queryStorageAt', { keys: [key], at: hash }],
    ['state_getReadProof', { keys: [key], hash }],
    ['state_getChildReadProof', { child_storage_key: child, keys: ['0x02'], hash }],
    ['childstate_getKeys', { child_storage_key: child, prefix: '0x', hash }],
    ['childstate_getKeysPaged', { childStorageKey: child, prefix: '0x', count: 9, startKey: '0x00', hash }],
    ['childstate_getStorage', { child_storage_key: child, key: '0x02', hash }],
    ['childstate_getStorageEntries', { child_storage_key: child, keys: ['0x02'], hash }],
    ['childstate_getStorageHash', { child_storage_key: child, key: '0x02', hash }],
    ['childstate_getStorageSize', { child_storage_key: child, key: '0x02', hash }],
    ['chain_getHeader', { hash }],
    ['system_dryRun', { extrinsic, at: hash }],
    ['payment_queryInfo', { encoded_xt: extrinsic, at: hash }],
    ['payment_queryFeeDetails', { encodedXt: extrinsic, at: hash }],
    ['frequencyTxPayment_computeCapacityFeeDetails', { encoded_xt: extrinsic, at: hash }],
    ['author_removeExtrinsic', { bytes_or_hash: [{ hash }] }],
    ['archive_v1_call', { hash, function: 'AccountNonceApi_account_nonce', call_parameters: alice.id }],
  ]
}

test('parameters by Substrate’s names, and hex without its prefix, give what the list gives', async () => {
  for (const [method, params] of requests()) {
    const result = await rig.ask(method, ...Object.values(params))
    expect([method, await rig.reply(method, params)]).toEqual([method, expect.objectContaining({ result })])
    expect([method, await rig.ask(method, ...Object.values(params).map(bare))]).toEqual([method, result])
  }
})

test('the names of the first release still work', async () => {
  const [key, at] = [rig.chain.query.System.Number.key(), rig.chain.produceBlocks(1).hash]
  rig.chain.produceBlock()
  expect((await rig.reply('state_getStorage', { key, at })).result).toBe('0x01000000')
  expect((await rig.reply('state_queryStorage', { keys: [key], from: at, to: at })).result).toHaveLength(1)
})

test.each([
  ['state_getStorage', { key: '0x', block: '0x00' }, 'there is no parameter "block", only key, hash'],
  ['state_getStorage', { key: '0x', hash: '0x00', at: '0x00' }, 'hash and at are the same parameter'],
  ['dev_newBlock', { count: 3 }, 'there is no parameter "count"'],
  ['system_name', { name: 'x' }, 'there is no parameter "name"'],
  ['msa_getKeysByMsaId', { msa_id: 1, at: '0x00' }, 'there is no parameter "at"'],
])('%s does not pass over %j', async (method, params, cause) => {
  expect((await rig.reply(method, params)).error).toMatchObject({ code: -32602, data: expect.stringContaining(cause) })
})

describe('an error names its cause, with no stack', () => {
  const expectPlain = (error, cause: string) => {
    expect(`${error.message} ${error.data}`).toMatch(cause)
    expect(JSON.stringify(error)).not.toMatch(/-32603|\.ts:|\s+at /)
  }

  test('for an inherent among the transactions', async () => {
    const inherent = toHex(rig.node.seal().block.body.extrinsics[0]!)
    expectPlain(await rig.errorOf('dev_newBlock', { transactions: [inherent] }), 'the inherent Timestamp.set')
    expectPlain(await rig.errorOf('dev_dryRun', { extrinsic: inherent }), 'mandatory')
  })

  test('for code that is no Wasm', async () => {
    const { tx } = rig.chain
    const extrinsic = rig.sign(
      alice,
      tx.Sudo.sudo({ call: tx.System.setCodeWithoutChecks({ code: Uint8Array.of(1) }) }),
    )
    expectPlain(await rig.errorOf('dev_dryRun', { extrinsic }), 'not a Wasm module')
    expectPlain(await rig.errorOf('dev_newBlock', { transactions: [extrinsic] }), 'not a Wasm module')
    expectPlain(await rig.errorOf('dev_setStorage', [['0x3a636f6465', '0x01']]), 'not a Wasm module')
  })

  test('for state that a built-in pallet cannot go on from', async () => {
    expectPlain(await rig.errorOf('state_call', 'BlockBuilder_finalize_block', '0x'), 'does not set its time')
    await rig.ask('dev_setStorage', { Timestamp: { Now: String(2n ** 64n - 1n) } })
    expectPlain(await rig.errorOf('dev_newBlock'), 'the block cannot be built')
  })
})

test('a test may name a date by its text, and an origin by its key or address', () => {
  const { chain } = rig
  chain.timeTravel('2030-01-01')
  expect(chain.query.Timestamp.Now()).toBe(BigInt(Date.UTC(2030, 0, 1)))
  for (const text of ['soon', '1', '2030-02-30']) expect(() => chain.timeTravel(text)).toThrow(`got "${text}"`)
  const remark = chain.tx.System.remarkWithEvent({ remark: Uint8Array.of() })
  for (const origin of [alice, '5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY']) {
    expect(chain.dispatch(origin as never, remark).event('System.Remarked').sender).toBe(alice.id)
  }
  expect(() => chain.dispatch({} as typeof ROOT, remark)).toThrow('expected a key such as alice')
})
