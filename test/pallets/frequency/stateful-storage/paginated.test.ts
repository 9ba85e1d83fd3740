import { CodecError } from '../../../../core'
import { hashOf, pageKey, type Setup, setUp } from './setup'

let t: Setup
beforeEach(async () => void (t = await setUp()))

const address = () => ({ msaId: t.user.msaId, schemaId: t.schemas.pages, pageId: 0 })

test('a page is written over, and its hash covers its nonce', () => {
  const [first, second] = [hashOf(1, 'page'), hashOf(2, 'page')]
  const written = (call) => t.chain.submit(t.provider, call).event('StatefulStorage.PaginatedPageUpdated')
  expect(written(t.upsert('page'))).toEqual({ ...address(), prevContentHash: 0, currContentHash: first })
  expect(written(t.upsert('page', { targetHash: first }))).toEqual({
    ...address(),
    prevContentHash: first,
    currContentHash: second,
  })
  written(t.upsert('other', { targetHash: second }))
  expect(t.pagesOf()).toEqual({ 0: 'other' })
})

test('pages of other ids, schemas and owners are apart', () => {
  t.run(t.upsert('a'))
  t.run(t.upsert('b', { pageId: 1 }))
  t.run(t.upsert('c', { schemaId: t.schemas.signedPages }), t.user)
  t.run(t.upsert('d', { stateOwnerMsaId: t.provider.msaId }))
  expect(t.pagesOf()).toEqual({ 0: 'a', 1: 'b' })
  expect(t.pagesOf(t.schemas.signedPages)).toEqual({ 0: 'c' })
  expect(t.pagesOf(t.schemas.pages, t.provider.msaId)).toEqual({ 0: 'd' })
})

test('a wrong hash changes nothing', () => {
  expect(t.run(t.upsert('new', { targetHash: 1 })).error).toBe('StatefulStorage.StalePageState')
  t.run(t.upsert('page'))
  expect(t.run(t.upsert('other')).error).toBe('StatefulStorage.StalePageState')
  expect(t.run(t.deletion()).error).toBe('StatefulStorage.StalePageState')
  expect(t.pagesOf()).toEqual({ 0: 'page' })
})

test('a deleted page takes its nonce with it', () => {
  const targetHash = hashOf(1, 'page')
  t.run(t.upsert('page'))
  const deleted = t.chain.submit(t.provider, t.deletion({ targetHash })).event('StatefulStorage.PaginatedPageDeleted')
  expect(deleted).toEqual({ ...address(), prevContentHash: targetHash })
  expect(t.pagesOf()).toEqual({})
  expect(t.run(t.upsert('page')).event('StatefulStorage.PaginatedPageUpdated').currContentHash).toBe(targetHash)
})

test('deleting a page that is not there succeeds with any hash, and emits nothing', () => {
  expect(t.run(t.deletion({ targetHash: 7 }))).toMatchObject({ error: undefined, events: [] })
})

test('an empty page has the hash 0, but exists and counts its writes', () => {
  expect(t.run(t.upsert('')).event('StatefulStorage.PaginatedPageUpdated').currContentHash).toBe(0)
  expect(t.pagesOf()).toEqual({ 0: '' })
  expect(t.run(t.deletion({ targetHash: 7 })).error).toBe('StatefulStorage.StalePageState')
  expect(t.run(t.upsert('page')).event('StatefulStorage.PaginatedPageUpdated').currContentHash).toBe(hashOf(2, 'page'))
})

test('the nonce wraps round to 0', () => {
  t.plant('paginated', pageKey(t.schemas.pages, 0), [0xff, 0xff, 1 << 2, 0x61])
  const receipt = t.run(t.upsert('b', { targetHash: hashOf(0xffff, 'a') }))
  expect(receipt.event('StatefulStorage.PaginatedPageUpdated').currContentHash).toBe(hashOf(0, 'b'))
})

test('page ids end at 32', () => {
  expect(t.run(t.upsert('page', { pageId: 32 })).error).toBeUndefined()
  expect(t.run(t.upsert('page', { pageId: 33 })).error).toBe('StatefulStorage.PageIdExceedsMaxAllowed')
  expect(t.run(t.deletion({ pageId: 33 })).error).toBe('StatefulStorage.PageIdExceedsMaxAllowed')
})

test('a page has up to 1024 bytes, and a longer one makes no call', () => {
  expect(t.run(t.upsert('p'.repeat(1024))).error).toBeUndefined()
  expect(() => t.run(t.upsert('p'.repeat(1025), { pageId: 1 }))).toThrow(CodecError)
})

test('a page that does not decode cannot be changed, and is not listed', () => {
  t.run(t.upsert('sound', { pageId: 1 }))
  t.plant('paginated', pageKey(t.schemas.pages, 0), [1, 0, 9 << 2, 0x61])
  expect(t.chain.submit(t.provider, t.upsert('page')).error).toBe('StatefulStorage.CorruptedState')
  expect(t.chain.submit(t.provider, t.deletion()).error).toBe('StatefulStorage.CorruptedState')
  expect(t.pagesOf()).toEqual({ 1: 'sound' })
})

test('a batch that fails takes back its pages', () => {
  const calls = [t.upsert('page'), t.upsert('page', { pageId: 33 })]
  expect(t.run(t.chain.tx.Utility.batchAll({ calls })).error).toBe('StatefulStorage.PageIdExceedsMaxAllowed')
  expect(t.pagesOf()).toEqual({})
})
