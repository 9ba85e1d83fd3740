import { utf8 } from '../../../../../core'
import { names } from '../../../../support'
import { type FrequencyV2, newFrequencyV2 } from '../../../../support/frequency-v2'
import { failure } from '../../../../support/funds'
import { keepIdsApart, newDelegator, newIntent, newSchema, UNKNOWN_ID } from '../../../../support/intents'
import { type MsaKey, newProvider } from '../../../../support/msa'
import { succeeded } from '../../../../support/receipts'
import { CID, CID_BYTES, CID_IN_BASE64 } from '../setup'

let chain: FrequencyV2
let provider: MsaKey
let [intentId, first, second, ipfsIntent, ipfs] = [0, 0, 0, 0, 0]
beforeEach(async () => {
  chain = await newFrequencyV2()
  keepIdsApart(chain)
  provider = newProvider(chain)
  intentId = newIntent(chain)
  first = newSchema(chain, intentId)
  second = newSchema(chain, intentId)
  ipfsIntent = newIntent(chain, 'IPFS')
  ipfs = newSchema(chain, ipfsIntent)
})

const message = (text: string, more = {}) =>
  chain.tx.Messages.addOnchainMessage({ schemaId: first, payload: utf8(text), ...more })
const file = (cid = CID, more = {}) =>
  chain.tx.Messages.addIpfsMessage({ schemaId: ipfs, cid: utf8(cid), payloadLength: 1200, ...more })
const send = (call) => chain.dispatch(provider.id, call)
const inOneBlock = (...calls) => succeeded(send(chain.tx.Utility.batchAll({ calls }))).block.number
const range = (fromBlock: number, more = {}) => ({
  fromBlock,
  fromIndex: 0,
  toBlock: fromBlock + 10,
  pageSize: 100,
  ...more,
})
const pageOf = (pagination, id = intentId) =>
  chain.apis.MessagesRuntimeApi.getMessagesByIntentId({ intentId: id, pagination })

describe('a message', () => {
  test('is kept under its intent, with its schema', () => {
    const receipt = send(message('hello', { schemaId: second }))
    expect(names(receipt)).toEqual(['Messages.MessagesInBlock'])
    expect(chain.query.Messages.MessagesV3(receipt.block.number, intentId, 0)).toEqual({
      payload: utf8('hello'),
      providerMsaId: 1n,
      msaId: 1n,
      schemaId: second,
    })
  })

  test('for another MSA needs a delegation of the intent, which covers all its schemas', () => {
    const user = newDelegator(chain, 'User', provider, [intentId])
    for (const schemaId of [first, second])
      expect(send(message('a', { schemaId, onBehalfOf: user.msaId })).error).toBeUndefined()
    chain.edit(({ storage }) => storage.Schemas.CurrentIntentIdentifierMaximum.set(30_000))
    const mistaken = newDelegator(chain, 'Mistaken', provider, [first])
    expect(failure(send(message('a', { onBehalfOf: mistaken.msaId })))).toBe('Messages.UnAuthorizedDelegate')
  })

  test('names a schema of the right location, not an intent', () => {
    expect(failure(send(message('a', { schemaId: intentId })))).toBe('Messages.InvalidSchemaId')
    expect(failure(send(message('a', { schemaId: ipfs })))).toBe('Messages.InvalidPayloadLocation')
    expect(failure(send(file(CID, { schemaId: first })))).toBe('Messages.InvalidPayloadLocation')
  })

  test('can be in a schema of any status', () => {
    chain.edit(({ storage }) =>
      storage.Schemas.SchemaInfos.mutate(first, (info) => void (info!.status = 'Unsupported')),
    )
    expect(send(message('a')).error).toBeUndefined()
  })

  test.each([
    ['SHA2-256', 'bagaaierasords4njcts6vs7qvdjfcvgnume4hqohf65zsfguprqphs3icwea', undefined],
    ['BLAKE3', 'bafkr4ihn4xalcdzoyslzy2nvf5q6il7vwqjvdhhatpqpctijrxh6l5xzru', undefined],
    ['version 0 behind a prefix', `f1220${'ab'.repeat(32)}`, undefined],
    ['SHA2-512', `f01551340${'ab'.repeat(64)}`, 'Messages.InvalidCid'],
    ['version 0', 'Qmxxx', 'Messages.UnsupportedCidVersion'],
  ])('with a CID of %s', (_, cid, error) => expect(send(file(cid)).error).toBe(error))
})

describe('reading by intent', () => {
  const request = (from_block: number, more = {}) => ({
    from_block,
    from_index: 0,
    to_block: from_block + 1,
    page_size: 9,
    ...more,
  })

  test('gives the messages of all its schemas, in JSON without the fields that they lack', async () => {
    const block = inOneBlock(message('a'), file(CID_IN_BASE64), message('b', { schemaId: second }))
    const common = { provider_msa_id: 1, block_number: block }
    expect(await chain.rpc('messages_getByIntentId', intentId, request(block))).toEqual({
      content: [
        { ...common, index: 0, msa_id: 1, payload: '0x61', schema_id: first },
        { ...common, index: 2, msa_id: 1, payload: '0x62', schema_id: second },
      ],
      has_next: false,
    })
    expect(await chain.rpc('messages_getByIntentId', ipfsIntent, request(block))).toEqual({
      content: [{ ...common, index: 1, cid: CID, payload_length: 1200, schema_id: ipfs }],
      has_next: false,
    })
  })

  test('is an error in RPC, and an empty page in the runtime API, for a bad range or intent', async () => {
    const block = inOneBlock(message('a'))
    const ask = (id: number, more = {}) => chain.rpc('messages_getByIntentId', id, request(block, more))
    await expect(ask(UNKNOWN_ID, { page_size: 0 })).rejects.toMatchObject({ code: 1 })
    await expect(ask(first)).rejects.toMatchObject({ code: 4, message: expect.stringContaining('InvalidIntentId') })
    for (const page of [pageOf(range(block, { pageSize: 10_001 })), pageOf(range(block), first)])
      expect(page).toEqual({ content: [], hasNext: false })
  })

  // The release skips `from_index - 1` messages, and counts `next_index` from the first that it gives.
  test.each([
    [0, 2, 'ab', 0, 2],
    [1, 2, 'ab', 0, 2],
    [2, 2, 'bc', 0, 2],
    [3, 2, 'cd', 0, 2],
    [0, 4, 'abcd', 1, 0],
    [4, 2, 'de', 1, 1],
    [9, 2, 'ef', 2, 0],
  ])('from index %i, a page of %i is %s', (fromIndex, pageSize, text, blocksOn, nextIndex) => {
    const block = inOneBlock(...[...'abcd'].map((each) => message(each)))
    inOneBlock(message('e'), message('f'))
    const { content, ...next } = pageOf(range(block, { fromIndex, pageSize }))
    expect(Buffer.concat(content.map(({ payload }) => payload!)).toString()).toBe(text)
    expect(next).toEqual({ hasNext: true, nextBlock: block + blocksOn, nextIndex })
  })
})

test('the deprecated reading by schema gives the whole intent, in the old form', () => {
  const blockNumber = inOneBlock(message('a'), message('b', { schemaId: second }), file())
  const read = (schemaId: number, schemaPayloadLocation) =>
    chain.apis.MessagesRuntimeApi.getMessagesBySchemaAndBlock({ schemaId, schemaPayloadLocation, blockNumber })
  const common = { providerMsaId: 1n, msaId: 1n, blockNumber }
  expect(read(first, 'OnChain')).toEqual([
    { ...common, index: 0, payload: utf8('a') },
    { ...common, index: 1, payload: utf8('b') },
  ])
  expect(read(first, 'IPFS')[0]).toEqual({ ...common, index: 0, cid: utf8('b'), payloadLength: 0 })
  expect(read(ipfs, 'OnChain')[0]!.payload!.subarray(1, -4)).toEqual(CID_BYTES)
  expect([read(intentId, 'OnChain'), read(first, 'Itemized')]).toEqual([[], []])
})
