/** No request holds up the others: it is refused at once, or others are answered while it runs. bench/ has the times. */
import { alice, Call } from '../../..'
import { bytes, compact, concatBytes, encode, toHex, u32 } from '../../../core'
import { connect, newRig, type Rig, until } from '../../support/node'

let rig: Rig
beforeEach(() => {
  rig = newRig()
  Object.assign(rig, connect(rig.node, undefined, 20))
})

const request = (method: string, params: unknown[] = [], id = 0) => ({ jsonrpc: '2.0', id, method, params })
const manyKeys = (count: number) => Array.from({ length: count }, (_, at) => toHex(encode(u32, at)))

test.each<[string, () => unknown]>([
  ['a batch of blocks', () => Array.from({ length: 1500 }, () => request('dev_newBlock'))],
  ['a large edit', () => request('dev_setStorage', [manyKeys(30_000).map((key) => [key, key])])],
  ['a long text', () => request('system_name', [Array(2_000_000).fill([])])],
])('others are answered during %s, and its client’s next request after it', async (_, message) => {
  const order: string[] = []
  const text = JSON.stringify(message())
  await Promise.all([
    rig.session.receive(text).then(() => order.push('long')),
    rig.ask('system_name').then(() => order.push('next')),
    new Promise((resolve) => setImmediate(resolve))
      .then(() => connect(rig.node).ask('system_name'))
      .then(() => order.push('other')),
  ])
  expect(order).toEqual(['other', 'long', 'next'])
  expect(JSON.stringify(rig.received)).not.toContain('"error"')
})

test('transactions of one batch share a block, however long they take', async () => {
  const { node, chain, sign, session } = rig
  const remark = chain.tx.System.remark({ remark: Uint8Array.of() })
  const batch = Array.from({ length: 400 }, (_, nonce) =>
    request('author_submitExtrinsic', [sign(alice, remark, { nonce })]),
  )
  node.sealer.set({ mode: 'instant' })
  await session.receive(JSON.stringify(batch))
  await until(() => node.pool.readyCount === 0)
  expect(node.head.number).toBe(1)
})

test('what would take seconds to read is refused by its limit', async () => {
  const account = (free: unknown) => ({ System: { Account: [[[alice.id], { data: { free } }]] } })
  expect((await rig.errorOf('dev_setStorage', account('9'.repeat(1_000_000)))).data).toMatch(
    'data.free: expected a whole number',
  )
  expect((await rig.errorOf('state_subscribeStorage', manyKeys(20_001))).data).toMatch('the limit is 20000')
  expect((await rig.errorOf('msa_checkDelegations', Array(10_001).fill(1), 1, 1)).data).toMatch('the limit is 10000')
  const { tx } = rig.chain
  const [head, remark] = [tx.Utility.batch({ calls: [] }), tx.System.remark({ remark: Uint8Array.of() })].map((call) =>
    rig.chain.encode(Call, call),
  )
  const calls = concatBytes([
    Uint8Array.of(4),
    head!.slice(0, 2),
    encode(compact(u32), 70_000),
    ...Array(70_000).fill(remark),
  ])
  expect((await rig.errorOf('author_submitExtrinsic', toHex(encode(bytes, calls)))).message).toMatch(
    'more than 65536 items',
  )
  expect(() => rig.chain.produceBlocks(1e9)).toThrow('--state-pruning')
})
