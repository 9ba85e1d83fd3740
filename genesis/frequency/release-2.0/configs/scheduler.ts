import { percent, weightPortion } from '../../../../core'
import { anyOf, isRoot, type OriginCheck } from '../../../../runtime'
import { deposit } from '../../constants'
import { BLOCK_WEIGHTS } from '../constants'
import type { ConfigsOf } from '../layout'

const isTimeRelease: OriginCheck = ({ pallet }) => pallet === 'TimeRelease'

export const scheduler: ConfigsOf<'Preimage' | 'Scheduler'> = {
  Preimage: ({ Balances, TechnicalCommittee }) => ({
    holds: Balances.holds,
    reserves: Balances.reserves,
    deposit: { base: deposit(10, 64), perByte: deposit(0, 1) },
    managerOrigin: anyOf(isRoot, TechnicalCommittee.origins.member),
  }),

  Scheduler: ({ Council, Preimage }) => ({
    preimages: Preimage.preimages,
    scheduleOrigin: anyOf(isRoot, Council.origins.atLeast(1, 2), isTimeRelease),
    maximumWeight: weightPortion(percent(30), BLOCK_WEIGHTS.maxBlock),
    maxScheduledPerBlock: 50,
  }),
}
