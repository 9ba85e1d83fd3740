import { alice, bob, charlie, ROOT } from '../..'
import { fromHex, hashOf, type Hex } from '../../core'
import { POOL_LIMIT } from '../../node/pool'
import { funded, UNIT } from '../support'
import { newRig, type Rig } from '../support/node'

let rig: Rig
beforeEach(() => void (rig = newRig()))

const remark = (byte = 0, size = 1) => rig.chain.tx.System.remark({ remark: new Uint8Array(size).fill(byte) })
const watch = (extrinsic: Hex) => rig.subscribe('author_submitAndWatchExtrinsic', extrinsic)
const sealedHashes = () => rig.chain.produceBlock().receipts.map(({ hash }) => hash)

test('a higher tip goes first, but never before its sender’s earlier nonce', () => {
  const { chain } = rig
  const plain = chain.send(alice, remark())
  const behindPlain = chain.send(alice, remark(), { tip: 1000n })
  const tipped = chain.send(bob, remark(), { tip: 10n })
  expect(sealedHashes()).toEqual([tipped, plain, behindPlain])
})

test('a future nonce waits for the gap to close', async () => {
  const later = await watch(rig.sign(alice, remark(), { nonce: 1 }))
  expect(sealedHashes()).toEqual([])
  expect(await rig.ask('system_accountNextIndex', alice.id)).toBe(0)
  expect(await rig.ask('author_pendingExtrinsics')).toEqual([])

  rig.chain.send(alice, remark(), { nonce: 0 })
  expect(await rig.ask('system_accountNextIndex', alice.id)).toBe(2)
  const { hash, receipts } = rig.chain.produceBlock()
  expect(receipts).toHaveLength(2)
  expect(later.heard()).toEqual(['future', 'ready', { inBlock: hash }, { finalized: hash }])
})

test('only a higher priority replaces a transaction with the same nonce', async () => {
  const first = await watch(rig.sign(alice, remark(1), { nonce: 0, tip: 5n }))
  const follower = rig.chain.send(alice, remark(), { nonce: 1 })
  expect(await rig.errorOf('author_submitExtrinsic', rig.sign(alice, remark(2), { nonce: 0, tip: 5n }))).toMatchObject({
    code: 1014,
    message: expect.stringMatching(/^Priority is too low: \((\d+) vs \1\)$/),
  })
  const winner = rig.chain.send(alice, remark(2), { nonce: 0, tip: 6n })
  expect(first.heard()).toEqual(['ready', { usurped: winner }])
  expect(sealedHashes()).toEqual([winner, follower])
})

test('the same transaction is taken once, and is outdated after its block', async () => {
  const extrinsic = rig.sign(alice, remark())
  expect(await rig.ask('author_submitExtrinsic', extrinsic)).toBe(hashOf(fromHex(extrinsic)))
  expect(await rig.errorOf('author_submitExtrinsic', extrinsic)).toMatchObject({ code: 1013 })
  rig.chain.produceBlock()
  expect(await rig.errorOf('author_submitExtrinsic', extrinsic)).toEqual({
    code: 1010,
    message: 'Invalid Transaction',
    data: 'Transaction is outdated',
  })
})

test('a mortal transaction leaves the pool when its era ends', async () => {
  const waiting = await watch(rig.sign(alice, remark(), { nonce: 5, mortality: 4 }))
  rig.chain.produceBlocks(2)
  expect(waiting.heard()).toEqual(['future'])
  rig.chain.produceBlocks(2)
  expect(waiting.heard()).toEqual(['future', 'invalid'])
})

test('a transaction that its sender can no longer pay for is dropped, with those behind it', async () => {
  const { chain } = rig
  const poor = funded(chain, 'Poor')
  chain.send(poor, chain.tx.Balances.transferAll({ dest: bob.id, keepAlive: true }))
  const unpaid = await watch(rig.sign(poor, remark(1)))
  const behind = await watch(rig.sign(poor, remark(2)))
  expect(sealedHashes()).toHaveLength(1)
  expect([unpaid.heard(), behind.heard()]).toEqual([
    ['ready', 'invalid'],
    ['ready', 'invalid'],
  ])
})

test('an edit of the state revalidates the pool', async () => {
  const stale = await watch(rig.sign(alice, remark(), { nonce: 0 }))
  const early = await watch(rig.sign(alice, remark(), { nonce: 2 }))
  rig.chain.edit(({ storage }) => storage.System.Account.mutate(alice.id, (account) => void (account.nonce = 2)))
  expect([stale.heard(), early.heard()]).toEqual([
    ['ready', 'invalid'],
    ['future', 'ready'],
  ])
})

test('what does not fit in a block waits for the next', () => {
  const hashes = [alice, bob, charlie].map((signer) => rig.chain.send(signer, remark(0, 1_500_000)))
  expect(sealedHashes()).toEqual(hashes.slice(0, 2))
  expect(sealedHashes()).toEqual(hashes.slice(2))
})

test('a full queue refuses a transaction, unless it outbids another', async () => {
  const large = remark(0, Math.round(POOL_LIMIT.bytes * 0.06))
  const waiting = await watch(rig.sign(alice, large, { nonce: 1 }))
  expect(await rig.errorOf('author_submitExtrinsic', rig.sign(bob, large, { nonce: 1 }))).toMatchObject({ code: 1016 })
  rig.chain.send(bob, large, { nonce: 1, tip: UNIT })
  expect(waiting.heard()).toEqual(['future', 'dropped'])
})

test('removing a transaction also removes those that need it', async () => {
  const hashes = [rig.chain.send(alice, remark()), rig.chain.send(alice, remark())]
  const other = rig.chain.send(bob, remark())
  expect(await rig.ask('author_removeExtrinsic', [{ hash: hashes[0] }])).toEqual(hashes)
  expect(sealedHashes()).toEqual([other])
})

test('a transaction signed for the old version is dropped at an upgrade', async () => {
  const { chain, node } = rig
  const waiting = await watch(rig.sign(alice, remark(), { nonce: 3 }))
  const { definition } = node.engine.runtime
  const version = { ...definition.settings.version, specVersion: 117 }
  const code = chain.codeOf({ ...definition, settings: { ...definition.settings, version } })
  chain.dispatch(ROOT, chain.tx.System.setCode({ code }))
  expect(waiting.heard()).toEqual(['future', 'invalid'])
})

test('a transaction of a retracted block returns to the pool', async () => {
  const genesis = rig.node.head.hash
  const { hash: rival } = await rig.ask('engine_createBlock', true, false)
  rig.chain.edit(({ storage }) => storage.Sudo.Key.set(bob.id))
  const moved = await watch(rig.sign(alice, remark()))
  const { hash: first } = await rig.ask('engine_createBlock', false, false)
  const { hash: sibling, aux } = await rig.ask('engine_createBlock', true, false, rival)
  expect(aux.is_new_best).toBe(false)
  await rig.ask('engine_finalizeBlock', sibling)
  expect(moved.heard()).toEqual(['ready', { inBlock: first }, { retracted: first }, 'ready'])
  expect(sealedHashes()).toHaveLength(1)
  expect(await rig.errorOf('engine_createBlock', true, false, genesis)).toMatchObject({ code: 14_000 })
  expect(await rig.errorOf('engine_finalizeBlock', first)).toMatchObject({ code: 16_000 })
})
