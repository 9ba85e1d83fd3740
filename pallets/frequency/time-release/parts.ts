import {
  AccountId,
  Balance,
  BlockNumber,
  errorOf,
  MultiAddress,
  toAddress,
  tuple,
  u32,
  vec,
  type Weight,
} from '../../../core'
import { call, constant, ensureRoot, ensureSigned, genesis, type Weights } from '../../../runtime'
import type { TimeReleaseBenchmarks, TimeReleaseConfig } from './config'
import type { TimeReleaseContext } from './declaration'
import { Releases } from './releases'
import { ReleaseSchedule } from './schedule'

/** The account, then its schedule's start, period, number of periods and amount in each. */
const GenesisSchedule = tuple(AccountId, BlockNumber, BlockNumber, u32, Balance)

/** The parts that every release has. `checkFirst` may refuse a transfer's schedule ahead of the usual checks. */
export const timeReleaseParts = (
  pallet: TimeReleaseContext,
  config: TimeReleaseConfig,
  weights: Weights<TimeReleaseBenchmarks>,
  checkFirst?: (schedule: ReleaseSchedule) => void,
) => {
  const { storage, emit, lookup } = pallet
  const { ensureSender = ensureSigned } = config
  const releases = new Releases(pallet, config)

  const claimWeight = (): Weight => weights.claim(Math.floor(config.maxReleaseSchedules / 2))
  const claim = (who: AccountId): void => emit('Claimed', { who, amount: releases.claim(who) })

  return {
    calls: {
      claim: call({ index: 0, doc: 'Thaws what is due to the caller.', weight: claimWeight }, (origin) =>
        claim(ensureSigned(origin)),
      ),
      transfer: call(
        {
          index: 1,
          doc: 'Sends all that a schedule adds up to, and freezes it in the receiver’s account.',
          args: { dest: MultiAddress, schedule: ReleaseSchedule },
          weight: weights.transfer,
        },
        (origin, { dest, schedule }) => {
          const from = ensureSender(origin)
          const to = lookup(dest)
          checkFirst?.(schedule)
          releases.transfer(from, to, schedule)
          emit('ReleaseScheduleAdded', { from, to, releaseSchedule: schedule })
        },
      ),
      updateReleaseSchedules: call(
        {
          index: 2,
          doc: 'Lets root replace an account’s schedules. With none, everything thaws.',
          args: { who: MultiAddress, releaseSchedules: vec(ReleaseSchedule) },
          weight: ({ releaseSchedules }) => weights.updateReleaseSchedules(releaseSchedules.length),
        },
        (origin, args) => {
          ensureRoot(origin)
          const who = lookup(args.who)
          releases.replace(who, args.releaseSchedules)
          emit('ReleaseSchedulesUpdated', { who })
        },
      ),
      claimFor: call(
        { index: 3, doc: 'Thaws what is due to another account.', args: { dest: MultiAddress }, weight: claimWeight },
        (origin, { dest }) => {
          ensureSigned(origin)
          claim(lookup(dest))
        },
      ),
    },
    constants: {
      MinReleaseTransfer: constant(Balance, config.minReleaseTransfer, 'The least that a schedule may add up to.'),
    },
    genesis: genesis({ schedules: vec(GenesisSchedule) }, { schedules: [] }, ({ schedules }) => {
      for (const [who, start, period, periodCount, perPeriod] of schedules) {
        const all = [...storage.ReleaseSchedules.get(who), { start, period, periodCount, perPeriod }]
        const error = errorOf(() => releases.replace(who, all))
        if (error) throw new Error(`schedule ${all.length} of ${toAddress(who)} fails with ${error}`)
      }
    }),
  }
}
