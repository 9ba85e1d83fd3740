/** TimeRelease as of Frequency v2.0.1, where a transfer can also be scheduled for a later block. */
import {
  AccountId,
  addWeights,
  Balance,
  BlockNumber,
  byteArray,
  map,
  MultiAddress,
  twox64Concat,
  variants,
} from '../../../../core'
import { badOrigin, type BenchmarksLike, call, definePallet, ensureSigned } from '../../../../runtime'
import type { Holds } from '../../../frame/balances'
import type { NamedTasks } from '../../../frame/scheduler'
import type { TimeReleaseConfig } from '../config'
import { common } from '../declaration'
import { timeReleaseParts } from '../parts'
import { Releases } from '../releases'
import { ReleaseSchedule, totalOf } from '../schedule'
import { WEIGHTS } from './weights'

const ScheduleName = byteArray(32)

const declared = definePallet('TimeRelease', {
  ...common,
  holdReasons: ['TimeReleaseScheduledVesting'],
  /** The sender of a scheduled transfer. */
  origin: variants({ path: `${common.module}::Origin`, params: { T: undefined } }, { TimeRelease: AccountId }),
  storage: {
    ...common.storage,
    ScheduleReservedAmounts: map(twox64Concat(ScheduleName), Balance, {
      doc: 'What is on hold for each scheduled transfer.',
    }),
  },
  errors: {
    ...common.errors,
    DuplicateScheduleName: 'A scheduled transfer has this name already.',
    NotFound: 'Nothing is on hold under this name.',
  },
})

export interface TimeReleaseV2Config extends TimeReleaseConfig {
  readonly holds: Holds
  /** It must let this pallet's origin schedule. */
  readonly scheduler: NamedTasks
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

const namedTransfer = { id: ScheduleName, dest: MultiAddress, schedule: ReleaseSchedule }

export const TimeRelease = declared.implement((pallet, config: TimeReleaseV2Config) => {
  const { storage, emit, ensure, fail, lookup } = pallet
  const { holds, scheduler, ensureSender = ensureSigned } = config
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const releases = new Releases(pallet, config)
  const reason = pallet.reason('TimeReleaseScheduledVesting')
  // A total that overflows is refused before any other fault of the schedule.
  const shared = timeReleaseParts(pallet, config, weights, (schedule) => releases.inRange(totalOf(schedule)))

  return {
    ...shared,
    calls: {
      ...shared.calls,
      scheduleNamedTransfer: call(
        {
          index: 4,
          doc: 'Holds all that a schedule adds up to, and sends it on that schedule in block `when`.',
          args: { ...namedTransfer, when: BlockNumber },
          weight: () => addWeights(weights.scheduleNamedTransfer(), weights.executeScheduledNamedTransfer()),
        },
        (origin, { when, ...args }) => {
          const from = ensureSender(origin)
          const to = lookup(args.dest)
          ensure(!storage.ScheduleReservedAmounts.has(args.id), 'DuplicateScheduleName')
          const amount = releases.validTotal(args.schedule)
          if (from === to) releases.ensureCovered(from, amount)
          holds.hold(reason, from, amount)
          storage.ScheduleReservedAmounts.set(args.id, amount)
          const execute = { pallet: pallet.name, name: 'executeScheduledNamedTransfer', args }
          scheduler.schedule(pallet.origin({ type: 'TimeRelease', value: from }), args.id, when, execute)
        },
      ),
      executeScheduledNamedTransfer: call(
        {
          index: 5,
          doc: 'Makes a scheduled transfer from the funds on hold. The scheduler calls it.',
          args: namedTransfer,
          weight: weights.executeScheduledNamedTransfer,
        },
        (origin, { id, dest, schedule }) => {
          const from = pallet.ownOrigin(origin)?.value ?? badOrigin()
          const to = lookup(dest)
          ensure(releases.validTotal(schedule) <= holds.held(reason, from), 'InsufficientBalanceToFreeze')
          releases.add(to, schedule, (amount) => holds.transfer(reason, from, to, amount))
          storage.ScheduleReservedAmounts.remove(id)
          emit('ReleaseScheduleAdded', { from, to, releaseSchedule: schedule })
        },
      ),
      cancelScheduledNamedTransfer: call(
        {
          index: 6,
          doc: 'Calls off a transfer that the caller scheduled, and frees its funds.',
          args: { id: ScheduleName },
          weight: () => weights.cancelScheduledNamedTransfer(Math.floor(config.maxReleaseSchedules / 2)),
        },
        (origin, { id }) => {
          const who = ensureSender(origin)
          scheduler.cancel(pallet.origin({ type: 'TimeRelease', value: who }), id)
          holds.release(reason, who, storage.ScheduleReservedAmounts.take(id) ?? fail('NotFound'), 'Exact')
        },
      ),
    },
  }
})
