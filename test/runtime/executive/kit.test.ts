import { alice, bob, type Chain, createChain, ROOT, weight } from '../../..'
import { names, refusal } from '../../support'
import { layout, probe, TOPIC } from './probe'

let chain: Chain<typeof layout>
beforeEach(async () => void (chain = await createChain(probe)))

test('hooks run in FRAME’s order, and events carry their phase and topics', () => {
  chain.submit(alice, chain.tx.Left.setEven({ to: 6 }))
  expect(chain.query.Left.Log()).toEqual(['initialize', 'poll', 'call', 'idle', 'finalize'])
  const records = chain.query.System.Events().filter(({ event }) => event.pallet === 'Left')
  expect(records.map(({ phase, topics }) => [phase, topics])).toEqual([
    [{ type: 'Initialization' }, []],
    [{ type: 'ApplyExtrinsic', value: 1 }, [TOPIC]],
    [{ type: 'Finalization' }, []],
  ])
  expect(chain.query.System.EventTopics(TOPIC)).toEqual([[1, 3]])
})

test('two instances have their own storage, config, errors and origins', () => {
  expect([chain.query.Left.Number(), chain.query.Right.Number()]).toEqual([2, 4])
  expect([chain.constants.Left.Limit, chain.constants.Right.Limit]).toEqual([5, 50])
  expect(chain.submit(alice, chain.tx.Right.setEven({ to: 1 })).error).toBe('Right.Odd')
  expect(chain.dispatch({ pallet: 'Left', value: 'Own' }, chain.tx.Right.own({ to: 1 })).error).toBe('BadOrigin')
  expect(chain.dispatch({ pallet: 'Left', value: 'Own' }, chain.tx.Left.own({ to: 1 })).error).toBeUndefined()
})

test('a failed call is included and uses its nonce, and its writes and events are taken back', () => {
  expect(names(chain.submit(alice, chain.tx.Left.setEven({ to: 7 })))).toEqual(['System.ExtrinsicFailed'])
  expect([chain.query.Left.Number(), chain.query.System.Account(alice.id).nonce]).toEqual([2, 1])
})

test.each([
  ['crash', 'a bug'],
  ['overflow', 'Left.Number: 4294967297 is out of range for u32'],
] as const)('a pallet’s bug (%s) reaches the submitter, and the block is built without it', (name, message) => {
  chain.send(bob, chain.tx.Right.setEven({ to: 8 }))
  expect(() => chain.submit(alice, chain.tx.Left[name]({ to: 1 }))).toThrow(message)
  expect([chain.query.Left.Number(), chain.query.Right.Number()]).toEqual([2, 8])
  expect(chain.query.System.Account(alice.id).nonce).toBe(0)
})

test('weight is given back in both dimensions, and never added', () => {
  const base = chain.constants.System.BlockWeights.perClass.normal.baseExtrinsic.refTime
  chain.submit(alice, chain.tx.Left.refund({ to: 4000 }))
  expect(chain.query.System.BlockWeight().normal).toEqual(weight(base + 4000n, 50))
  chain.submit(alice, chain.tx.Left.refund({ to: 20_000 }))
  expect(chain.query.System.BlockWeight().normal).toEqual(weight(base + 9000n, 50))
})

test('a pallet decides which unsigned calls get in', () => {
  expect(chain.submitUnsigned(chain.tx.Left.free({ to: 5 })).event('Left.Set')).toEqual({ to: 5 })
  expect(refusal(() => chain.submitUnsigned(chain.tx.Left.free({ to: 6 })))).toBe('Invalid.Custom(9)')
})

test('runtime APIs and RPC methods read any block, and keep no writes', async () => {
  const genesis = chain.head.hash
  chain.dispatch(ROOT, chain.tx.Left.setEven({ to: 10 }))
  expect(await chain.rpc('state_call', 'LeftApi_plus_one', '0x')).toBe('0x0b000000')
  expect([await chain.rpc('Left_times', 3), await chain.rpc('Left_times', 3, genesis)]).toEqual([30, 6])
})
