import { alice, ROOT, weight } from '../../../..'
import { encode } from '../../../../core'
import { asSuperuser, latest, oneOf, siblingLocation, VersionedXcm, type Xcm } from '../../../../runtime/xcm'
import { newXcmp, page, RESUME, SUSPEND, xcm } from './support'

const [A, B, C] = [xcm(40, 1), xcm(40, 2), xcm(40, 3)]
const nested = (depth: number): Xcm => (depth ? [{ type: 'SetAppendix', value: nested(depth - 1) }] : [])

test('a page is split into its messages, which run in order', () => {
  const { relay, block, ran } = newXcmp()
  relay.sendFrom(1, page(A, B))
  relay.sendFrom(1, page(C))
  expect(block().emitted('MessageQueue.Processed')).toMatchObject(
    Array(3).fill({ origin: { type: 'Sibling', value: 1 } }),
  )
  expect(ran).toEqual([A, B, C])
})

test.each([
  ['has an unknown version', Uint8Array.of(9, 0)],
  ['has an unknown instruction', Uint8Array.of(5, 4, 255)],
  ['is nested too deeply', encode(VersionedXcm, latest(nested(9)))],
  ['is too long for the queue', xcm(60)],
])('a message that %s ends its page, and the next page is read', (_, bad) => {
  const { relay, block, ran } = newXcmp()
  relay.sendFrom(1, page(A, bad, B))
  relay.sendFrom(1, page(C))
  block()
  expect(ran).toEqual([A, C])
})

test('empty pages, blobs, unknown formats and unknown signals are dropped', () => {
  const { relay, block, ran, chain } = newXcmp()
  relay.openTo(1)
  for (const bad of [[], [1, ...A], [9, ...A], [2, 7, 0], [0, ...A.slice(0, 9)]])
    relay.sendFrom(1, Uint8Array.from(bad))
  relay.sendFrom(1, page(B))
  block()
  expect([ran, chain.query.XcmpQueue.OutboundXcmpStatus()]).toEqual([[B], []])
})

test('messages past the reserved weight are dropped', () => {
  const { relay, block, ran, chain } = newXcmp()
  chain.edit(({ storage }) => storage.ParachainSystem.ReservedXcmpWeightOverride.set(weight(1e12, 2 * 3517)))
  relay.sendFrom(1, page(A, B, C))
  block()
  expect(ran).toEqual([A, B])
})

test('a long queue asks its sibling to stop, then drops, and asks it to go on when it is short', () => {
  const { relay, block, out, ran, chain } = newXcmp()
  const tx = chain.tx.XcmpQueue
  relay.openTo(1)
  const thresholds = [
    tx.updateResumeThreshold({ new: 1 }),
    tx.updateSuspendThreshold({ new: 2 }),
    tx.updateDropThreshold({ new: 3 }),
  ]
  block({ calls: [...thresholds, tx.suspendXcmExecution()] })
  relay.sendFrom(1, page(A))
  expect(out()).toEqual([])
  relay.sendFrom(1, page(B))
  expect([out(), chain.query.XcmpQueue.InboundXcmpSuspended()]).toEqual([[[1, SUSPEND]], [1]])
  // Signals pass even where the sibling has suspended this side too.
  relay.sendFrom(1, SUSPEND)
  relay.sendFrom(1, page(C, A))
  expect([out(), ran]).toEqual([[], []])
  expect(out({ calls: [tx.resumeXcmExecution()] })).toEqual([[1, RESUME]])
  expect([ran, chain.query.XcmpQueue.InboundXcmpSuspended()]).toEqual([[A, B, C], []])
})

test('while execution is suspended, the relay chain and a controlling sibling are still heard', () => {
  const { relay, block, ran, chain } = newXcmp({ originConverter: asSuperuser(oneOf(siblingLocation(2))) })
  block({ calls: [chain.tx.XcmpQueue.suspendXcmExecution()] })
  relay.sendFrom(1, page(A))
  relay.sendFrom(2, page(B))
  relay.sendDown(C)
  block()
  expect(ran).toEqual([C, B])
})

test('the calls need root, a change of state and thresholds in order', () => {
  const { chain } = newXcmp()
  const tx = chain.tx.XcmpQueue
  const error = (call) => chain.dispatch(ROOT, call).error
  for (const make of Object.values(tx)) expect(chain.dispatch(alice.id, make({ new: 9 })).error).toBe('BadOrigin')
  expect([tx.resumeXcmExecution(), tx.suspendXcmExecution(), tx.suspendXcmExecution()].map(error)).toEqual([
    'XcmpQueue.AlreadyResumed',
    undefined,
    'XcmpQueue.AlreadySuspended',
  ])
  const wrong = [
    tx.updateResumeThreshold({ new: 0 }),
    tx.updateResumeThreshold({ new: 32 }),
    tx.updateSuspendThreshold({ new: 49 }),
    tx.updateDropThreshold({ new: 31 }),
  ]
  expect(wrong.map(error)).toEqual(Array(4).fill('XcmpQueue.BadQueueConfig'))
  expect(error(tx.updateDropThreshold({ new: 32 }))).toBeUndefined()
})
