import { AccountId, Balance, blake2_128Concat, boundedVec, map } from '../../../core'
import { type Context, event } from '../../../runtime'
import { ReleaseSchedule } from './schedule'

/** What every release declares first. */
export const common = {
  doc: 'Sends funds that stay frozen in the receiver’s account, and thaw on a schedule.',
  module: 'pallet_time_release::module',
  storageVersion: 2,
  freezeReasons: ['TimeReleaseVesting'] as const,
  storage: {
    ReleaseSchedules: map(blake2_128Concat(AccountId), boundedVec(ReleaseSchedule), {
      default: [],
      doc: 'Each account’s schedules, oldest first.',
    }),
  },
  events: {
    ReleaseScheduleAdded: event('Funds were sent on a schedule.', {
      from: AccountId,
      to: AccountId,
      releaseSchedule: ReleaseSchedule,
    }),
    Claimed: event('What was due has thawed. The amount is what stays frozen.', { who: AccountId, amount: Balance }),
    ReleaseSchedulesUpdated: event('Root replaced an account’s schedules.', { who: AccountId }),
  },
  errors: {
    ZeroReleasePeriod: 'A period must last at least one block.',
    ZeroReleasePeriodCount: 'A schedule must have at least one period.',
    InsufficientBalanceToFreeze: 'The account has less free balance than the schedules add up to.',
    TooManyReleaseSchedules: 'Never raised: see `MaxReleaseSchedulesExceeded`.',
    AmountLow: 'The schedule’s total is below the minimum.',
    MaxReleaseSchedulesExceeded: 'The account would have more schedules than the limit.',
  },
}

export type TimeReleaseContext = Context<typeof common>
