import { privateKeyToAccount } from 'viem/accounts'
import { bob } from '../../../../..'
import { encode, ethereumKey, toHex, utf8 } from '../../../../../core'
import { payloadFormats } from '../../../../../pallets/frequency/stateful-storage/typed-payloads'
import { names } from '../../../../support'
import { failure } from '../../../../support/funds'
import { prove } from '../../../../support/intents'
import { add, remove } from '../setup'
import { hashOf, item, pageHeader, type Setup, setUp } from './setup'

const FORMATS = payloadFormats({ maxItemActions: 5, maxItemBytes: 1024, maxPaginatedPageBytes: 1024 })
const SECRET = `0x${'17'.repeat(32)}` as const

const page = (t: Setup, more = {}) => ({
  schemaId: t.pages.first,
  pageId: 3,
  targetHash: 0,
  expiration: 99,
  payload: utf8('a'),
  ...more,
})

test('an Ethereum wallet signs all three payloads as typed data', async () => {
  const t = setUp(ethereumKey(SECRET))
  const domain = { name: 'Frequency', version: '1', chainId: 420_420_420, verifyingContract: `0x${'cc'.repeat(20)}` }
  const members = (list: string) =>
    list.split(',').map((member) => ({ type: member.split(' ')[0], name: member.split(' ')[1] }))
  const types = {
    ItemizedSignaturePayloadV2: members('uint16 schemaId,uint32 targetHash,uint32 expiration,ItemAction[] actions'),
    ItemAction: members('string actionType,bytes data,uint16 index'),
    PaginatedUpsertSignaturePayloadV2: members(
      'uint16 schemaId,uint16 pageId,uint32 targetHash,uint32 expiration,bytes payload',
    ),
    PaginatedDeleteSignaturePayloadV2: members('uint16 schemaId,uint16 pageId,uint32 targetHash,uint32 expiration'),
  }
  async function send(name: string, primaryType: string, payload, shown = {}) {
    const value = await privateKeyToAccount(SECRET).signTypedData({
      domain,
      types,
      primaryType,
      message: { ...payload, ...shown },
    } as never)
    return names(
      t.run(
        t.chain.tx.StatefulStorage[name]({ delegatorKey: t.user.id, proof: { type: 'Ecdsa', value }, payload }),
        bob,
      ),
    )
  }

  expect(
    await send('upsertPageWithSignatureV2', 'PaginatedUpsertSignaturePayloadV2', page(t), {
      payload: toHex(utf8('a')),
    }),
  ).toEqual(['StatefulStorage.PaginatedPageUpdated'])
  const written = page(t, { targetHash: hashOf(pageHeader(1, t.pages.first), 'a') })
  expect(await send('deletePageWithSignatureV2', 'PaginatedDeleteSignaturePayloadV2', written)).toEqual([
    'StatefulStorage.PaginatedPageDeleted',
  ])

  t.run(t.apply([add('a'), add('b')]))
  const targetHash = hashOf(pageHeader(1), Buffer.concat([item(t.items.first, 'a'), item(t.items.first, 'b')]))
  const change = { schemaId: t.items.first, targetHash, expiration: 99, actions: [add('c'), remove(1)] }
  const actions = [
    { actionType: 'Add', data: '0x63', index: 0 },
    { actionType: 'Delete', data: '0x', index: 1 },
  ]
  expect(await send('applyItemActionsWithSignatureV2', 'ItemizedSignaturePayloadV2', change, { actions })).toEqual([
    'StatefulStorage.ItemizedPageUpdated',
  ])
})

describe('a signed payload', () => {
  let t: Setup
  beforeEach(() => void (t = setUp()))
  const upsert = (payload, proof = prove(t.user, FORMATS.Upsert, payload), delegatorKey = t.user.id) =>
    t.run(t.chain.tx.StatefulStorage.upsertPageWithSignatureV2({ delegatorKey, proof, payload }), bob)

  test('may be signed in tags or bare', () => {
    expect(upsert(page(t)).error).toBeUndefined()
    const other = page(t, { pageId: 4 })
    expect(upsert(other, t.user.sign(encode(FORMATS.Upsert.scale, other))).error).toBeUndefined()
  })

  test('is checked for its expiration, signature and MSA before its schema', () => {
    const unknown = page(t, { schemaId: t.pages.intentId })
    const inBlocks = (blocks: number) => ({ ...unknown, expiration: t.chain.head.number + 1 + blocks })
    const forged = prove(bob, FORMATS.Upsert, unknown)
    expect(failure(upsert(inBlocks(0)))).toBe('StatefulStorage.ProofHasExpired')
    expect(failure(upsert(inBlocks(28_800)))).toBe('StatefulStorage.ProofNotYetValid')
    expect(failure(upsert(unknown, forged))).toBe('StatefulStorage.InvalidSignature')
    expect(failure(upsert(unknown, forged, bob.id))).toBe('StatefulStorage.InvalidMessageSourceAccount')
    expect(failure(upsert(inBlocks(28_799)))).toBe('StatefulStorage.InvalidSchemaId')
    expect(failure(upsert(page(t, { schemaId: t.items.first })))).toBe('StatefulStorage.PayloadLocationMismatch')
  })
})
