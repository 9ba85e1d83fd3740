import { compactAddLength, u8aConcat, u8aToHex } from '@polkadot/util'
import { xxhashAsHex } from '@polkadot/util-crypto'
import { alice, bob, ROOT } from '../../../../..'
import { type Hex, utf8 } from '../../../../../core'
import { refusal } from '../../../../support'
import { failure } from '../../../../support/funds'
import { newIntent, newSchema, UNKNOWN_ID } from '../../../../support/intents'
import { newMsa } from '../../../../support/msa'
import { add, remove } from '../setup'
import { hashOf, item, pageHeader, type Setup, setUp } from './setup'

let t: Setup
beforeEach(() => void (t = setUp()))

const errorOf = (call, sender?) => failure(t.run(call, sender))?.replace('StatefulStorage.', '')

describe('a paginated page', () => {
  test('is kept under its intent, with its version and schema, which its hash covers', async () => {
    const { msaId, pages } = t
    const header = pageHeader(1, pages.first)
    expect(t.run(t.upsert('one')).event('StatefulStorage.PaginatedPageUpdated')).toEqual({
      msaId,
      intentId: pages.intentId,
      pageId: 0,
      prevContentHash: 0,
      currContentHash: hashOf(header, 'one'),
    })
    expect(await t.stored('paginated')).toBe(u8aToHex(u8aConcat(header, compactAddLength(utf8('one')))))
  })

  test('is one page for all schemas of the intent', async () => {
    const { msaId, pages } = t
    t.run(t.upsert('one'))
    expect(errorOf(t.upsert('two', { schemaId: pages.second }))).toBe('StalePageState')
    t.run(t.upsert('two', { schemaId: pages.second, targetHash: hashOf(pageHeader(1, pages.first), 'one') }))
    const targetHash = hashOf(pageHeader(2, pages.second), 'two')
    expect(t.run(t.deletion({ targetHash })).event('StatefulStorage.PaginatedPageDeleted')).toEqual({
      msaId,
      intentId: pages.intentId,
      pageId: 0,
      prevContentHash: targetHash,
    })
    expect(await t.stored('paginated')).toBeNull()
  })

  test('with a stale hash gets into a block, and fails there', () => {
    t.run(t.upsert('one'))
    expect(t.chain.submit(t.provider, t.upsert('two')).error).toBe('StatefulStorage.StalePageState')
  })
})

describe('a page of items', () => {
  test('has each item’s schema in its header, and none of its own', async () => {
    const { msaId, items } = t
    const before = hashOf(pageHeader(1), u8aConcat(item(items.first, 'a'), item(items.first, 'bb')))
    t.run(t.apply([add('a'), add('bb')]))
    const receipt = t.run(t.apply([add('c'), remove(0)], { schemaId: items.second, targetHash: before }))
    const data = u8aConcat(item(items.first, 'bb'), item(items.second, 'c'))
    const after = hashOf(pageHeader(2), data)
    const subject = { msaId, intentId: items.intentId }
    expect(receipt.event('StatefulStorage.ItemizedPageUpdated')).toEqual({
      ...subject,
      prevContentHash: before,
      currContentHash: after,
    })
    expect(await t.stored('itemized')).toBe(u8aToHex(u8aConcat(pageHeader(2), compactAddLength(data))))

    const emptied = t.run(t.apply([remove(0), remove(1)], { targetHash: after }))
    expect(emptied.event('StatefulStorage.ItemizedPageDeleted')).toEqual({ ...subject, prevContentHash: after })
  })

  test('holds ten of the largest items, and not a byte more', () => {
    const five = Array(5).fill(add('x'.repeat(1024)))
    const grow = (actions, targetHash) =>
      t.run(t.apply(actions, { targetHash })).event('StatefulStorage.ItemizedPageUpdated').currContentHash
    const targetHash = grow(five, grow(five, 0))
    expect(errorOf(t.apply([remove(0), add('x'.repeat(1020)), add('')], { targetHash }))).toBe('InvalidItemAction')
    expect(t.run(t.apply([remove(0), add('x'.repeat(1019)), add('')], { targetHash })).error).toBeUndefined()
  })
})

describe('a change', () => {
  test('is checked for its page id, schema, sender, delegation and location, in that order', () => {
    const stranger = newMsa(t.chain, bob)
    for (const change of [(more) => t.upsert('a', more), t.deletion]) {
      expect(errorOf(change({ pageId: 33, schemaId: UNKNOWN_ID }), alice)).toBe('PageIdExceedsMaxAllowed')
      expect(errorOf(change({ schemaId: t.pages.intentId }), alice)).toBe('InvalidSchemaId')
      expect(errorOf(change({ schemaId: t.items.first }), alice)).toBe('InvalidMessageSourceAccount')
      expect(errorOf(change({ schemaId: t.items.first }), stranger)).toBe('UnauthorizedDelegate')
      expect(errorOf(change({ schemaId: t.items.first }))).toBe('PayloadLocationMismatch')
    }
    expect(errorOf(t.apply([], { schemaId: UNKNOWN_ID }), alice)).toBe('InvalidSchemaId')
    expect(errorOf(t.apply([], { schemaId: t.pages.first }))).toBe('PayloadLocationMismatch')
  })

  test('follows the intent’s settings, and needs that intent delegated', () => {
    const { chain, user, provider } = t
    const intentId = newIntent(chain, 'Itemized', 'AppendOnly', 'SignatureRequired')
    const schemaId = newSchema(chain, intentId)
    expect(errorOf(t.apply([add('a')], { schemaId }))).toBe('UnauthorizedDelegate')
    chain.edit(({ storage }) =>
      storage.Msa.DelegatorAndProviderToDelegation.mutate(
        user.msaId,
        provider.msaId,
        (held) => void held!.permissions.set(intentId, 0),
      ),
    )
    expect(errorOf(t.apply([add('a')], { schemaId }))).toBe('UnsupportedOperationForSchema')
    expect(errorOf(t.apply([remove(0)], { schemaId }), user)).toBe('UnsupportedOperationForSchema')
    expect(t.run(t.apply([add('a')], { schemaId }), user).error).toBeUndefined()
  })
})

describe('what no call writes', () => {
  const readItems = () => t.api.getItemizedStorageV2({ msaId: t.msaId, intentId: t.items.intentId }).value

  test.each([
    ['another version', [1, 0, 1, 0, 0], 'UnsupportedPageVersion'],
    ['an unknown version', [3, 0, 1, 0, 0], 'CorruptedState'],
    ['bytes after its end', [2, 0, 1, 0, 0, 9], 'CorruptedState'],
    ['too few bytes', [2, 0, 1, 0, 8, 9], 'CorruptedState'],
  ])('a page with %s', (_, bytes, error) => {
    t.plant('paginated', bytes)
    t.plant('itemized', bytes)
    expect([t.upsert('a'), t.deletion(), t.apply([])].map((call) => errorOf(call))).toEqual([error, error, error])
    expect(readItems()).toBe(`StatefulStorage.${error}`)
  })

  test.each([
    ['of the first version', [0, 9, 0], 'InvalidItemAction'],
    ['of an unknown version', [2, 1, 0, 0, 0], 'CorruptedState'],
    ['that is cut short', [1, 1, 0, 0], 'CorruptedState'],
    ['that promises too much', [1, 1, 0, 2, 0, 7], 'CorruptedState'],
  ])('an item’s header %s', (_, data, error) => {
    t.plant('itemized', [...pageHeader(1), data.length << 2, ...data])
    expect(errorOf(t.apply([], { targetHash: hashOf(pageHeader(1), Uint8Array.from(data)) }))).toBe(error)
    expect(readItems()).toBe('StatefulStorage.CorruptedState')
  })

  test('the list of pages is more lenient than a change', () => {
    t.plant('paginated', [1, 0, 1, 0, 4, 0x61, 9])
    expect(t.api.getPaginatedStorageV2({ msaId: t.msaId, intentId: t.pages.intentId }).value).toMatchObject([
      { schemaId: 0, payload: utf8('a'), contentHash: hashOf(Uint8Array.of(1, 0, 1, 0), 'a') },
    ])
  })
})

describe('reading', () => {
  beforeEach(() => {
    t.run(t.upsert('p', { schemaId: t.pages.second, pageId: 7 }))
    t.run(t.apply([add('i')], { schemaId: t.items.second }))
  })
  const pageHash = () => hashOf(pageHeader(1, t.pages.second), 'p')
  const itemsHash = () => hashOf(pageHeader(1), item(t.items.second, 'i'))

  test('by intent says which schema everything is in', async () => {
    const { pages, items } = t
    expect(await t.ask('statefulStorage_getPaginatedStorage', 2, pages.intentId)).toEqual([
      {
        intent_id: pages.intentId,
        page_id: 7,
        msa_id: 2,
        schema_id: pages.second,
        content_hash: pageHash(),
        nonce: 1,
        payload: '0x70',
      },
    ])
    expect(await t.ask('statefulStorage_getItemizedStorage', 2, items.intentId)).toEqual({
      msa_id: 2,
      intent_id: items.intentId,
      content_hash: itemsHash(),
      nonce: 1,
      items: [{ index: 0, schema_id: items.second, payload: '0x69' }],
    })
  })

  test('by any schema of the intent gives the old form', () => {
    const { api, msaId, pages, items } = t
    expect(api.getPaginatedStorage({ msaId, schemaId: pages.first }).value).toEqual([
      { pageId: 7, msaId, schemaId: pages.second, contentHash: pageHash(), nonce: 1, payload: utf8('p') },
    ])
    expect(api.getItemizedStorage({ msaId, schemaId: items.first }).value).toEqual({
      msaId,
      schemaId: items.second,
      contentHash: itemsHash(),
      nonce: 1,
      items: [{ index: 0, payload: utf8('i') }],
    })
    expect(api.getItemizedStorage({ msaId: 9n, schemaId: items.first }).value).toEqual({
      msaId: 9n,
      schemaId: 0,
      contentHash: 0,
      nonce: 0,
      items: [],
    })
  })

  test('fails for an unknown id or another location', async () => {
    const { api, msaId, pages, items } = t
    expect(
      [
        api.getPaginatedStorageV2({ msaId, intentId: pages.first }),
        api.getItemizedStorageV2({ msaId, intentId: pages.intentId }),
        api.getItemizedStorage({ msaId, schemaId: items.intentId }),
        api.getPaginatedStorage({ msaId, schemaId: items.first }),
      ].map(({ value }) => value),
    ).toEqual(
      ['InvalidIntentId', 'PayloadLocationMismatch', 'InvalidSchemaId', 'PayloadLocationMismatch'].map(
        (error) => `StatefulStorage.${error}`,
      ),
    )
    expect(await t.errorOf('statefulStorage_getItemizedStorage', 2, UNKNOWN_ID)).toEqual({
      code: 300,
      message: 'Runtime Error',
      data: 'Module(ModuleError { index: 63, error: [14, 0, 0, 0], message: None })',
    })
  })
})

test('while storage is of an older version, no transaction is valid and the pallet’s calls are filtered', () => {
  const { chain } = t
  const key = `${xxhashAsHex('StatefulStorage', 128)}${xxhashAsHex(':__STORAGE_VERSION__:', 128).slice(2)}` as Hex
  const setVersion = (version: number) =>
    expect(
      chain.dispatch(ROOT, chain.tx.System.setStorage({ items: [[key, Uint8Array.of(version, 0)]] })).error,
    ).toBeUndefined()
  setVersion(1)
  expect(refusal(() => chain.submit(alice, chain.tx.Msa.create()))).toBe('Invalid.Custom(0)')
  expect(errorOf(t.upsert('a'))).toBe('System.CallFiltered')
  setVersion(2)
  expect(chain.submit(t.provider, t.upsert('a')).error).toBeUndefined()
})
