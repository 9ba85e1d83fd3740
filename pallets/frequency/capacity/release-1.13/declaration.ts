import { type ContextOf, definePallet } from '../../../../runtime'
import { common, stakingErrors } from '../declaration'

export const declared = definePallet('Capacity', {
  ...common,
  storageVersion: 3,
  errors: stakingErrors({
    tooLow: {
      InsufficientBalance: 'The provider has too little Capacity left.',
      InsufficientStakingAmount: 'The account would have less than the minimum at stake.',
    },
    tooMuchToUnstake: { AmountToUnstakeExceedsAmountStaked: 'The account has less than that at stake.' },
    balanceDoc: 'The free balance is not above the minimum that a staker keeps.',
  }),
})

export type CapacityV1Context = ContextOf<typeof declared>
