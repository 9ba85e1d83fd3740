import { keyPair, ROOT } from '../../../..'
import { addKey, newMsa } from '../../../support/msa'
import { createSchema } from '../../../support/schemas'
import { add, hashOf, itemized, remove, type Setup, setUp } from './setup'

let t: Setup
beforeEach(async () => void (t = await setUp()))

describe.each([
  { name: 'upsertPage', make: (more?) => t.upsert('page', more), guarded: 'signedPages', misplaced: 'items' },
  { name: 'deletePage', make: (more?) => t.deletion(more), guarded: 'signedPages', misplaced: 'items' },
  { name: 'applyItemActions', make: (more?) => t.apply([add('a')], more), guarded: 'signedItems', misplaced: 'pages' },
])('$name', ({ make, guarded, misplaced }) => {
  test('needs a sender with an MSA', () => {
    expect(t.chain.dispatch(ROOT, make({ pageId: 33 })).error).toBe('BadOrigin')
    expect(t.run(make(), keyPair('//Stranger')).error).toBe('StatefulStorage.InvalidMessageSourceAccount')
  })

  test('needs a delegation that holds', () => {
    expect(t.run(make(), newMsa(t.chain, 'Other')).error).toBe('StatefulStorage.UnauthorizedDelegate')
    t.run(t.chain.tx.Msa.revokeDelegationByProvider({ delegator: t.user.msaId }))
    expect(t.run(make()).error).toBe('StatefulStorage.UnauthorizedDelegate')
  })

  test('checks the grant before the schema', () => {
    const schemaId = createSchema(t.chain) + 1
    expect(t.run(make({ schemaId })).error).toBe('StatefulStorage.UnauthorizedDelegate')
    expect(t.run(make({ schemaId }), t.user).error).toBe('StatefulStorage.InvalidSchemaId')
    expect(t.run(make({ schemaId: t.schemas[misplaced] })).error).toBe('StatefulStorage.SchemaPayloadLocationMismatch')
  })

  test('where a signature is required, is for any of the owner’s keys and for no provider', () => {
    const call = make({ schemaId: t.schemas[guarded] })
    expect(t.run(call).error).toBe('StatefulStorage.UnsupportedOperationForSchema')
    expect(t.run(call, addKey(t.chain, t.user, keyPair('//Second'))).error).toBeUndefined()
  })
})

test('the page id is checked before the sender', () => {
  const { error } = t.run(t.upsert('page', { pageId: 33 }), keyPair('//Stranger'))
  expect(error).toBe('StatefulStorage.PageIdExceedsMaxAllowed')
})

test('not even the owner deletes from an append-only schema', () => {
  const schemaId = t.schemas.appendOnly
  t.run(t.apply([add('a')], { schemaId }))
  const { error } = t.run(t.apply([add('b'), remove(0)], { schemaId, targetHash: hashOf(1, itemized('a')) }), t.user)
  expect(error).toBe('StatefulStorage.UnsupportedOperationForSchema')
  expect(t.itemsOf(schemaId)).toEqual(['a'])
})

test('a paginated schema that is append-only, as no call can make one, allows writes but no deletion', () => {
  t.chain.edit(({ storage }) =>
    storage.Schemas.SchemaInfos.mutate(t.schemas.pages, (info) => void (info!.settings = 1)),
  )
  expect(t.run(t.upsert('page')).error).toBeUndefined()
  expect(t.run(t.deletion({ targetHash: hashOf(1, 'page') })).error).toBe(
    'StatefulStorage.UnsupportedOperationForSchema',
  )
})
