import { AccountId, alias, Balance, map, option, tuple, twox64Concat, u32, type Value, vec } from '../../../core'
import { type ContextOf, definePallet, event } from '../../../runtime'
import { ParaId } from '../../../runtime/parachains'

export const LeasePeriod = alias('LeasePeriodOf<T>', u32)

/** For each period from the current one on, who leases it and for what deposit. */
const Leases = vec(option(tuple(AccountId, Balance)))
export type Leases = Value<typeof Leases>

export const declared = definePallet('Slots', {
  doc: 'Leases. A para is a parachain in the periods for which somebody holds a deposit.',
  module: 'polkadot_runtime_common::slots::pallet',
  storage: {
    Leases: map(twox64Concat(ParaId), Leases, {
      default: [],
      doc: 'Each para’s leases, from the current period on. A leaser has only the largest of its amounts reserved.',
    }),
  },
  events: {
    NewLeasePeriod: event('A lease period began.', { leasePeriod: LeasePeriod }),
    Leased: event('An account leased periods for a para.', {
      paraId: ParaId,
      leaser: AccountId,
      periodBegin: LeasePeriod,
      periodCount: LeasePeriod,
      extraReserved: Balance,
      totalAmount: Balance,
    }),
  },
  errors: {
    ParaNotOnboarding: 'The para has no lease for the current period.',
    LeaseError: 'A period is over, taken or too far off, or the leaser cannot pay.',
  },
})

export type SlotsContext = ContextOf<typeof declared>
