import { toHex, utf8 } from '../../../../core'
import { announced, benchmark } from '../../../support/weights'
import { add, hashOf, itemized, pageKey, remove, type Setup, setUp, trieName } from './setup'
import { signedCall } from './signed'

let t: Setup
beforeEach(async () => void (t = await setUp()))

const childKey = (kind) => toHex(utf8(':child_storage:default:')) + trieName(t.user.msaId, kind).slice(2)

test('pages are in the owner’s child tries, under their real keys', async () => {
  t.run(t.upsert('ab', { pageId: 7 }))
  t.run(t.apply([add('a')]))
  expect(await t.ask('childstate_getStorage', childKey('paginated'), pageKey(t.schemas.pages, 7))).toBe('0x0100086162')
  expect(await t.ask('childstate_getStorage', childKey('itemized'), pageKey(t.schemas.items))).toBe('0x01000c010061')
})

test('a child trie’s root is in the state only while it has pages', async () => {
  const roots = () => t.ask('state_getKeys', toHex(utf8(':child_storage:')))
  t.run(t.apply([]))
  t.run(t.upsert('page'))
  expect(await roots()).toEqual([childKey('paginated')])
  t.run(t.deletion({ targetHash: hashOf(1, 'page') }))
  expect(await roots()).toEqual([])
})

test('an earlier block keeps its pages', () => {
  const { block } = t.run(t.upsert('old'))
  t.run(t.upsert('new', { targetHash: hashOf(1, 'old') }))
  const query = { msaId: t.user.msaId, schemaId: t.schemas.pages }
  const { value } = t.chain.at(block.number).apis.StatefulStorageRuntimeApi.getPaginatedStorage(query)
  expect(value).toMatchObject([{ payload: utf8('old') }])
})

test('statefulStorage_getPaginatedStorage lists pages in the order of their keys', async () => {
  const schemaId = t.schemas.pages
  const ids = [0, 1, 2, 3, 32]
  expect(await t.ask('statefulStorage_getPaginatedStorage', 2, schemaId)).toEqual([])
  for (const pageId of ids) t.run(t.upsert('ab', { pageId }))
  const byKey = ids.toSorted((left, right) => (pageKey(schemaId, left) < pageKey(schemaId, right) ? -1 : 1))
  const page = { msa_id: 2, schema_id: schemaId, content_hash: hashOf(1, 'ab'), nonce: 1, payload: '0x6162' }
  expect(await t.ask('statefulStorage_getPaginatedStorage', 2, schemaId)).toEqual(
    byKey.map((id) => ({ page_id: id, ...page })),
  )
})

test('statefulStorage_getItemizedStorage gives an empty page where there is none', async () => {
  const ask = (msaId: number) => t.ask('statefulStorage_getItemizedStorage', msaId, t.schemas.items)
  t.run(t.apply([add('a'), add('')]))
  expect(await ask(99)).toEqual({ msa_id: 99, schema_id: t.schemas.items, content_hash: 0, nonce: 0, items: [] })
  expect(await ask(2)).toEqual({
    msa_id: 2,
    schema_id: t.schemas.items,
    content_hash: hashOf(1, itemized('a', '')),
    nonce: 1,
    items: [
      { index: 0, payload: '0x61' },
      { index: 1, payload: '0x' },
    ],
  })
})

test.each([
  ['statefulStorage_getPaginatedStorage', 'items'],
  ['statefulStorage_getItemizedStorage', 'pages'],
])('%s names the runtime’s error by its indices', async (method, misplaced) => {
  const runtimeError = (index: number) => ({
    code: 300,
    message: 'Runtime Error',
    data: `Module(ModuleError { index: 63, error: [${index}, 0, 0, 0], message: None })`,
  })
  expect(await t.errorOf(method, 2, 60_000)).toEqual(runtimeError(2))
  expect(await t.errorOf(method, 2, t.schemas[misplaced])).toEqual(runtimeError(4))
  expect(await t.errorOf(method, -1, 1)).toMatchObject({ code: -32602 })
})

test('the limits are published', () => {
  expect(t.chain.constants.StatefulStorage).toEqual({
    MaxItemizedPageSizeBytes: 10_260,
    MaxPaginatedPageSizeBytes: 1024,
    MaxItemizedBlobSizeBytes: 1024,
    MaxPaginatedPageId: 32,
    MaxItemizedActionsCount: 5,
    MortalityWindowSize: 14_400,
  })
})

describe('weights', () => {
  const weightOf = (call) => announced(t.chain, call).weight

  test.each(['', 'V2'])(
    'of the signed calls %s, where items take the larger benchmark in each dimension',
    (version) => {
      const signed = (name: string, more?) => weightOf(signedCall(t, `${name}WithSignature${version}`, more))
      const actions = [...Array(4).fill(add('i'.repeat(1000))), remove(0)]
      expect(signed('applyItemActions')).toEqual(benchmark(84_183_512, 16_148, 3, 1))
      expect(signed('applyItemActions', { actions })).toEqual(benchmark(64_537_378 + 4000 * 6399, 16_148, 3, 1))
    },
  )
})
