import { blake2AsHex } from '@polkadot/util-crypto'
import { alice, createChain, ROOT } from '../../../..'
import { bool, Call, signed, utf8, weight } from '../../../../core'
import { messageQueue } from '../../../../pallets/frame/message-queue'
import { System } from '../../../../pallets/frame/system/release-1.13'
import { definePallet, defineRuntime } from '../../../../runtime'
import { A, FREE, newQueues, wholePage } from './support'

describe('an overweight message', () => {
  test('is passed over and kept, with an event that says where', async () => {
    const { enqueue, service, footprint, ring } = await newQueues()
    enqueue(A, wholePage('a'), 'b', 'w9', 'c')
    const { ran, events } = service(8)
    expect(ran).toEqual([wholePage('a'), 'b', 'c'])
    expect(events[2]).toEqual([
      'OverweightEnqueued',
      { id: blake2AsHex('w9'), origin: A, pageIndex: 1, messageIndex: 1 },
    ])
    expect(footprint(A)).toEqual({ pages: 1, readyPages: 0, messages: 1, bytes: 2 })
    expect(ring()).toBe('')
    expect(service(99).ran).toEqual([])
  })

  test('runs once for whoever offers the weight, and the last one takes its page away', async () => {
    const { chain, enqueue, service, execute, changes } = await newQueues()
    enqueue(A, 'w8', 'w9')
    service(5)
    expect(execute(A, 0, 1, 8).error).toBe('MessageQueue.InsufficientWeight')
    expect(execute(A, 0, 1, 9).event('MessageQueue.Processed')).toMatchObject({
      id: blake2AsHex('w9'),
      weightUsed: weight(9),
    })
    expect(execute(A, 0, 1, 9).error).toBe('MessageQueue.AlreadyProcessed')
    expect(execute(A, 0, 2, 9).error).toBe('MessageQueue.NoMessage')
    expect(execute(A, 0, 0, 9).error).toBeUndefined()
    expect(execute(A, 0, 0, 9).error).toBe('MessageQueue.NoPage')
    expect(changes).toEqual([
      ['A', 2, 4],
      ['A', 1, 2],
      ['A', 0, 0],
    ])
    chain.tryState()
  })

  test('can run while its page is still ready, but a message that waits cannot', async () => {
    const { enqueue, service, execute } = await newQueues()
    enqueue(A, 'w9', 'a', 'b', wholePage('c'))
    expect(execute(A, 0, 0, 9).error).toBe('MessageQueue.Queued')
    service(1)
    expect(execute(A, 0, 2, 9).error).toBe('MessageQueue.Queued')
    expect(execute(A, 1, 0, 9).error).toBe('MessageQueue.Queued')
    expect(execute(A, 0, 0, 9).error).toBeUndefined()
    expect(service(9).ran).toEqual(['b', wholePage('c')])
  })

  test('that empties the only ready page leaves a queue that still takes messages', async () => {
    const { enqueue, service, execute, ring } = await newQueues({
      weights: { ...FREE, servicePageItem: () => ({ time: 10 }) },
    })
    enqueue(A, 'w9')
    service(15)
    expect(ring()).toBe('A')
    expect(execute(A, 0, 0, 9).error).toBeUndefined()
    expect(ring()).toBe('')
    enqueue(A, 'a')
    expect(service(15).ran).toEqual(['a'])
  })

  test('may add to its own queue', async () => {
    const { enqueue, service, execute, effects } = await newQueues()
    effects['w9'] = ({ MessageQueue }) => MessageQueue.queues.enqueue(A, [utf8('added')])
    enqueue(A, 'w9')
    service(1)
    execute(A, 0, 0, 9)
    expect(service(1).ran).toEqual(['added'])
  })

  test('does not run while its queue is paused', async () => {
    const { enqueue, service, execute, paused } = await newQueues()
    enqueue(A, 'w9')
    service(1)
    paused.add('A')
    expect(execute(A, 0, 0, 9).error).toBe('MessageQueue.QueuePaused')
  })

  test.each([
    ['Yield', 'MessageQueue.TemporarilyUnprocessable', 1],
    ['StackLimitReached', 'MessageQueue.TemporarilyUnprocessable', 1],
    ['Corrupt', undefined, 0],
  ])('that ends in %s gives %s and leaves %d stored', async (text, error, messages) => {
    const { enqueue, service, execute, footprint } = await newQueues()
    enqueue(A, `w9 ${text}`)
    service(1)
    expect(execute(A, 0, 0, 9).error).toBe(error)
    expect(footprint(A).messages).toBe(messages)
  })
})

describe('reaping', () => {
  async function withStalePages(count: number) {
    const queues = await newQueues()
    queues.enqueue(A, ...Array<string>(count).fill(wholePage('w9')))
    queues.service(1)
    return queues
  }

  test('a ready page, a missing one, and stale ones within the limit cannot be reaped', async () => {
    const { enqueue, reap, execute } = await withStalePages(3)
    execute(A, 1, 0, 9)
    enqueue(A, 'ready')
    expect([0, 1, 3, 4].map((page) => reap(A, page).error)).toEqual(
      ['NotReapable', 'NoPage', 'NotReapable', 'NotReapable'].map((error) => `MessageQueue.${error}`),
    )
  })

  test('one page over the limit, the square of the limit is spared', async () => {
    const { enqueue, service, reap } = await withStalePages(3)
    enqueue(A, 'a')
    service(1)
    expect(reap(A, 0).error).toBe('MessageQueue.NotReapable')
    enqueue(A, 'a')
    service(1)
    expect(reap(A, 1).error).toBe('MessageQueue.NotReapable')
    expect(reap(A, 0).error).toBeUndefined()
  })

  test('far over the limit, only the limit is spared, and reaped messages leave the counts', async () => {
    const { chain, reap, footprint, changes } = await withStalePages(8)
    expect(reap(A, 6).error).toBe('MessageQueue.NotReapable')
    expect(reap(A, 5).event('MessageQueue.PageReaped')).toEqual({ origin: A, index: 5 })
    expect(footprint(A)).toEqual({ pages: 7, readyPages: 0, messages: 7, bytes: 7 * 35 })
    expect(changes.at(-1)).toEqual(['A', 7, 7 * 35])
    chain.tryState()
  })
})

describe('on a chain whose messages are calls', () => {
  const Caller = definePallet('Caller', { doc: 'Runs a message as Alice’s call.' }).implement(({ runtime }) => ({
    provides: { run: (message) => runtime.dispatch(signed(alice.id), runtime.decode(Call, message)) },
  }))

  async function newChain() {
    const errors: unknown[] = []
    const layout = { System: [0, System], Queue: [1, messageQueue(bool)], Caller: [2, Caller] } as const
    const definition = defineRuntime(layout).configure({
      version: { specName: 'calls', specVersion: 1 },
      pallets: {
        Queue: ({ Caller }) => ({
          heapSize: 100,
          maxStale: 2,
          serviceWeight: weight(1e10, 1e6),
          processor(message, _origin, meter) {
            meter.consume(weight(7))
            errors.push(Caller.run(message).error)
            return { success: true }
          },
        }),
      },
    })
    const chain = await createChain(definition)
    const enqueue = (...calls) =>
      chain.edit(({ pallets }) =>
        pallets.Queue.queues.enqueue(
          false,
          calls.map((call) => chain.encode(Call, call)),
        ),
      )
    const reap = chain.tx.Queue.reapPage({ messageOrigin: false, pageIndex: 0 })
    const execute = (index = 0) =>
      chain.tx.Queue.executeOverweight({ messageOrigin: false, page: 0, index, weightLimit: weight(1000) })
    return { chain, errors, enqueue, reap, execute }
  }

  test('a message cannot reap or execute, whether it runs in its turn or by hand', async () => {
    const { chain, errors, enqueue, reap, execute } = await newChain()
    enqueue(execute())
    chain.edit(({ pallets }) => pallets.Queue.queues.sweep(false))
    enqueue(reap, execute())
    expect(chain.dispatch(alice.id, execute()).error).toBeUndefined()
    expect(errors).toEqual(Array(3).fill('Queue.RecursiveDisallowed'))
  })

  test('both calls need a signer', async () => {
    const { chain, reap, execute } = await newChain()
    expect([reap, execute()].map((call) => chain.dispatch(ROOT, call).error)).toEqual(['BadOrigin', 'BadOrigin'])
  })

  test('executing costs what the message used, and less when the page goes', async () => {
    const { chain, enqueue, reap, execute } = await newChain()
    enqueue(reap, reap)
    chain.edit(({ pallets }) => {
      pallets.Queue.queues.sweep(false)
      pallets.System.accounts.addProvider(alice.id)
    })
    const cost = (index) => chain.submit(alice, execute(index)).event('System.ExtrinsicSuccess').dispatchInfo.weight
    const [baseExtrinsic, database] = [107_074_000, 2 * 25_000_000 + 2 * 100_000_000]
    expect(cost(0)).toEqual(weight(baseExtrinsic + database + 80_338_000 + 7, 69_049))
    expect(cost(1)).toEqual(weight(baseExtrinsic + database + 68_347_000 + 7, 69_049))
  })
})
