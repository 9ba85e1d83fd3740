import { alice, NONE, ROOT } from '../../../..'
import { U128_MAX, U32_MAX } from '../../../../core'
import { type Frequency, funded, names, newFrequency, UNIT } from '../../../support'
import { balanceOf, failure, skipTo, UNKNOWN_ADDRESS } from '../../../support/funds'
import { grant, heir, schedule } from './support'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

const schedulesOf = ({ id }) => chain.query.TimeRelease.ReleaseSchedules(id)
const replace = (who, releaseSchedules, origin = ROOT) =>
  chain.dispatch(origin, chain.tx.TimeRelease.updateReleaseSchedules({ who: who.id, releaseSchedules }))

describe('a transfer', () => {
  test('moves the whole amount at once, and freezes it', () => {
    const releaseSchedule = schedule(10, 5, 3)
    const receipt = grant(chain, releaseSchedule)
    expect(names(receipt)).toEqual([
      'System.NewAccount',
      'Balances.Endowed',
      'Balances.Transfer',
      'Balances.Frozen',
      'TimeRelease.ReleaseScheduleAdded',
    ])
    expect(receipt.event('TimeRelease.ReleaseScheduleAdded')).toEqual({ from: alice.id, to: heir.id, releaseSchedule })
    expect(balanceOf(chain, heir)).toMatchObject({ free: 3n * UNIT, frozen: 3n * UNIT })
    expect(chain.query.Balances.Freezes(heir.id)).toEqual([{ id: 'TimeRelease.TimeReleaseVesting', amount: 3n * UNIT }])
    expect(schedulesOf(heir)).toEqual([releaseSchedule])
  })

  test('freezes all of a schedule that is already due', () => {
    skipTo(chain, 5)
    grant(chain, schedule(0, 1, 2))
    expect(balanceOf(chain, heir).frozen).toBe(2n * UNIT)
  })

  test('thaws what is due of the receiver’s other schedules, and drops those that are over', () => {
    const [over, running, added] = [schedule(0, 5, 1), schedule(0, 10, 2, 10n * UNIT), schedule(10, 13, 1, 7n * UNIT)]
    grant(chain, over)
    grant(chain, running)
    skipTo(chain, 12)
    grant(chain, added)
    expect(balanceOf(chain, heir).frozen).toBe(17n * UNIT)
    expect(schedulesOf(heir)).toEqual([running, added])
  })

  test('to oneself freezes up to the free balance, and moves nothing', () => {
    const saver = funded(chain, 'Saver', 10n * UNIT)
    expect(failure(grant(chain, schedule(0, 10, 11), saver, saver))).toBe('TimeRelease.InsufficientBalanceToFreeze')
    expect(failure(grant(chain, schedule(0, 0, 2, U128_MAX), saver, saver))).toBe('Arithmetic.Overflow')
    expect(names(grant(chain, schedule(0, 10, 10), saver, saver))).toEqual([
      'Balances.Frozen',
      'TimeRelease.ReleaseScheduleAdded',
    ])
    expect(balanceOf(chain, saver)).toMatchObject({ free: 10n * UNIT, frozen: 10n * UNIT })
  })

  test('may empty the sender’s account', () => {
    const giver = funded(chain, 'Giver', UNIT)
    expect(grant(chain, schedule(0, 10, 1), heir, giver).event('System.KilledAccount')).toEqual({ account: giver.id })
  })

  test('cannot pass on funds that are frozen', () => {
    grant(chain, schedule(0, 10, 2))
    expect(failure(grant(chain, schedule(0, 10, 1), alice, heir))).toBe('Token.Frozen')
  })

  test('may end in the very last block', () => {
    expect(grant(chain, schedule(U32_MAX - 6, 3, 2)).error).toBeUndefined()
  })

  test.each([
    ['TimeRelease.ZeroReleasePeriod', schedule(1, 0, 0)],
    ['TimeRelease.ZeroReleasePeriodCount', schedule(1, 1, 0)],
    ['Arithmetic.Overflow', schedule(U32_MAX - 5, 3, 2)],
    ['Arithmetic.Overflow', schedule(0, U32_MAX, U32_MAX, 1n)],
    ['Arithmetic.Overflow', schedule(1, 1, 2, U128_MAX)],
    ['Token.FundsUnavailable', schedule(1, 1, 2, 1n << 60n)],
    ['Token.BelowMinimum', schedule(1, 1, 1, 1n)],
  ])('fails with %s for %p', (error, bad) => {
    expect(failure(grant(chain, bad))).toBe(error)
    expect(schedulesOf(heir)).toEqual([])
  })

  test('fails if the receiver’s frozen total would overflow', () => {
    grant(chain, schedule(0, 10, 1))
    expect(failure(grant(chain, schedule(0, 10, 1, U128_MAX)))).toBe('Arithmetic.Overflow')
  })

  test('needs a signed origin and a known address', () => {
    const to = (dest) => chain.tx.TimeRelease.transfer({ dest, schedule: schedule(0, 1, 1) })
    expect(failure(chain.dispatch(ROOT, to(heir.id)))).toBe('BadOrigin')
    expect(failure(chain.dispatch(alice.id, to(UNKNOWN_ADDRESS)))).toBe('CannotLookup')
  })

  test('fails at the 51st schedule, unless one is over by then', () => {
    const holder = funded(chain, 'Holder')
    replace(holder, [schedule(0, 10, 1), ...Array(48).fill(schedule(0, 100, 1))])
    expect(grant(chain, schedule(0, 100, 1), holder).error).toBeUndefined()
    expect(failure(grant(chain, schedule(0, 100, 1), holder))).toBe('TimeRelease.MaxReleaseSchedulesExceeded')
    expect(balanceOf(chain, holder)).toMatchObject({ free: 1001n * UNIT, frozen: 50n * UNIT })
    skipTo(chain, 10)
    expect(grant(chain, schedule(0, 100, 1), holder).error).toBeUndefined()
    expect(schedulesOf(holder)).toHaveLength(50)
  })
})

describe('root', () => {
  beforeEach(() => void grant(chain, schedule(0, 10, 4)))

  test('replaces the schedules, and freezes their whole total', () => {
    const schedules = [schedule(0, 1, 1), schedule(20, 2, 2)]
    expect(replace(heir, schedules).event('TimeRelease.ReleaseSchedulesUpdated')).toEqual({ who: heir.id })
    expect(schedulesOf(heir)).toEqual(schedules)
    expect(balanceOf(chain, heir).frozen).toBe(3n * UNIT)
  })

  test('thaws everything with an empty list', () => {
    expect(replace(heir, []).event('Balances.Thawed')).toEqual({ who: heir.id, amount: 4n * UNIT })
    expect(chain.query.TimeRelease.ReleaseSchedules.entries()).toEqual([])
    expect(chain.query.Balances.Freezes(heir.id)).toEqual([])
  })

  test.each([
    ['TimeRelease.InsufficientBalanceToFreeze', [schedule(0, 1, 4), schedule(0, 1, 1, 1n)]],
    ['TimeRelease.MaxReleaseSchedulesExceeded', Array(51).fill(schedule(0, 0, 0))],
    ['TimeRelease.ZeroReleasePeriod', [schedule(0, 1, 1), schedule(0, 0, 1)]],
    ['Arithmetic.Overflow', [schedule(0, 1, 1, U128_MAX), schedule(0, 1, 1, 1n), schedule(0, 0, 1)]],
  ])('is refused with %s', (error, schedules) => {
    expect(failure(replace(heir, schedules))).toBe(error)
    expect(schedulesOf(heir)).toEqual([schedule(0, 10, 4)])
  })

  test('is the only origin that may', () => {
    expect(failure(replace(heir, [], heir.id))).toBe('BadOrigin')
    expect(failure(replace(heir, [], NONE))).toBe('BadOrigin')
  })
})
