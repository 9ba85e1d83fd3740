import { CodecError } from '../../../../core'
import { add, hashOf, itemized, pageKey, remove, type Setup, setUp } from './setup'

let t: Setup
beforeEach(async () => void (t = await setUp()))

const address = () => ({ msaId: t.user.msaId, schemaId: t.schemas.items })
const updated = (receipt) => receipt.event('StatefulStorage.ItemizedPageUpdated')

/** Applies the actions to the page as it is now. */
function change(...actions) {
  const { value } = t.chain.apis.StatefulStorageRuntimeApi.getItemizedStorage(address())
  return t.run(t.apply(actions, { targetHash: (value as { contentHash: number }).contentHash }))
}

test('items are added in order, each behind its length', () => {
  const receipt = t.chain.submit(t.provider, t.apply([add('a'), add(''), add('ccc')]))
  expect(updated(receipt)).toEqual({
    ...address(),
    prevContentHash: 0,
    currContentHash: hashOf(1, itemized('a', '', 'ccc')),
  })
  expect(t.itemsOf()).toEqual(['a', '', 'ccc'])
})

test('deletions go by the indices from before the call, and the rest move up', () => {
  change(add('a'), add('b'), add('c'), add('d'))
  expect(updated(change(remove(0), add('e'), remove(2)))).toMatchObject({
    prevContentHash: hashOf(1, itemized('a', 'b', 'c', 'd')),
    currContentHash: hashOf(2, itemized('b', 'd', 'e')),
  })
  expect(t.itemsOf()).toEqual(['b', 'd', 'e'])
})

test.each([
  ['is not there', [remove(2)]],
  ['is deleted twice', [remove(1), remove(1)]],
  ['the same call adds', [add('c'), remove(2)]],
])('an item that %s cannot be deleted', (_, actions) => {
  change(add('a'), add('b'))
  expect(change(...actions).error).toBe('StatefulStorage.InvalidItemAction')
  expect(t.itemsOf()).toEqual(['a', 'b'])
})

test('the page goes with its last item, and so does its nonce', () => {
  const hash = hashOf(1, itemized('a'))
  change(add('a'))
  expect(change(remove(0)).event('StatefulStorage.ItemizedPageDeleted')).toEqual({
    ...address(),
    prevContentHash: hash,
  })
  expect(updated(change(add('a'))).currContentHash).toBe(hash)
})

test('no actions delete an absent page, and give another a new hash', () => {
  expect(change().event('StatefulStorage.ItemizedPageDeleted').prevContentHash).toBe(0)
  change(add('a'))
  expect(updated(change()).currContentHash).toBe(hashOf(2, itemized('a')))
})

test('a wrong hash is found before a wrong action', () => {
  expect(t.run(t.apply([remove(0)], { targetHash: 1 })).error).toBe('StatefulStorage.StalePageState')
  change(add('a'))
  expect(t.run(t.apply([add('b')])).error).toBe('StatefulStorage.StalePageState')
  expect(t.itemsOf()).toEqual(['a'])
})

test('a page holds ten of the largest items, and deletions make room in the same call', () => {
  const largest = add('i'.repeat(1024))
  change(...Array(5).fill(largest))
  expect(change(...Array(5).fill(largest)).error).toBeUndefined()
  expect(change(add('')).error).toBe('StatefulStorage.InvalidItemAction')
  expect(change(largest, remove(0)).error).toBeUndefined()
  expect(t.itemsOf()).toHaveLength(10)
})

test('an item of 1025 bytes, or a sixth action, makes no call', () => {
  expect(() => change(add('i'.repeat(1025)))).toThrow(CodecError)
  expect(() => change(...Array(6).fill(add('i')))).toThrow(CodecError)
})

test.each([
  ['half a length', [1, 0, 0x61, 1]],
  ['less than its length', [2, 0, 0x61]],
])('a page whose last item has %s is corrupted', (_, data) => {
  t.plant('itemized', pageKey(t.schemas.items), [1, 0, data.length << 2, ...data])
  expect(t.run(t.apply([add('a')])).error).toBe('StatefulStorage.StalePageState')
  const targetHash = hashOf(1, Uint8Array.from(data))
  expect(t.run(t.apply([add('a')], { targetHash })).error).toBe('StatefulStorage.CorruptedState')
  expect(t.itemsOf()).toBe('StatefulStorage.CorruptedState')
})

test('a page that does not decode is corrupted, whatever the hash', () => {
  t.plant('itemized', pageKey(t.schemas.items), [1])
  expect(t.chain.submit(t.provider, t.apply([add('a')], { targetHash: 5 })).error).toBe(
    'StatefulStorage.CorruptedState',
  )
  expect(t.itemsOf()).toBe('StatefulStorage.CorruptedState')
})
