import { blake2AsHex } from '@polkadot/util-crypto'
import { ROOT } from '../../../..'
import { addWeights, Call, subtractWeight, weight } from '../../../../core'
import { benchmark, infoOf } from '../../../support/weights-v2'
import { dispatched, NAME, scheduled, scheduling } from './support'

const incomplete = (block: number, when: number) => [block, 'AgendaIncomplete', { when }]

test('the lowest priority number goes first, and equals go in order', async () => {
  const { all, task, runTo } = await scheduling()
  all([200, 7, 200, 0].map((priority) => task(2, { priority })))
  expect(runTo(2)).toEqual([3, 1, 0, 2].map((index) => dispatched(2, [2, index])))
})

test('a task that fails is taken back, and the next still runs', async () => {
  const { chain, all, task, failing, runTo } = await scheduling()
  const calls = [chain.tx.Capacity.setEpochLength({ length: 5 }), failing]
  all([task(2, { call: chain.tx.Utility.batchAll({ calls }) }), task(2)])
  expect(runTo(2)).toEqual([dispatched(2, [2, 0], { result: 'BadOrigin' }), dispatched(2, [2, 1])])
  expect(chain.query.Capacity.EpochLength()).toBe(100)
})

describe('with 600 ms a block', () => {
  test('what does not fit waits, lighter tasks pass it, and older agendas go first', async () => {
    const { chain, all, task, weighing, runTo } = await scheduling()
    const heavy = { call: weighing(400) }
    all([task(2, heavy), task(2, heavy), task(2), task(3, heavy)])
    expect(runTo(2)).toEqual([dispatched(2, [2, 0]), dispatched(2, [2, 2]), incomplete(2, 2)])
    expect(chain.query.Scheduler.Agenda(2).map(Boolean)).toEqual([false, true, false])
    expect(chain.query.Scheduler.IncompleteSince()).toBe(2)
    expect(runTo(5)).toEqual([dispatched(3, [2, 1]), incomplete(3, 3), dispatched(4, [3, 0])])
    expect(chain.query.Scheduler.IncompleteSince()).toBeUndefined()
  })

  test('a late task repeats from the block in which it ran, and has no name while it waits', async () => {
    const { chain, all, task, weighing, runTo } = await scheduling()
    const call = weighing(400)
    all([task(2, { call }), task(2, { call, id: NAME, maybePeriodic: [5, 2] })])
    runTo(2)
    expect(chain.query.Scheduler.Lookup(NAME)).toBeUndefined()
    expect(runTo(3)).toEqual([dispatched(3, [2, 1], { id: NAME }), scheduled(3, 8)])
  })

  test('a task that does not fit as the first stays in its agenda for good', async () => {
    const { chain, all, task, weighing, runTo } = await scheduling()
    all([task(2), task(2, { call: weighing(601), id: NAME })])
    expect(runTo(5)).toEqual([
      dispatched(2, [2, 0]),
      incomplete(2, 2),
      [3, 'PermanentlyOverweight', { task: [2, 1], id: NAME }],
    ])
    expect(chain.query.Scheduler.Agenda(2).map(Boolean)).toEqual([false, true])
  })

  test('a task keeps its name and its place if there is no weight even to look at it', async () => {
    const { chain, all, task, weighing, runTo } = await scheduling()
    all([task(2, { call: weighing(599.5) }), task(2, { id: NAME }), task(2)])
    expect(runTo(2)).toEqual([dispatched(2, [2, 0]), incomplete(2, 2)])
    expect(chain.query.Scheduler.Lookup(NAME)).toEqual([2, 1])
    expect(runTo(3)).toEqual([dispatched(3, [2, 1], { id: NAME }), dispatched(3, [2, 2])])
  })

  test('a long backlog is caught up as far as the proof size goes', async () => {
    const { chain, runTo } = await scheduling()
    runTo(80)
    chain.edit(({ storage }) => storage.Scheduler.IncompleteSince.set(1))
    // 3 MiB hold the base of 1,984 bytes and 73 agendas of 42,923.
    expect(runTo(83)).toEqual([incomplete(81, 74)])
  })

  test('weight that a call gives back goes to the next task', async () => {
    const { chain, all, task, failing, weighing, runTo } = await scheduling()
    const stopsEarly = chain.tx.Utility.batch({ calls: [failing, weighing(400, failing)] })
    all([task(2, { call: stopsEarly }), task(2, { call: weighing(400) })])
    expect(runTo(2)).toEqual([dispatched(2, [2, 0]), dispatched(2, [2, 1])])
  })
})

test('a task adds what was measured to the block’s mandatory weight', async () => {
  const { chain, all, task, remark, runTo } = await scheduling()
  const mandatoryIn = (block) => (runTo(block), chain.query.System.BlockWeight().mandatory)
  all([task(3), task(4, { id: NAME, maybePeriodic: [50, 2], call: remark(200) })])
  const idle = mandatoryIn(2)
  const perTask = weight(456_165 + 2_538_000)
  expect(subtractWeight(mandatoryIn(3), idle)).toEqual(
    addWeights(perTask, benchmark(3_726_000), infoOf(remark()).weight),
  )
  expect(subtractWeight(mandatoryIn(4), idle)).toEqual(
    addWeights(
      perTask,
      benchmark(21_085_000 + 200 * 1778, 4101 + 200, 3, 2),
      benchmark(5_405_000 - 3_726_000, 0, 0, 1),
      benchmark(3_798_000 - 3_726_000),
      infoOf(remark(200)).weight,
    ),
  )
})

describe('a stored call', () => {
  async function planted(make) {
    const { chain, root, remark, runTo } = await scheduling()
    const bytes = chain.encode(Call, remark())
    root(chain.tx.Preimage.notePreimage({ bytes }))
    const call = make(bytes, blake2AsHex(bytes))
    chain.edit(({ storage }) => storage.Scheduler.Agenda.set(2, [{ maybeId: NAME, priority: 0, call, origin: ROOT }]))
    return { said: runTo(4), left: chain.query.Scheduler.Agenda(2).length }
  }

  test.each([
    ['only a hash', (_, hash) => ({ type: 'Legacy', value: { hash } })],
    ['followed by other bytes', (bytes) => ({ type: 'Inline', value: Uint8Array.of(...bytes, 1) })],
  ])('that is %s runs', async (_, make) => {
    expect(await planted(make)).toEqual({ said: [dispatched(2, [2, 0], { id: NAME })], left: 0 })
  })

  test.each([
    ['missing', () => ({ type: 'Legacy', value: { hash: NAME } })],
    ['of another length', (_, hash) => ({ type: 'Lookup', value: { hash, len: 69 } })],
    ['cut short', (bytes) => ({ type: 'Inline', value: bytes.slice(0, -1) })],
  ])('that is %s is given up', async (_, make) => {
    expect(await planted(make)).toEqual({ said: [[2, 'CallUnavailable', { task: [2, 0], id: NAME }]], left: 1 })
  })
})

describe('retries', () => {
  const failed = (block: number, index = 0, id?) => dispatched(block, [block, index], { result: 'BadOrigin', id })
  const retry = (chain, retries: number, period: number) =>
    chain.tx.Scheduler.setRetryNamed({ id: NAME, retries, period })

  test('are set and cancelled by address or by name', async () => {
    const { chain, root, task, failing, runTo } = await scheduling()
    const { setRetry, cancelRetry, cancelRetryNamed } = chain.tx.Scheduler
    const stored = () => chain.query.Scheduler.Retries([9, 0])
    root(task(9, { id: NAME, call: failing }))
    expect(root(setRetry({ task: [9, 0], retries: 3, period: 2 })).event('Scheduler.RetrySet')).toEqual({
      task: [9, 0],
      period: 2,
      retries: 3,
    })
    expect(stored()).toEqual({ totalRetries: 3, remaining: 3, period: 2 })
    expect(root(cancelRetryNamed({ id: NAME })).event('Scheduler.RetryCancelled')).toEqual({ task: [9, 0], id: NAME })
    expect(stored()).toBeUndefined()
    expect(root(retry(chain, 1, 1)).event('Scheduler.RetrySet')).toEqual({
      task: [9, 0],
      id: NAME,
      period: 1,
      retries: 1,
    })
    expect(root(cancelRetry({ task: [9, 0] })).event('Scheduler.RetryCancelled')).toEqual({ task: [9, 0] })
    expect(runTo(12)).toEqual([failed(9, 0, NAME)])
  })

  test('are copies with no name, until none remain', async () => {
    const { chain, all, task, failing, runTo } = await scheduling()
    all([task(2, { id: NAME, call: failing }), retry(chain, 2, 3)])
    expect(runTo(2)).toEqual([failed(2, 0, NAME), scheduled(2, 5)])
    expect(chain.query.Scheduler.Retries([5, 0])).toEqual({ totalRetries: 2, remaining: 1, period: 3 })
    expect(runTo(12)).toEqual([failed(5), scheduled(5, 8), failed(8)])
    expect(chain.edit(({ storage }) => [...storage.Scheduler.Retries.keys()])).toEqual([])
  })

  test('stop at the first success', async () => {
    const { chain, root, all, task, runTo } = await scheduling()
    all([task(2, { id: NAME, call: chain.tx.Preimage.unrequestPreimage({ hash: NAME }) }), retry(chain, 5, 3)])
    runTo(2)
    root(chain.tx.Preimage.requestPreimage({ hash: NAME }))
    expect(runTo(12)).toEqual([dispatched(5, [5, 0])])
    expect(chain.query.Scheduler.Retries([5, 0])).toBeUndefined()
  })

  test('start afresh with each run of a repeating task', async () => {
    const { chain, all, task, failing, runTo } = await scheduling()
    all([task(2, { id: NAME, call: failing, maybePeriodic: [4, 2] }), retry(chain, 1, 1)])
    expect(runTo(12)).toEqual([
      ...[failed(2, 0, NAME), scheduled(2, 3), scheduled(2, 6), failed(3)],
      ...[failed(6, 0, NAME), scheduled(6, 7), failed(7)],
    ])
  })

  test('fail at a full agenda', async () => {
    const { chain, all, task, failing, runTo } = await scheduling()
    all([task(2, { id: NAME, call: failing }), retry(chain, 1, 7), ...Array(50).fill(task(9))])
    expect(runTo(2)).toEqual([failed(2, 0, NAME), [2, 'RetryFailed', { task: [2, 0] }]])
  })

  test('fail if no weight is left to place them', async () => {
    const { chain, all, task, failing, weighing, runTo } = await scheduling()
    all([task(2, { id: NAME, call: weighing(599.3, failing) }), retry(chain, 1, 1)])
    expect(runTo(4)).toEqual([failed(2, 0, NAME), [2, 'RetryFailed', { task: [2, 0], id: NAME }]])
  })

  test('with a period of zero are lost with the agenda that is being served', async () => {
    const { chain, all, task, failing, runTo } = await scheduling()
    all([task(2, { id: NAME, call: failing }), retry(chain, 3, 0)])
    expect(runTo(5)).toEqual([failed(2, 0, NAME), scheduled(2, 2, 1)])
    expect(chain.query.Scheduler.Agenda(2)).toEqual([])
  })
})
