import { blake2AsHex } from '@polkadot/util-crypto'
import fc from 'fast-check'
import { alice } from '../../../..'
import { utf8, weight, ZERO_HASH } from '../../../../core'
import { WeightMeter } from '../../../../runtime/parachains'
import { seeded } from '../../../support/arbitrary'
import { A, B, C, FREE, newQueues, wholePage } from './support'

describe('order', () => {
  test('a queue runs its messages in order, across pages and turns', async () => {
    const { enqueue, service, footprint } = await newQueues()
    enqueue(A, 'one', 'two', wholePage('three'), 'four')
    expect(service(1)).toMatchObject({ ran: ['one'], used: 1 })
    expect(service(2)).toMatchObject({ ran: ['two', wholePage('three')], used: 2 })
    expect(footprint(A)).toEqual({ pages: 1, readyPages: 1, messages: 1, bytes: 4 })
    expect(service(9)).toMatchObject({ ran: ['four'], used: 1 })
  })

  test('each turn starts at the next queue, and empties it before it goes on', async () => {
    const { enqueue, service, ring } = await newQueues()
    enqueue(A, 'a1', 'a2', 'a3')
    enqueue(B, 'b1', 'b2', 'b3')
    enqueue(C, 'c1')
    expect(service(2).ran).toEqual(['a1', 'a2'])
    expect(service(2).ran).toEqual(['b1', 'b2'])
    expect(service(2).ran).toEqual(['c1', 'a3'])
    expect(ring()).toBe('B')
  })

  test('a message that does not fit in what is left holds up only its own queue', async () => {
    const { enqueue, service } = await newQueues()
    enqueue(A, 'w3', 'w4', 'a')
    enqueue(B, 'b')
    expect(service(5).ran).toEqual(['w3', 'b'])
    expect(service(5).ran).toEqual(['w4', 'a'])
  })

  test('a paused queue keeps its messages and its place while the others run', async () => {
    const { enqueue, service, paused, ring } = await newQueues()
    paused.add('A')
    enqueue(A, 'a')
    enqueue(B, 'b')
    expect(service(9).ran).toEqual(['b'])
    expect(ring()).toBe('A')
    paused.clear()
    expect(service(9).ran).toEqual(['a'])
  })

  test('a message that yields is tried again later, with no event', async () => {
    const { enqueue, service, yielding } = await newQueues()
    yielding.add('A').add('B')
    enqueue(A, 'a1', 'a2')
    enqueue(B, 'b')
    expect(service(9)).toEqual({ ran: [], events: [], used: 0 })
    yielding.delete('A')
    expect(service(9).ran).toEqual(['a1', 'a2'])
  })

  test('a yielding queue gets another try in the same turn once another has made progress', async () => {
    const { enqueue, service, yielding, effects } = await newQueues()
    yielding.add('A')
    effects['b'] = () => yielding.clear()
    enqueue(A, 'a')
    enqueue(B, 'b')
    expect(service(9).ran).toEqual(['b', 'a'])
  })

  test('a turn ends when one queue had only overweight messages and the other is paused', async () => {
    const { enqueue, service, paused, ring } = await newQueues()
    paused.add('B')
    enqueue(A, 'w99')
    enqueue(B, 'b')
    service(9)
    expect(ring()).toBe('B')
  })
})

describe('outcomes', () => {
  test('a message that ran is reported by its hash, with its weight and success', async () => {
    const { enqueue, service } = await newQueues()
    enqueue(A, 'w3', 'fails')
    expect(service(9).events).toEqual([
      ['Processed', { id: blake2AsHex('w3'), origin: A, weightUsed: weight(3), success: true }],
      ['Processed', { id: blake2AsHex('fails'), origin: A, weightUsed: weight(1), success: false }],
    ])
  })

  test('the processor is given the hash, and may name the message otherwise', async () => {
    const processor = jest.fn(() => ({ success: true, id: ZERO_HASH }))
    const { enqueue, service } = await newQueues({ processor })
    enqueue(A, 'a')
    expect(service(9).events[0][1].id).toBe(ZERO_HASH)
    expect(processor).toHaveBeenCalledWith(utf8('a'), A, expect.any(WeightMeter), blake2AsHex('a'))
  })

  test.each(['BadFormat', 'Corrupt', 'Unsupported', 'StackLimitReached'])(
    'after %s the message is dropped and the queue goes on',
    async (type) => {
      const { enqueue, service, footprint } = await newQueues()
      enqueue(A, type, 'next')
      const { events, ran } = service(9)
      expect(events[0]).toEqual(['ProcessingFailed', { id: blake2AsHex(type), origin: A, error: { type } }])
      expect(ran).toEqual(['next'])
      expect(footprint(A).messages).toBe(0)
    },
  )

  test.each([
    ['Corrupt', 0],
    ['Yield', 0],
    ['fails', 1],
  ])('after %s, %d of the message’s writes stay', async (text, nonce) => {
    const { chain, enqueue, service, effects } = await newQueues()
    effects[text] = ({ System }) => System.accounts.incrementNonce(alice.id)
    enqueue(A, text)
    service(1)
    expect(chain.query.System.Account(alice.id).nonce).toBe(nonce)
  })
})

describe('a running message', () => {
  test('may add to its own queue and to others', async () => {
    const { enqueue, service, effects, ring } = await newQueues()
    effects['first'] = ({ MessageQueue: { queues } }) => {
      queues.enqueue(A, [utf8('same page'), utf8(wholePage('next page'))])
      queues.enqueue(B, [utf8('other')])
    }
    enqueue(A, 'first')
    expect(service(9).ran).toEqual(['first', 'same page', wholePage('next page'), 'other'])
    expect(ring()).toBe('')
  })

  test('cannot start another turn', async () => {
    const { enqueue, service, effects } = await newQueues()
    let inner
    effects['first'] = ({ MessageQueue }) => (inner = MessageQueue.service(weight(9)))
    enqueue(A, 'first', 'second')
    expect(service(1).ran).toEqual(['first'])
    expect(inner).toEqual(weight(0))
  })

  test('that throws does not leave the queues locked', async () => {
    const { enqueue, service, effects } = await newQueues()
    effects['a'] = () => {
      throw new Error('a bug')
    }
    enqueue(A, 'a')
    expect(() => service(9)).toThrow('a bug')
    delete effects['a']
    expect(service(9).ran).toEqual(['a'])
  })
})

describe('weight', () => {
  const time = (time: number) => () => ({ time })
  const weights = {
    ...FREE,
    bumpServiceHead: time(10_000),
    serviceQueueBase: time(600),
    readyRingUnknit: time(400),
    servicePageBaseCompletion: time(100),
    servicePageBaseNoCompletion: time(90),
    servicePageItem: time(10),
  }

  test('a turn pays for the head, and for each queue, page and message that it gets to', async () => {
    const { enqueue, service } = await newQueues({ weights })
    expect(service(9999).used).toBe(0)
    expect(service(99_999).used).toBe(10_000)
    enqueue(A, 'a', 'b', wholePage('c'))
    // A queue that was alone in the ring is its own successor, so it is visited once more.
    expect(service(99_999).used).toBe(10_000 + 2 * 1000 + 2 * 100 + 3 * 10 + 3)
  })

  test.each([
    [10_999, 10_000],
    [11_099, 11_000],
    [11_109, 11_100],
  ])('with %d a turn stops at %d, before the step that does not fit', async (limit, used) => {
    const { enqueue, service } = await newQueues({ weights })
    enqueue(A, 'a')
    expect(service(limit)).toEqual({ used, ran: [], events: [] })
  })

  test('a message is overweight if it does not fit beside the cost of getting to it', async () => {
    const { enqueue, service } = await newQueues({ weights })
    enqueue(A, 'w50')
    expect(service(11_160).ran).toEqual(['w50'])
    enqueue(A, 'w51')
    expect(service(11_160).events[0][0]).toBe('OverweightEnqueued')
  })

  test('a config that could run no message is refused', async () => {
    await expect(newQueues({ weights, serviceWeight: weight(11_109) })).rejects.toThrow('at least 11110 of time')
    await expect(newQueues({ heapSize: 5 })).rejects.toThrow('heap size must be over 5')
  })

  test('a meter takes only what fits in both dimensions', () => {
    const meter = new WeightMeter(weight(10, 20))
    expect([weight(4, 20), weight(0, 1), weight(7), weight(5)].map((each) => meter.tryConsume(each))).toEqual([
      true,
      false,
      false,
      true,
    ])
    expect([meter.consumed, meter.remaining]).toEqual([weight(9, 20), weight(1, 0)])
  })
})

describe('in a block', () => {
  test.each([
    [{}, []],
    [{ serviceWeight: weight(2) }, ['Initialization', 'Initialization']],
    [{ idleMaxServiceWeight: weight(1) }, ['Finalization']],
    [{ serviceWeight: weight(1), idleMaxServiceWeight: weight(1) }, ['Initialization', 'Finalization']],
  ])('messages run in the hooks that are given weight: %#', async (config, phases) => {
    const { chain, enqueue } = await newQueues(config)
    const empty = chain.query.System.BlockWeight().mandatory.refTime
    enqueue(A, 'a', 'b', 'c')
    chain.produceBlock()
    expect(chain.query.System.Events().map(({ phase }) => phase.type)).toEqual(phases)
    expect(chain.query.System.BlockWeight().mandatory.refTime - empty).toBe(BigInt(phases.length))
  })

  test.each([
    [2, 5],
    [5, 2],
  ])('a message that fits only one hook is not overweight in the other: %d, %d', async (first, idle) => {
    const { chain, enqueue, takeRan } = await newQueues({
      serviceWeight: weight(first),
      idleMaxServiceWeight: weight(idle),
    })
    enqueue(A, 'w4', 'w5')
    chain.produceBlocks(2)
    expect(takeRan()).toEqual(['w4', 'w5'])
  })
})

test('whatever is done, the state stays sound and each message runs once or is still stored', async () => {
  const queue = fc.constantFrom(A, B, C)
  const step = fc.oneof(
    { weight: 4, arbitrary: fc.tuple(fc.constant('enqueue'), queue, fc.constantFrom(1, 2, 9), fc.nat(30)) },
    { weight: 2, arbitrary: fc.tuple(fc.constant('service'), fc.nat(6)) },
    fc.tuple(fc.constant('execute'), queue, fc.nat(2), fc.nat(1), fc.constant(9)),
    fc.tuple(fc.constantFrom('sweep', 'pause'), queue),
  )
  const property = fc.asyncProperty(fc.array(step, { minLength: 30, maxLength: 40 }), async (steps) => {
    const queues = await newQueues()
    const ran: string[] = []
    let sent = 0
    for (const [action, ...args] of steps) {
      if (action === 'enqueue') queues.enqueue(args[0], `w${args[1]} ${sent++}`.padEnd(args[2]))
      else if (action === 'pause') queues.paused[queues.paused.has('B') ? 'delete' : 'add']('B')
      else queues[action](...args)
      ran.push(...queues.takeRan())
      queues.chain.tryState()
    }
    expect(new Set(ran).size).toBe(ran.length)
    expect([A, B, C].reduce((count, origin) => count + queues.footprint(origin).messages, ran.length)).toBe(sent)
  })
  await fc.assert(property, seeded(12))
})
