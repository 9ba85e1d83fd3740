import { AccountId, Balance, byteArray, map, twox64Concat, variants } from '../../../../core'
import { definePallet } from '../../../../runtime'
import { common } from '../declaration'

export const ScheduleName = byteArray(32)

export const declared = definePallet('TimeRelease', {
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
