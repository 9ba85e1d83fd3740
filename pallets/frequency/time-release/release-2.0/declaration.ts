import { AccountId, Balance, byteArray, map, twox64Concat, variants } from '../../../../core'
import { definePallet } from '../../../../runtime'
import { declared as earlier } from '../declaration'

export const ScheduleName = byteArray(32)

const { declaration } = earlier

export const declared = definePallet('TimeRelease', {
  ...declaration,
  holdReasons: ['TimeReleaseScheduledVesting'],
  /** The sender of a scheduled transfer. */
  origin: variants({ path: `${declaration.module}::Origin`, params: { T: undefined } }, { TimeRelease: AccountId }),
  storage: {
    ...declaration.storage,
    ScheduleReservedAmounts: map(twox64Concat(ScheduleName), Balance, {
      doc: 'What is on hold for each scheduled transfer.',
    }),
  },
  errors: {
    ...declaration.errors,
    DuplicateScheduleName: 'A scheduled transfer has this name already.',
    NotFound: 'Nothing is on hold under this name.',
  },
})
