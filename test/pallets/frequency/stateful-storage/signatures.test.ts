import { keyPair, ROOT } from '../../../..'
import { encode, toHex, utf8 } from '../../../../core'
import { funded } from '../../../support'
import { add, hashOf, itemized, remove, type Setup, setUp } from './setup'
import { SIGNED_CALLS, signedCall } from './signed'

let t: Setup
beforeEach(async () => void (t = await setUp()))

const errorOf = (call) => t.run(call).error?.replace('StatefulStorage.', '')

describe.each(['', 'V2'])(
  'anybody can send what the owner signed, even for a schema that requires that: %j',
  (version) => {
    const send = (name: string, more: object) =>
      t.chain.submit(funded(t.chain, 'Courier'), signedCall(t, name + version, more))

    test('items', () => {
      const schemaId = t.schemas.signedItems
      send('applyItemActionsWithSignature', { schemaId, actions: [add('a'), add('b')] })
      send('applyItemActionsWithSignature', {
        schemaId,
        actions: [remove(0)],
        targetHash: hashOf(1, itemized('a', 'b')),
      })
      expect(t.itemsOf(schemaId)).toEqual(['b'])
    })

    test('pages', () => {
      const schemaId = t.schemas.signedPages
      send('upsertPageWithSignature', { schemaId, pageId: 3 })
      expect(t.pagesOf(schemaId)).toEqual({ 3: 'new' })
      send('deletePageWithSignature', { schemaId, pageId: 3, targetHash: hashOf(1, 'new') })
      expect(t.pagesOf(schemaId)).toEqual({})
    })
  },
)

describe.each(Object.keys(SIGNED_CALLS))('%s', (name) => {
  test('must expire after its block, and less than 14,400 blocks after it', () => {
    const expiringIn = (blocks: number) =>
      errorOf(signedCall(t, name, { expiration: t.chain.head.number + 1 + blocks, targetHash: 5 }))
    const inTime = name.startsWith('delete') ? undefined : 'StalePageState'
    expect([0, 1, 14_399, 14_400].map(expiringIn)).toEqual(['ProofHasExpired', inTime, inTime, 'ProofNotYetValid'])
  })

  test('needs the key’s signature of this payload, between <Bytes> tags', () => {
    const call = signedCall(t, name)
    const { payload } = call.args
    const withArgs = (more: object) => ({ ...call, args: { ...call.args, ...more } })
    expect(errorOf(signedCall(t, name, {}, t.provider, t.user.id))).toBe('InvalidSignature')
    expect(errorOf(withArgs({ payload: { ...payload, targetHash: 1 } }))).toBe('InvalidSignature')
    expect(errorOf(withArgs({ proof: t.user.sign(encode(SIGNED_CALLS[name], payload)) }))).toBe('InvalidSignature')
  })

  test('checks the origin, the page id, the expiration, the signature, the MSA and the schema, in that order', () => {
    const stranger = keyPair('//Stranger')
    const forged = (more: object) => signedCall(t, name, { schemaId: 60_000, ...more }, t.user, stranger.id)
    const isItemized = name.includes('Item')
    expect(t.chain.dispatch(ROOT, forged({ pageId: 33 })).error).toBe('BadOrigin')
    expect(errorOf(forged({ pageId: 33, expiration: 0 }))).toBe(
      isItemized ? 'ProofHasExpired' : 'PageIdExceedsMaxAllowed',
    )
    expect(errorOf(forged({ expiration: 0 }))).toBe('ProofHasExpired')
    expect(errorOf(forged({}))).toBe('InvalidSignature')
    expect(errorOf(signedCall(t, name, { schemaId: 60_000 }, stranger))).toBe('InvalidMessageSourceAccount')
    expect(errorOf(signedCall(t, name, { schemaId: 60_000 }))).toBe('InvalidSchemaId')
    const schemaId = isItemized ? t.schemas.pages : t.schemas.items
    expect(errorOf(signedCall(t, name, { schemaId }))).toBe('SchemaPayloadLocationMismatch')
  })
})

test.each(Object.keys(SIGNED_CALLS).slice(0, 3))('%s must name the signer’s own MSA', (name) => {
  for (const msaId of [t.provider.msaId, 0n])
    expect(errorOf(signedCall(t, name, { msaId }))).toBe('InvalidMessageSourceAccount')
})

test('a signature cannot be used again until its page is gone', () => {
  const call = signedCall(t, 'upsertPageWithSignatureV2')
  expect([errorOf(call), errorOf(call)]).toEqual([undefined, 'StalePageState'])
  t.run(t.deletion({ targetHash: hashOf(1, 'new') }))
  expect(errorOf(call)).toBeUndefined()
})

test('a signature does not allow a deletion from an append-only schema', () => {
  const call = signedCall(t, 'applyItemActionsWithSignatureV2', {
    schemaId: t.schemas.appendOnly,
    actions: [remove(0)],
  })
  expect(errorOf(call)).toBe('UnsupportedOperationForSchema')
})

test('a payload has compact ids and hash, and an expiration of four bytes', () => {
  const fields = {
    msaId: 1n,
    schemaId: 2,
    pageId: 3,
    targetHash: 4,
    expiration: 5,
    payload: utf8('a'),
    actions: [add('a'), remove(6)],
  }
  const encoded = Object.values(SIGNED_CALLS).map((type) => toHex(encode<object>(type, fields)))
  const [items, upsert, deletion] = ['08100500000008000461010600', '080c10050000000461', '080c1005000000']
  expect(encoded).toEqual([
    `0x04${items}`,
    `0x04${upsert}`,
    `0x04${deletion}`,
    `0x${items}`,
    `0x${upsert}`,
    `0x${deletion}`,
  ])
})
