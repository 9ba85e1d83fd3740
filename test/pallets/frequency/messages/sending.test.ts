import { ROOT } from '../../../..'
import { utf8 } from '../../../../core'
import { funded, names } from '../../../support'
import { newDelegator, newMsa } from '../../../support/msa'
import { createSchema } from '../../../support/schemas'
import { announced } from '../../../support/weights'
import { CID, CID_BYTES, CID_IN_BASE64, type Setup, setUp } from './setup'

let t: Setup
beforeEach(async () => void (t = await setUp()))

const stored = () => t.chain.query.Messages.MessagesV2.entries()
const errorOf = (call, sender = t.provider.id) => t.chain.dispatch(sender, call).error

describe('an on-chain message', () => {
  test('is from the sender’s own MSA unless it names another', () => {
    const { block } = t.chain.submit(t.provider, t.message('hello'))
    const { msaId } = t.provider
    expect(stored()).toEqual([[[block.number, t.onChain, 0], { payload: utf8('hello'), providerMsaId: msaId, msaId }]])
  })

  test('can come from an MSA that is no provider', () => {
    expect(errorOf(t.message('hello'), newMsa(t.chain, 'User').id)).toBeUndefined()
  })

  test('can be for a delegator that granted the schema', () => {
    const { msaId } = newDelegator(t.chain, 'User', t.provider, [t.onChain])
    const block = t.inOneBlock(t.message('hello', { onBehalfOf: msaId }))
    expect(t.chain.query.Messages.MessagesV2(block, t.onChain, 0)).toMatchObject({
      providerMsaId: t.provider.msaId,
      msaId,
    })
  })

  test('cannot be for an MSA that granted another schema, an unknown one, MSA 0 or the sender itself', () => {
    const { msaId } = newDelegator(t.chain, 'User', t.provider, [t.ipfs])
    for (const onBehalfOf of [msaId, 99n, 0n, t.provider.msaId]) {
      expect(errorOf(t.message('hello', { onBehalfOf }))).toBe('Messages.UnAuthorizedDelegate')
    }
    expect(stored()).toEqual([])
  })

  test('is still taken in the block that revokes the delegation, and not after it', () => {
    const { msaId } = newDelegator(t.chain, 'User', t.provider, [t.onChain])
    const message = t.message('hello', { onBehalfOf: msaId })
    t.inOneBlock(t.chain.tx.Msa.revokeDelegationByProvider({ delegator: msaId }), message)
    expect(errorOf(message)).toBe('Messages.UnAuthorizedDelegate')
    expect(stored()).toHaveLength(1)
  })

  test('has from 0 to 3072 bytes, and a longer one fails in a block', () => {
    expect(t.chain.constants.Messages.MessagesMaxPayloadSizeBytes).toBe(3072)
    expect(errorOf(t.message(''))).toBeUndefined()
    expect(errorOf(t.message('m'.repeat(3072)))).toBeUndefined()
    const { error } = t.chain.submit(t.provider, t.message('m'.repeat(3073)))
    expect(error).toBe('Messages.ExceedsMaxMessagePayloadSizeBytes')
  })
})

describe('a message on IPFS', () => {
  test.each([CID, CID_IN_BASE64])('stores the bytes of %s with the file’s length, and no author', (cid) => {
    const { block } = t.chain.submit(t.provider, t.file(cid))
    const payload = Uint8Array.of(36 << 2, ...CID_BYTES, 0xb0, 0x04, 0, 0)
    expect(stored()).toEqual([[[block.number, t.ipfs, 0], { payload, providerMsaId: t.provider.msaId }]])
  })

  test('keeps bytes that follow the CID, up to the payload limit', () => {
    const ofLength = (length: number) =>
      t.file(
        `f${Buffer.from(CID_BYTES)
          .toString('hex')
          .padEnd(2 * length, '0')}`,
      )
    expect(errorOf(ofLength(3072 - 2 - 4))).toBeUndefined()
    expect(errorOf(ofLength(3072 - 2 - 3))).toBe('Messages.ExceedsMaxMessagePayloadSizeBytes')
  })
})

test('faults are found in the order of CID, size, schema, location, sender and delegation', () => {
  const stranger = funded(t.chain, 'Stranger').id
  const paginated = createSchema(t.chain, { payloadLocation: 'Paginated' })
  const [schemaId, onBehalfOf] = [paginated + 1, 99n]
  const faults = [
    [t.file('foo', { schemaId }), 'InvalidCid'],
    [t.file('QmYzm8KGxRHr7nGn5g5Z9Zv9r8nN5WNn7Ajya6x7RxmAB1', { schemaId }), 'UnsupportedCidVersion'],
    [t.message('m'.repeat(3073), { schemaId }), 'ExceedsMaxMessagePayloadSizeBytes'],
    [t.file(CID, { schemaId }), 'InvalidSchemaId'],
    [t.message('m', { schemaId }), 'InvalidSchemaId'],
    [t.file(CID, { schemaId: t.onChain }), 'InvalidPayloadLocation'],
    [t.message('m', { schemaId: t.ipfs }), 'InvalidPayloadLocation'],
    [t.message('m', { schemaId: paginated }), 'InvalidPayloadLocation'],
    [t.file(), 'InvalidMessageSourceAccount'],
    [t.message('m', { onBehalfOf }), 'InvalidMessageSourceAccount'],
  ]
  expect(faults.map(([call]) => errorOf(call, stranger))).toEqual(faults.map(([, error]) => `Messages.${error}`))
  expect(stored()).toEqual([])
})

test('root cannot send a message', () => {
  for (const call of [t.message('m'), t.file('foo')]) expect(t.chain.dispatch(ROOT, call).error).toBe('BadOrigin')
})

test('a block numbers its messages across schemas, and only the first that succeeds emits an event', () => {
  for (const call of [t.file('foo'), t.message('a'), t.file(), t.message('b')]) t.chain.send(t.provider, call)
  const { number, receipts } = t.chain.produceBlock()
  expect(receipts.map((receipt) => names(receipt).includes('Messages.MessagesInBlock'))).toEqual([
    false,
    true,
    false,
    false,
  ])
  const keys = stored().map(([keys]) => keys)
  expect(keys.sort((left, right) => left[2] - right[2])).toEqual([
    [number, t.onChain, 0],
    [number, t.ipfs, 1],
    [number, t.onChain, 2],
  ])
  expect(t.chain.query.Messages.BlockMessageIndex()).toBe(3)
})

test('each block starts again at index 0', () => {
  t.inOneBlock(t.message('a'), t.message('b'))
  const receipt = t.chain.submit(t.provider, t.message('c'))
  expect(names(receipt)).toContain('Messages.MessagesInBlock')
  expect(t.chain.query.Messages.MessagesV2(receipt.block.number, t.onChain, 0)?.payload).toEqual(utf8('c'))
  t.chain.produceBlock()
  expect(t.chain.query.Messages.BlockMessageIndex()).toBe(0)
})

test('an on-chain message weighs by its size, and one on IPFS does not', () => {
  const timeOf = (call) => announced(t.chain, call).weight.refTime
  const fileOf = (payloadLength) => ({ ...t.file(), args: { ...t.file().args, payloadLength } })
  expect(timeOf(t.message('m'.repeat(1000)))).toBeGreaterThan(timeOf(t.message('m')))
  expect(timeOf(fileOf(1000))).toBe(timeOf(fileOf(1)))
})
