import { keyPair } from '../../../..'
import { toHex, utf8 } from '../../../../core'
import { funded, refusal, UNIT } from '../../../support'
import { validity } from '../../../support/transactions'
import { add, hashOf, itemized, le16, type Setup, setUp } from './setup'
import { SIGNED_CALLS, signedCall } from './signed'

const STALE = 'Invalid.Custom(9)'
const PAGE_HASH = hashOf(1, 'page')

let t: Setup
beforeEach(async () => {
  t = await setUp()
  t.run(t.upsert('page'))
  t.run(t.apply([add('a')]))
})

const verdict = (call) => refusal(() => t.chain.submit(t.provider, call))

test('every call with a stale hash is refused at the pool, and pays nothing', () => {
  const before = t.chain.query.System.Account(t.provider.id)
  const calls = [
    t.upsert('other'),
    t.deletion(),
    t.apply([add('b')]),
    ...Object.keys(SIGNED_CALLS).map((name) => signedCall(t, name)),
  ]
  expect(calls.map(verdict)).toEqual(Array(9).fill(STALE))
  expect(t.chain.query.System.Account(t.provider.id)).toEqual(before)
})

test('a wrong hash for a page that does not exist only fails in a block', () => {
  const { error } = t.chain.submit(t.provider, t.upsert('other', { pageId: 1, targetHash: 5 }))
  expect(error).toBe('StatefulStorage.StalePageState')
})

test('the page is that of the payload’s MSA in version 1, and of the key’s in version 2', () => {
  const stranger = keyPair('//Stranger')
  expect(verdict(signedCall(t, 'upsertPageWithSignature', {}, stranger))).toBe(STALE)
  const { error } = t.chain.submit(t.provider, signedCall(t, 'upsertPageWithSignatureV2', {}, stranger))
  expect(error).toBe('StatefulStorage.InvalidMessageSourceAccount')
})

test('it looks into batch and batchAll at any depth, but not into other wrappers', () => {
  const { Utility, System } = t.chain.tx
  const calls = [System.remark({ remark: utf8('first') }), t.upsert('other')]
  expect(verdict(Utility.batch({ calls }))).toBe(STALE)
  expect(verdict(Utility.batch({ calls: [Utility.batchAll({ calls })] }))).toBe(STALE)
  expect(verdict(Utility.asDerivative({ index: 0, call: calls[1] }))).toBe('not refused')
  const failure = t.chain.submit(t.provider, Utility.forceBatch({ calls })).event('Utility.ItemFailed')
  expect(failure.error).toBe('StatefulStorage.StalePageState')
})

test('it looks into calls that Capacity pays for', () => {
  const { Capacity, FrequencyTxPayment } = t.chain.tx
  expect(t.run(Capacity.stake({ target: t.provider.msaId, amount: 500n * UNIT })).error).toBeUndefined()
  const call = t.upsert('other')
  expect(verdict(FrequencyTxPayment.payWithCapacity({ call }))).toBe(STALE)
  expect(verdict(FrequencyTxPayment.payWithCapacityBatchAll({ calls: [call] }))).toBe(STALE)
  t.chain.submit(t.provider, FrequencyTxPayment.payWithCapacity({ call: t.upsert('fresh', { targetHash: PAGE_HASH }) }))
  expect(t.pagesOf()).toEqual({ 0: 'fresh' })
})

test('a batch cannot change an existing page twice', () => {
  const calls = [t.upsert('b', { targetHash: PAGE_HASH }), t.upsert('c', { targetHash: hashOf(2, 'b') })]
  expect(verdict(t.chain.tx.Utility.batchAll({ calls }))).toBe(STALE)
})

test('a change to an existing page provides that page’s tag', async () => {
  const tagsOf = async (call) => (await validity(t.chain, t.sign(t.provider, call))).provides.slice(1)
  const tag = (prefix: string, ...ids: number[]) =>
    toHex(
      Buffer.concat([
        Uint8Array.of(prefix.length << 2),
        utf8(prefix),
        Uint8Array.of(2, 0, 0, 0, 0, 0, 0, 0),
        ...ids.map(le16),
      ]),
    )
  expect(await tagsOf(t.deletion({ targetHash: PAGE_HASH }))).toEqual([
    tag('StatefulStorageHashPaginated', t.schemas.pages, 0),
  ])
  expect(await tagsOf(t.apply([], { targetHash: hashOf(1, itemized('a')) }))).toEqual([
    tag('StatefulStorageHashItemized', t.schemas.items),
  ])
  expect(await tagsOf(t.upsert('new', { pageId: 1 }))).toEqual([])
})

test('of two changes to one page, the pool keeps the one with the higher priority', () => {
  funded(t.chain, 'User')
  const change = (text: string) => t.upsert(text, { targetHash: PAGE_HASH })
  t.chain.send(t.provider, change('first'))
  expect(() => t.chain.send(t.user, change('equal'))).toThrow('Priority is too low')
  t.chain.send(t.user, change('tipped'), { tip: 1_000_000n })
  expect(t.chain.produceBlock().receipts).toHaveLength(1)
  expect(t.pagesOf()).toEqual({ 0: 'tipped' })
})

test('a hash that goes stale inside a block fails there', () => {
  t.chain.send(t.provider, t.upsert('first', { pageId: 1 }))
  t.chain.send(t.provider, t.upsert('second', { pageId: 1 }))
  expect(t.chain.produceBlock().receipts.map(({ error }) => error)).toEqual([
    undefined,
    'StatefulStorage.StalePageState',
  ])
})
