import { alice, bob, keyPair, ROOT } from '../../../..'
import { addWeights, type Hex, U128_MAX } from '../../../../core'
import { UNIT } from '../../../support'
import { type FrequencyV2, newFrequencyV2 } from '../../../support/frequency-v2'
import { benchmark, infoOf } from '../../../support/weights-v2'

const id: Hex = `0x${'01'.repeat(32)}`
const heir = keyPair('//Heir').id
const SCHEDULE = { start: 10, period: 10, periodCount: 2, perPeriod: UNIT }
const TOTAL = 2n * UNIT

let chain: FrequencyV2
beforeEach(async () => void (chain = await newFrequencyV2()))

const later = (more = {}) =>
  chain.tx.TimeRelease.scheduleNamedTransfer({ id, dest: heir, schedule: SCHEDULE, when: 8, ...more })
const schedule = (more = {}, from = alice.id) => chain.dispatch(from, later(more))
const cancel = (who = alice.id) => chain.dispatch(who, chain.tx.TimeRelease.cancelScheduledNamedTransfer({ id }))
const balance = (who) => chain.query.System.Account(who).data
const onHold = () => [chain.query.Balances.Holds(alice.id), chain.query.TimeRelease.ScheduleReservedAmounts(id)]
const HELD = [[{ id: 'TimeRelease.TimeReleaseScheduledVesting', amount: TOTAL }], TOTAL]

function runTo(block: number) {
  chain.produceBlocks(block - 1 - chain.head.number)
  return chain.produceBlock()
}

test('the funds are on hold until their block, and then frozen in the receiver’s account', () => {
  const before = balance(alice.id).free
  expect(schedule().event('Scheduler.Scheduled')).toEqual({ when: 8, index: 0 })
  expect(onHold()).toEqual(HELD)
  expect(chain.query.Scheduler.Agenda(8)).toMatchObject([
    { priority: 255, origin: { pallet: 'TimeRelease', value: { value: alice.id } } },
  ])
  expect(runTo(8).event('TimeRelease.ReleaseScheduleAdded')).toEqual({
    from: alice.id,
    to: heir,
    releaseSchedule: SCHEDULE,
  })
  expect(onHold()).toEqual([[], undefined])
  expect(balance(alice.id)).toMatchObject({ free: before - TOTAL, reserved: 0n })
  expect(balance(heir)).toMatchObject({ free: TOTAL, frozen: TOTAL })
  runTo(20)
  expect(chain.dispatch(heir, chain.tx.TimeRelease.claim()).event('TimeRelease.Claimed').amount).toBe(UNIT)
})

test('the receiver may be the sender, or an Ethereum address', () => {
  schedule({ dest: alice.id })
  schedule({ id: `0x${'02'.repeat(32)}`, dest: { type: 'Address20', value: `0x${'ab'.repeat(20)}` } })
  runTo(8)
  expect([balance(alice.id).frozen, balance(`0x${'ab'.repeat(20)}${'ee'.repeat(12)}`).frozen]).toEqual([TOTAL, TOTAL])
})

test.each([
  ['TimeRelease.ZeroReleasePeriod', { schedule: { ...SCHEDULE, period: 0 } }],
  ['TimeRelease.AmountLow', { schedule: { ...SCHEDULE, perPeriod: UNIT / 200n - 1n } }],
  ['TimeRelease.InsufficientBalanceToFreeze', { dest: alice.id, schedule: { ...SCHEDULE, perPeriod: 1n << 60n } }],
  ['Token.FundsUnavailable', { schedule: { ...SCHEDULE, perPeriod: 1n << 59n } }],
  ['Scheduler.TargetBlockNumberInPast', { when: 1 }],
  ['CannotLookup', { dest: { type: 'Address32', value: heir } }],
])('scheduling fails with %s, and holds nothing', (error, more) => {
  expect(schedule(more).error).toBe(error)
  expect(onHold()).toEqual([[], undefined])
})

test('a name is taken for everybody until its transfer is made', () => {
  schedule()
  expect(schedule({}, bob.id).error).toBe('TimeRelease.DuplicateScheduleName')
  runTo(8)
  expect(schedule({ when: 20 }, bob.id).error).toBeUndefined()
})

test('only the sender can cancel, which frees the funds', () => {
  const before = balance(alice.id)
  expect(cancel().error).toBe('Scheduler.NotFound')
  schedule()
  expect(cancel(bob.id).error).toBe('BadOrigin')
  expect(cancel().event('Scheduler.Canceled')).toEqual({ when: 8, index: 0 })
  runTo(8)
  expect([balance(alice.id), balance(heir).free, onHold()]).toEqual([before, 0n, [[], undefined]])
})

test('only the pallet’s origin makes the transfer, and only from funds on hold', () => {
  const execute = chain.tx.TimeRelease.executeScheduledNamedTransfer({ id, dest: heir, schedule: SCHEDULE })
  const own = (who) => ({ pallet: 'TimeRelease', value: { type: 'TimeRelease', value: who } }) as const
  schedule()
  for (const origin of [alice.id, ROOT]) expect(chain.dispatch(origin, execute).error).toBe('BadOrigin')
  expect(chain.dispatch(own(bob.id), execute).error).toBe('TimeRelease.InsufficientBalanceToFreeze')
  expect(chain.dispatch(own(alice.id), execute).error).toBeUndefined()
  expect(cancel().error).toBe('TimeRelease.NotFound')
})

test('a transfer that fails in its block leaves the funds on hold', () => {
  schedule()
  chain.edit(({ storage }) => storage.TimeRelease.ReleaseSchedules.set(heir, Array(50).fill(SCHEDULE)))
  expect(runTo(8).event('Scheduler.Dispatched').result).toBe('TimeRelease.MaxReleaseSchedulesExceeded')
  expect(onHold()).toEqual(HELD)
})

test('funds on hold that a freeze needs are not sent', () => {
  schedule()
  const { free } = balance(alice.id)
  chain.edit(({ pallets }) => pallets.Balances.freezes.set('TimeRelease.TimeReleaseVesting', alice.id, free + 1n))
  expect(runTo(8).event('Scheduler.Dispatched').result).toBe('Token.Frozen')
})

test('a plain transfer whose total overflows is refused for that first', () => {
  const transfer = (more) =>
    chain.dispatch(alice.id, chain.tx.TimeRelease.transfer({ dest: heir, schedule: { ...SCHEDULE, ...more } }))
  expect(transfer({ period: 0, perPeriod: U128_MAX }).error).toBe('Arithmetic.Overflow')
  expect(transfer({}).error).toBeUndefined()
})

test('anybody can thaw what is due to another account', () => {
  chain.dispatch(alice.id, chain.tx.TimeRelease.transfer({ dest: heir, schedule: SCHEDULE }))
  runTo(20)
  const receipt = chain.dispatch(bob.id, chain.tx.TimeRelease.claimFor({ dest: heir }))
  expect(receipt.event('TimeRelease.Claimed')).toEqual({ who: heir, amount: UNIT })
  expect(balance(heir).frozen).toBe(UNIT)
})

test('only root can replace an account’s schedules, and the freeze follows', () => {
  chain.dispatch(alice.id, chain.tx.TimeRelease.transfer({ dest: heir, schedule: SCHEDULE }))
  const releaseSchedules = [{ ...SCHEDULE, periodCount: 1 }]
  const update = chain.tx.TimeRelease.updateReleaseSchedules({ who: heir, releaseSchedules })
  expect(chain.dispatch(alice.id, update).error).toBe('BadOrigin')
  expect(chain.dispatch(ROOT, update).event('TimeRelease.ReleaseSchedulesUpdated')).toEqual({ who: heir })
  expect([chain.query.TimeRelease.ReleaseSchedules(heir), balance(heir).frozen]).toEqual([releaseSchedules, UNIT])
})

test('scheduling pays for the transfer too', () => {
  expect(infoOf(later()).weight).toEqual(
    addWeights(benchmark(65_506_000, 42_923, 4, 4), benchmark(83_353_000, 5409, 7, 5)),
  )
})
