import { blake2AsHex } from '@polkadot/util-crypto'
import { alice, bob, ROOT } from '../../../..'
import { Call, errorOf, signed, weight } from '../../../../core'
import { withFilter } from '../../../../runtime'
import { names } from '../../../support'
import { failure } from '../../../support/funds'
import { byCouncil } from '../../../support/origins'
import { dispatched, NAME, scheduled, scheduling } from './support'

test('a task waits in its block’s agenda, and runs before that block’s extrinsics', async () => {
  const { chain, root, task, runTo } = await scheduling()
  const call = chain.tx.Balances.forceSetBalance({ who: bob.id, newFree: 5_000_000n })
  expect(root(task(3, { call, priority: 9 })).event('Scheduler.Scheduled')).toEqual({ when: 3, index: 0 })
  expect(chain.query.Scheduler.Agenda(3)).toEqual([
    { priority: 9, call: { type: 'Inline', value: chain.encode(Call, call) }, origin: ROOT },
  ])
  expect(runTo(3)).toEqual([dispatched(3, [3, 0])])
  expect(chain.query.System.Events().find(({ event }) => event.name === 'BalanceSet')!.phase.type).toBe(
    'Initialization',
  )
  expect(chain.query.System.Account(bob.id).data.free).toBe(5_000_000n)
  expect([chain.query.Scheduler.Agenda(3), chain.query.Scheduler.IncompleteSince()]).toEqual([[], undefined])
})

test('the block must be a later one', async () => {
  const { root, task } = await scheduling()
  expect(failure(root(task(1)))).toBe('Scheduler.TargetBlockNumberInPast')
  expect(failure(root(task(0, { id: NAME })))).toBe('Scheduler.TargetBlockNumberInPast')
  expect(root(task(4)).error).toBeUndefined()
})

test('a delay counts the blocks in between, and saturates', async () => {
  const { chain, root, remark } = await scheduling()
  const { scheduleAfter, scheduleNamedAfter } = chain.tx.Scheduler
  const rest = { priority: 0, call: remark() }
  expect(root(scheduleAfter({ after: 0, ...rest })).event('Scheduler.Scheduled').when).toBe(2)
  root(scheduleNamedAfter({ id: NAME, after: 3, ...rest }))
  expect(chain.query.Scheduler.Lookup(NAME)).toEqual([6, 0])
  expect(root(scheduleAfter({ after: 2 ** 32 - 1, ...rest })).event('Scheduler.Scheduled').when).toBe(2 ** 32 - 1)
})

test('a name is taken until its task has run', async () => {
  const { root, task, runTo } = await scheduling()
  root(task(4, { id: NAME }))
  expect(failure(root(task(0, { id: NAME })))).toBe('Scheduler.FailedToSchedule')
  expect(runTo(4)).toEqual([dispatched(4, [4, 0], { id: NAME })])
  expect(root(task(9, { id: NAME })).error).toBeUndefined()
})

test('cancelling leaves a gap, except at the end', async () => {
  const { chain, root, all, task, runTo } = await scheduling()
  const { cancel, cancelNamed } = chain.tx.Scheduler
  const taken = () => chain.query.Scheduler.Agenda(9).map(Boolean)
  all([task(9), task(9, { id: NAME }), task(9)])
  expect(root(cancelNamed({ id: NAME })).event('Scheduler.Canceled')).toEqual({ when: 9, index: 1 })
  expect(taken()).toEqual([true, false, true])
  root(cancel({ when: 9, index: 2 }))
  expect(taken()).toEqual([true])
  root(cancel({ when: 9, index: 0 }))
  expect(chain.edit(({ storage }) => storage.Scheduler.Agenda.has(9))).toBe(false)
  expect(runTo(9)).toEqual([])
})

test('cancelling by address frees the name and forgets the retries', async () => {
  const { chain, root, all, task } = await scheduling()
  all([task(9, { id: NAME }), chain.tx.Scheduler.setRetry({ task: [9, 0], retries: 1, period: 1 })])
  root(chain.tx.Scheduler.cancel({ when: 9, index: 0 }))
  expect([chain.query.Scheduler.Lookup(NAME), chain.query.Scheduler.Retries([9, 0])]).toEqual([undefined, undefined])
})

test('an agenda takes fifty tasks, and fills gaps only when it cannot grow', async () => {
  const { chain, root, all, task } = await scheduling()
  all([...Array(49).fill(task(9)), chain.tx.Scheduler.cancel({ when: 9, index: 3 })])
  expect([task(9), task(9)].map((call) => root(call).event('Scheduler.Scheduled').index)).toEqual([49, 3])
  expect(failure(root(task(9)))).toBe('Exhausted')
})

const changes = ({ tx: { Scheduler } }) => [
  Scheduler.setRetry({ task: [99, 0], retries: 1, period: 1 }),
  Scheduler.setRetryNamed({ id: NAME, retries: 1, period: 1 }),
  Scheduler.cancelRetry({ task: [99, 0] }),
  Scheduler.cancelRetryNamed({ id: NAME }),
  Scheduler.cancel({ when: 99, index: 0 }),
  Scheduler.cancelNamed({ id: NAME }),
]

test('a task that is not there cannot be changed', async () => {
  const { chain, root, all, task } = await scheduling()
  const errors = () => changes(chain).map((call) => failure(root(call)))
  expect(errors()).toEqual(Array(6).fill('Scheduler.NotFound'))
  all([task(99, { id: NAME }), task(99), chain.tx.Scheduler.cancelNamed({ id: NAME })])
  expect(errors()).toEqual(Array(6).fill('Scheduler.NotFound'))
})

test('root or half of the council may schedule', async () => {
  const { chain, task } = await scheduling()
  for (const origin of [alice.id, byCouncil(1, 3), { ...byCouncil(3, 3), pallet: 'TechnicalCommittee' }]) {
    for (const call of [task(99), task(99, { id: NAME }), ...changes(chain)]) {
      expect(failure(chain.dispatch(origin, call))).toBe('BadOrigin')
    }
  }
  expect(chain.dispatch(byCouncil(1, 2), task(99)).error).toBeUndefined()
})

test('only the very origin of a task can change it, which not even root can', async () => {
  const { chain, task } = await scheduling()
  chain.dispatch(byCouncil(2, 3), task(99, { id: NAME }))
  for (const origin of [ROOT, byCouncil(3, 3)]) {
    expect(changes(chain).map((call) => failure(chain.dispatch(origin, call)))).toEqual(Array(6).fill('BadOrigin'))
  }
  expect(
    changes(chain)
      .slice(0, 5)
      .map((call) => chain.dispatch(byCouncil(2, 3), call).error),
  ).toEqual(Array(5).fill(undefined))
})

test('a task runs from its origin, under the chain’s filter but not the origin’s own', async () => {
  const { chain, task, remark, runTo } = await scheduling()
  const emptyBatch = chain.tx.Utility.batch({ calls: [] })
  chain.dispatch(byCouncil(2, 3), task(5, { call: chain.tx.Capacity.setEpochLength({ length: 5 }) }))
  chain.dispatch(byCouncil(2, 3), task(5, { call: emptyBatch }))
  const filtered = withFilter(byCouncil(2, 3), () => false)
  chain.edit(({ pallets }) => pallets.Scheduler.namedTasks.schedule(filtered, NAME, 5, remark()))
  expect(chain.query.Scheduler.Agenda(5)[2]!.origin).toStrictEqual(byCouncil(2, 3))
  expect(runTo(5).slice(0, 2)).toEqual([
    dispatched(5, [5, 0], { result: 'BadOrigin' }),
    dispatched(5, [5, 1], { result: 'System.CallFiltered' }),
  ])
})

test('another pallet schedules with the lowest priority, under the rules of the calls', async () => {
  const { chain, remark } = await scheduling()
  chain.produceBlock()
  const use = (work) => chain.edit(({ pallets }) => errorOf(() => work(pallets.Scheduler.namedTasks)))
  expect(use((tasks) => tasks.schedule(signed(alice.id), NAME, 5, remark()))).toBe('BadOrigin')
  expect(use((tasks) => tasks.schedule(ROOT, NAME, 5, remark()))).toBeUndefined()
  expect(chain.query.Scheduler.Agenda(5)).toMatchObject([{ maybeId: NAME, priority: 255, origin: ROOT }])
  expect(use((tasks) => tasks.cancel(byCouncil(2, 3), NAME))).toBe('BadOrigin')
  expect(use((tasks) => tasks.cancel(ROOT, NAME))).toBeUndefined()
  expect(use((tasks) => tasks.cancel(ROOT, NAME))).toBe('Scheduler.NotFound')
})

describe('a repeating task', () => {
  test('runs as often as it says, and keeps its name', async () => {
    const { chain, root, task, runTo } = await scheduling()
    root(task(2, { id: NAME, maybePeriodic: [3, 3] }))
    const id = { id: NAME }
    expect(runTo(4)).toEqual([dispatched(2, [2, 0], id), scheduled(2, 5)])
    expect(chain.query.Scheduler.Lookup(NAME)).toEqual([5, 0])
    expect(runTo(12)).toEqual([dispatched(5, [5, 0], id), scheduled(5, 8), dispatched(8, [8, 0], id)])
    expect(chain.query.Scheduler.Lookup(NAME)).toBeUndefined()
  })

  test.each([
    [0, 5],
    [2, 1],
    [2, 0],
  ])('runs once if it is every %d blocks, %d times', async (...maybePeriodic) => {
    const { root, task, runTo } = await scheduling()
    root(task(2, { maybePeriodic }))
    expect(runTo(6)).toEqual([dispatched(2, [2, 0])])
  })

  test('ends at a full agenda', async () => {
    const { all, task, runTo } = await scheduling()
    all([task(2, { id: NAME, maybePeriodic: [7, 3] }), ...Array(50).fill(task(9))])
    expect(runTo(2).at(-1)).toEqual([2, 'PeriodicFailed', { task: [2, 0], id: NAME }])
  })
})

test('a call of more than 128 bytes is a preimage with two requests, of which its task gives up one', async () => {
  const { chain, root, task, remark, runTo } = await scheduling()
  const call = remark(129)
  const hash = blake2AsHex(chain.encode(Call, call))
  const requests = () => (chain.query.Preimage.RequestStatusFor(hash)!.value as { count }).count
  expect(names(root(task(3, { call: remark(128) })))).toEqual(['Scheduler.Scheduled'])
  expect(names(root(task(3, { call })))).toEqual(['Preimage.Noted', 'Scheduler.Scheduled'])
  expect(chain.query.Scheduler.Agenda(3)[1]!.call).toEqual({ type: 'Lookup', value: { hash, len: 129 } })
  expect(requests()).toBe(2)
  expect(runTo(3)).toEqual([dispatched(3, [3, 0]), dispatched(3, [3, 1])])
  expect(requests()).toBe(1)
  root(task(9, { call }))
  expect(requests()).toBe(2)
  root(chain.tx.Scheduler.cancel({ when: 9, index: 0 }))
  expect(requests()).toBe(1)
})

test('the limits are constants', async () => {
  const { chain } = await scheduling()
  expect(chain.constants.Scheduler).toEqual({ MaximumWeight: weight(600e9, 3 * 1024 * 1024), MaxScheduledPerBlock: 50 })
})
