import assetHub from '@polkadot/types-support/metadata/v15/asset-hub-polkadot-hex'
import polkadot from '@polkadot/types-support/metadata/v15/polkadot-hex'
import { cryptoReady, weight } from '../../../../core'
import { ParachainMessageQueue } from '../../../../pallets/frame/message-queue'
import { System } from '../../../../pallets/frame/system/release-1.13'
import { defineRuntime } from '../../../../runtime'
import { liveMetadata, outlineOf, ownMetadata } from '../../../support/real-metadata'
import { A, B, C, newQueues, wholePage } from './support'

const hex = (spaced: string) => `0x${spaced.replaceAll(' ', '')}`
const PARA_1 = '00 00 01000000'

describe('the layout', () => {
  test('a book and a page have FRAME’s bytes', async () => {
    const { chain, enqueue, service } = await newQueues()
    const { BookStateFor, Pages } = chain.query.MessageQueue
    enqueue(A, 'ab', 'c')
    expect(await chain.rpc('state_getStorage', BookStateFor.key(A))).toBe(
      hex(`00000000 01000000 01000000 01 ${PARA_1} ${PARA_1} 0200000000000000 0300000000000000`),
    )
    expect(await chain.rpc('state_getStorage', Pages.key(A, 0))).toBe(
      hex('02000000 03000000 00000000 00000000 07000000 34 02000000 00 6162 01000000 00 63'),
    )
    service(1)
    expect(await chain.rpc('state_getStorage', Pages.key(A, 0))).toBe(
      hex('01000000 01000000 01000000 07000000 07000000 34 02000000 01 6162 01000000 00 63'),
    )
    service(1)
    expect(await chain.rpc('state_getStorage', Pages.key(A, 0))).toBeNull()
    expect(await chain.rpc('state_getStorage', BookStateFor.key(A))).toBe(
      hex('01000000 01000000 00000000 00 0000000000000000 0000000000000000'),
    )
  })

  async function withRawPage(heap: string) {
    const queues = await newQueues({ serviceWeight: weight(10) })
    const { BookStateFor, Pages, ServiceHead } = queues.chain.query.MessageQueue
    await queues.chain.rpc('dev_setStorage', [
      [ServiceHead.key(), hex(PARA_1)],
      [BookStateFor.key(A), hex(`00000000 01000000 01000000 01 ${PARA_1} ${PARA_1} 0100000000000000 0200000000000000`)],
      [Pages.key(A, 0), hex(`01000000 02000000 00000000 00000000 00000000 1c ${heap}`)],
    ])
    return queues
  }

  test('a message that is written straight into storage runs in the next block', async () => {
    const { chain, takeRan } = await withRawPage('02000000 00 6869')
    chain.produceBlock()
    expect(takeRan()).toEqual(['hi'])
  })

  test.each(['ff000000 00 6869', '02000000 02 6869'])('the corrupt heap %s is passed over', async (heap) => {
    const { chain, enqueue, takeRan } = await withRawPage(heap)
    enqueue(A, wholePage('next'))
    chain.produceBlock()
    expect(takeRan()).toEqual([wholePage('next')])
  })

  test('the relay chain’s pallet has the metadata of Polkadot’s', async () => {
    const { definition } = await newQueues()
    expect(outlineOf(ownMetadata(definition), 'MessageQueue')).toEqual(
      outlineOf(liveMetadata(polkadot), 'MessageQueue'),
    )
  })

  test('a parachain’s has the metadata of Asset Hub’s', async () => {
    await cryptoReady()
    const definition = defineRuntime({ System: [0, System], MessageQueue: [1, ParachainMessageQueue] }).configure({
      version: { specName: 'para', specVersion: 1 },
      pallets: { MessageQueue: () => ({ heapSize: 40, maxStale: 2, processor: () => ({ success: true }) }) },
    })
    expect(outlineOf(ownMetadata(definition), 'MessageQueue')).toEqual(
      outlineOf(liveMetadata(assetHub), 'MessageQueue'),
    )
  })
})

describe('enqueueing', () => {
  test('a page is filled to its last byte before the next is begun', async () => {
    const { enqueue, footprint } = await newQueues()
    enqueue(A, 'x'.repeat(15), 'y'.repeat(15))
    expect(footprint(A)).toEqual({ pages: 1, readyPages: 1, messages: 2, bytes: 30 })
    enqueue(A, '')
    expect(footprint(A)).toEqual({ pages: 2, readyPages: 2, messages: 3, bytes: 30 })
    enqueue(B, 'x'.repeat(15), 'y'.repeat(16))
    expect(footprint(B).pages).toBe(2)
    expect(footprint(C)).toEqual({ pages: 0, readyPages: 0, messages: 0, bytes: 0 })
  })

  test('a message that no page can hold is refused', async () => {
    const { enqueue } = await newQueues()
    expect(() => enqueue(A, 'x'.repeat(36))).toThrow('36 bytes is over the limit of 35')
  })

  test('a queue joins the ring last, and once', async () => {
    const { enqueue, ring, service } = await newQueues()
    enqueue(B, 'b', 'b')
    enqueue(A, 'a')
    enqueue(B, wholePage('b'))
    expect(ring()).toBe('BA')
    service(1)
    enqueue(C, 'c')
    expect(ring()).toBe('ABC')
  })

  test('a change is reported once for a batch, and once for each turn that processes something', async () => {
    const { enqueue, service, changes } = await newQueues()
    enqueue(A, 'a', 'bb', 'ccc')
    service(2)
    service(1)
    expect(changes).toEqual([
      ['A', 3, 6],
      ['A', 1, 3],
      ['A', 0, 0],
    ])
  })
})

describe('sweeping', () => {
  test.each([
    [A, 'BC'],
    [B, 'AC'],
    [C, 'AB'],
  ])('a swept queue leaves the ring from any place', async (origin, left) => {
    const { enqueue, sweep, ring, service } = await newQueues()
    enqueue(A, 'A')
    enqueue(B, 'B')
    enqueue(C, 'C')
    sweep(origin)
    expect(ring()).toBe(left)
    expect(service(9).ran.join('')).toBe(left)
  })

  test('its messages stay, can be run by hand, and do not hold up new ones', async () => {
    const { enqueue, sweep, ring, service, footprint, execute } = await newQueues()
    enqueue(A, 'old')
    sweep(A)
    expect(ring()).toBe('')
    expect(footprint(A)).toEqual({ pages: 1, readyPages: 0, messages: 1, bytes: 3 })
    enqueue(A, 'new')
    expect(service(9).ran).toEqual(['new'])
    expect(execute(A, 0, 0, 1).error).toBeUndefined()
  })

  test('sweeping an unknown queue writes nothing', async () => {
    const { chain, sweep } = await newQueues()
    sweep(A)
    expect(chain.query.MessageQueue.BookStateFor.entries()).toEqual([])
  })
})

describe('the check of the state', () => {
  const book =
    (changes) =>
    ({ BookStateFor }) =>
      BookStateFor.set(A, { ...BookStateFor.get(A), ...changes })
  test.each([
    ['begins after its end', book({ begin: 2 })],
    ['in the ring just while it is ready', book({ readyNeighbours: undefined })],
    ['miscounts its pages', book({ count: 2 })],
    ['book miscounts its messages', book({ messageCount: 2n })],
    ['miscounts its bytes', book({ size: 9n })],
    ['ring of ready queues is broken', book({ readyNeighbours: { prev: A, next: B } })],
    ['cannot be reached', ({ ServiceHead }) => ServiceHead.remove()],
    ['ready page is missing', ({ Pages }) => Pages.remove(A, 0)],
    ['page miscounts', ({ Pages }) => Pages.set(A, 0, { ...Pages.get(A, 0), remaining: 2 })],
    ['over the heap size', ({ Pages }) => Pages.set(A, 0, { ...Pages.get(A, 0), heap: new Uint8Array(41) })],
  ])('finds “%s”', async (fault, spoil) => {
    const { chain, enqueue } = await newQueues()
    enqueue(A, 'a')
    enqueue(B, 'b')
    chain.edit(({ storage }) => spoil(storage.MessageQueue))
    expect(() => chain.tryState()).toThrow(fault)
  })
})
