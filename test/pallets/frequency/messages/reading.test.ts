import { utf8 } from '../../../../core'
import { createSchema } from '../../../support/schemas'
import { CID, CID_IN_BASE64, type Setup, setUp } from './setup'

let t: Setup
beforeEach(async () => void (t = await setUp()))

const page = (schemaId: number, request: object) =>
  t.chain.rpc('messages_getBySchemaId', schemaId, {
    from_block: 0,
    from_index: 0,
    to_block: 100,
    page_size: 10,
    ...request,
  })

const inBlock = (schemaId, schemaPayloadLocation, blockNumber) =>
  t.chain.apis.MessagesRuntimeApi.getMessagesBySchemaAndBlock({ schemaId, schemaPayloadLocation, blockNumber })

describe('the runtime API', () => {
  test('lists a block’s messages in the order of sending', () => {
    const texts = Array.from({ length: 20 }, (_, index) => `message ${index}`)
    const block = t.inOneBlock(...texts.map((text) => t.message(text)))
    expect(inBlock(t.onChain, 'OnChain', block).map(({ payload }) => payload)).toEqual(texts.map(utf8))
    expect(inBlock(t.onChain, 'OnChain', block - 1)).toEqual([])
  })

  test('trusts the payload location that it is given', () => {
    const blockNumber = t.inOneBlock(t.message('hello'))
    expect(inBlock(t.onChain, 'IPFS', blockNumber)).toEqual([
      { providerMsaId: 1n, index: 0, blockNumber, cid: utf8('b'), payloadLength: 0 },
    ])
    expect(inBlock(t.onChain, 'Itemized', blockNumber)).toEqual([])
    expect(inBlock(t.onChain, 'Paginated', blockNumber)).toEqual([])
  })

  test('looks schemas up', () => {
    const { getSchemaById } = t.chain.apis.MessagesRuntimeApi
    expect(getSchemaById({ schemaId: t.ipfs })).toMatchObject({ modelType: 'Parquet', payloadLocation: 'IPFS' })
    expect(getSchemaById({ schemaId: t.ipfs + 1 })).toBeUndefined()
  })
})

describe('messages_getBySchemaId', () => {
  test('gives on-chain payloads in hex, and leaves out what they lack', async () => {
    const block = t.inOneBlock(t.message('hi'), t.message(''))
    const common = { provider_msa_id: 1, block_number: block, msa_id: 1 }
    const content = [
      { ...common, index: 0, payload: '0x6869' },
      { ...common, index: 1, payload: '0x' },
    ]
    expect(await page(t.onChain, {})).toEqual({ content, has_next: false })
  })

  test('gives CIDs in base 32, however they were sent', async () => {
    const block = t.inOneBlock(t.message('first'), t.file(CID_IN_BASE64, { payloadLength: 0 }))
    const content = [{ provider_msa_id: 1, index: 1, block_number: block, cid: CID, payload_length: 0 }]
    expect(await page(t.ipfs, {})).toEqual({ content, has_next: false })
  })

  test('has nothing for a schema of stateful storage', async () => {
    const schemaId = createSchema(t.chain, { payloadLocation: 'Itemized' })
    expect(await page(schemaId, {})).toEqual({ content: [], has_next: false })
  })

  describe('with a, b and c in one block, none in the next, and d and e in the third', () => {
    let first: number
    beforeEach(() => {
      first = t.inOneBlock(t.file(), t.message('a'), t.file(), t.message('b'), t.message('c'))
      t.chain.produceBlock()
      t.inOneBlock(t.message('d'), t.message('e'))
    })

    test.each([
      { name: 'stops inside a block', size: 2, texts: 'ab', next: [0, 2] },
      { name: 'that ends a block points to the next block', size: 3, texts: 'abc', next: [1, 0] },
      { name: 'skips only in its first block, by position', index: 2, size: 2, texts: 'cd', next: [2, 1] },
      { name: 'may skip more than a block has', index: 9, size: 9, texts: 'de' },
      { name: 'leaves out the last block of the range', blocks: 2, size: 9, texts: 'abc' },
      { name: 'that ends the range has no next', size: 5, texts: 'abcde' },
      { name: 'that is full has a next while blocks remain', blocks: 4, size: 5, texts: 'abcde', next: [3, 0] },
    ])('a page $name', async ({ index = 0, blocks = 3, size, texts, next }) => {
      const request = { from_block: first, from_index: index, to_block: first + blocks, page_size: size }
      const { content, ...rest } = (await page(t.onChain, request)) as { content: { payload: string }[] }
      expect(content.map(({ payload }) => String.fromCharCode(Number(payload))).join('')).toBe(texts)
      expect(rest).toEqual(
        next ? { has_next: true, next_block: first + next[0], next_index: next[1] } : { has_next: false },
      )
    })
  })

  test('takes up to 10,000 messages from up to 50,000 blocks', async () => {
    t.inOneBlock(t.message('a'))
    expect(await page(t.onChain, { from_block: 1, to_block: 50_001, page_size: 10_000 })).toMatchObject({
      content: [{ payload: '0x61' }],
    })
  })

  test.each([{ page_size: 0 }, { page_size: 10_001 }, { from_block: 100 }, { from_block: 101 }, { to_block: 50_001 }])(
    'refuses %j before it looks at the schema',
    async (request) => {
      const error = { code: 1, message: expect.stringContaining('InvalidPaginationRequest') }
      await expect(page(t.ipfs + 1, request)).rejects.toMatchObject(error)
    },
  )

  test('refuses an unknown schema, and a request that lacks a field', async () => {
    await expect(page(t.ipfs + 1, {})).rejects.toMatchObject({
      code: 3,
      message: expect.stringContaining('InvalidSchemaId'),
    })
    await expect(page(t.onChain, { from_index: undefined })).rejects.toMatchObject({ code: -32602 })
  })
})
