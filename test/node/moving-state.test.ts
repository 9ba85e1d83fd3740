/** What has to follow when the state moves by a block, an edit, a revert or a move of the head. */
import { alice, bob, createChain, frequencyV2, relay, ROOT } from '../..'
import { AccountInfo, buildCode } from '../../core'
import { frequencyV1 } from '../../genesis/frequency/release-1.13'
import { logActivity, Logger, RpcService } from '../../node'
import { runtimeOf } from '../../runtime'
import { connect, newRig, type Rig, until } from '../support/node'

let rig: Rig
beforeEach(() => void (rig = newRig()))

const remark = (byte = 0) => rig.chain.tx.System.remark({ remark: Uint8Array.of(byte) })
const signed = (nonce: number, byte = 0) => rig.sign(alice, remark(byte), { nonce })
const nonce = () => rig.chain.query.System.Account(alice.id).nonce
const withNonce = (value: number) => ({ ...rig.chain.query.System.Account(alice.id), nonce: value })

describe('a transaction that waits for a nonce is sealed when that is used', () => {
  const setNonce = () => {
    const [key, type] = [rig.chain.query.System.Account.key(alice.id), AccountInfo]
    return rig.chain.tx.System.setStorage({ items: [[key, rig.chain.encode(type, withNonce(1))]] })
  }
  test.each<[string, () => unknown]>([
    ['by dev_newBlock', () => rig.ask('dev_newBlock', { transactions: [signed(0)] })],
    ['by an edit', () => rig.chain.edit(({ storage }) => storage.System.Account.set(alice.id, withNonce(1)))],
    ['by a call with no extrinsic', () => rig.chain.dispatch(ROOT, setNonce())],
    [
      'by another account’s transaction',
      () => {
        rig.chain.edit(({ storage }) => storage.Sudo.Key.set(bob.id))
        rig.chain.submit(bob, rig.chain.tx.Sudo.sudo({ call: setNonce() }))
      },
    ],
  ])('%s', async (_, useNonce) => {
    rig.node.sealer.set({ mode: 'instant' })
    for (let later = 40; later >= 1; later--) await rig.ask('author_submitExtrinsic', signed(later))
    await useNonce()
    await until(() => nonce() === 41)
  })

  test('by a move of the head', async () => {
    const used = rig.chain.submit(alice, remark()).block
    await rig.ask('dev_setHead', -1)
    rig.node.sealer.set({ mode: 'instant' })
    await rig.ask('author_submitExtrinsic', signed(1))
    await rig.ask('dev_setHead', used.hash)
    await until(() => nonce() === 2)
  })
})

test('a block that takes a nonce from a pooled transaction leaves the later ones valid', async () => {
  const { heard } = await rig.subscribe('author_submitAndWatchExtrinsic', signed(0))
  await rig.ask('author_submitExtrinsic', signed(1))
  await rig.ask('dev_newBlock', { transactions: [signed(0, 7)] })
  expect([heard(), await rig.ask('author_pendingExtrinsics')]).toEqual([['ready', 'invalid'], [expect.any(String)]])
  await rig.ask('dev_newBlock')
  expect(nonce()).toBe(2)
})

test('the next nonce follows what leaves the pool', async () => {
  const hashes = [0, 1, 2].map(() => rig.chain.send(alice, remark()))
  expect(await rig.ask('system_accountNextIndex', alice.id)).toBe(3)
  await rig.ask('author_removeExtrinsic', [{ hash: hashes[1] }])
  expect(await rig.ask('system_accountNextIndex', alice.id)).toBe(1)
})

test('a stopped broadcast leaves the pool, and one that has ended frees its place', async () => {
  const { ask } = connect(rig.node, new RpcService(rig.node, { limits: { broadcasts: 1 } }))
  await ask('transaction_v1_stop', await ask('transaction_v1_broadcast', signed(0)))
  expect(await ask('author_pendingExtrinsics')).toEqual([])
  await ask('transaction_v1_broadcast', '0x00')
  const id = await ask('transaction_v1_broadcast', signed(0))
  expect([id, await ask('transaction_v1_broadcast', signed(1))]).toEqual([expect.any(String), null])
  await ask('dev_newBlock')
  expect(await ask('transaction_v1_broadcast', signed(1))).toEqual(expect.any(String))
  expect(await ask('transaction_v1_stop', id)).toBeNull()
})

test('a write of the same bytes is a change', async () => {
  rig.chain.produceBlock()
  const events = await rig.subscribe('state_subscribeStorage', [rig.chain.query.System.Events.key()])
  const unwritten = await rig.subscribe('state_subscribeStorage', [rig.chain.query.Sudo.Key.key()])
  rig.chain.produceBlocks(3)
  expect([events.heard().length, unwritten.heard().length]).toEqual([1 + 3, 1])
})

test('a subscription to all keys hears what a move of the head changes', async () => {
  rig.chain.produceBlocks(2)
  const { heard } = await rig.subscribe('state_subscribeStorage')
  rig.chain.setHead(1)
  expect(heard()[0].changes).toContainEqual([rig.chain.query.System.Number.key(), '0x01000000'])
})

test.each([{}, { blocks: 1 }])(
  'an edit stays readable at the hash that it returned, with pruning of %j',
  async (pruning) => {
    const { ask, chain } = newRig({ pruning })
    chain.produceBlocks(2)
    const hash = await ask('dev_setStorage', [['0x1234', '0x56']])
    chain.produceBlocks(4)
    expect(await ask('state_getStorage', '0x1234', hash)).toBe('0x56')
    await ask('dev_setHead', 1)
    expect([await ask('state_getStorage', '0x1234', hash), await ask('state_getStorage', '0x1234')]).toEqual([
      '0x56',
      null,
    ])
  },
)

test('a follow’s final blocks start at the last change of code, and the log tells of a relabelled runtime', async () => {
  const { chain, node, subscribe } = rig
  const lines: string[] = []
  logActivity(RpcService.of(node), new Logger((line) => lines.push(line)))
  chain.produceBlocks(3)
  const { version, definition } = node.engine.runtime
  const code = buildCode(definition.name, { ...version, specVersion: 999 })
  const upgrade = chain.dispatch(ROOT, chain.tx.System.setCode({ code })).block
  const after = chain.produceBlocks(1)
  expect((await subscribe('chainHead_v1_follow', true)).heard()[0].finalizedBlockHashes).toEqual([
    upgrade.hash,
    after.hash,
  ])
  expect(lines.filter((line) => line.includes('WARN'))).toEqual([
    expect.stringMatching(`version 999 .* version ${version.specVersion}`),
  ])
})

test('a chain in a test warns of a relabelled runtime', async () => {
  const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {})
  const chain = await createChain(frequencyV1)
  const { version, definition } = runtimeOf(frequencyV1)
  chain.dispatch(ROOT, chain.tx.System.setCode({ code: buildCode(definition.name, { ...version, specVersion: 999 }) }))
  chain.produceBlocks(2)
  expect(warn.mock.calls).toEqual([[expect.stringContaining('relabelled as 999'), 'PalletryWarning']])
  warn.mockRestore()
})

test('BABE’s slot follows a travel into the past', async () => {
  const chain = await createChain(relay)
  chain.produceBlocks(2)
  chain.timeTravel('2020-01-01')
  const header = chain
    .polkadotJsRegistry()
    .createType('Header', await chain.rpc('chain_getHeader', chain.produceBlock().hash))
  const claim = header.registry.createType('RawBabePreDigest', header.digest.logs[0]!.asPreRuntime[1])
  expect(claim.value.slotNumber.toBigInt()).toBe(chain.query.Timestamp.Now() / 6000n)
})

test('time goes on from a block that is later than the clock', async () => {
  const chain = await createChain(frequencyV2)
  chain.produceBlocks(3)
  const step = chain.query.Timestamp.Now() - chain.at(2).query.Timestamp.Now()
  chain.timeTravel('2020-01-01')
  chain.setHead(2)
  const before = chain.query.Timestamp.Now()
  chain.produceBlocks(2)
  expect(chain.query.Timestamp.Now()).toBe(before + 2n * step)
})
