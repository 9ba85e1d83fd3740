import { SLOW_ADJUSTMENT } from '../../pallets/transaction-payment'
import type { Configs } from '../../runtime'
import { BLOCK_LENGTH, BLOCK_TIME, BLOCK_WEIGHTS, CENT, DB_WEIGHT, MILLICENT, weightToFee } from './constants'
import type { FrequencyLayout } from './layout'

export const configs: Configs<FrequencyLayout> = {
  System: () => ({ blockWeights: BLOCK_WEIGHTS, blockLength: BLOCK_LENGTH, dbWeight: DB_WEIGHT }),

  Timestamp: () => ({ minimumPeriod: BigInt(BLOCK_TIME / 2) }),

  Balances: () => ({ existentialDeposit: CENT, maxFreezes: 2 }),

  TransactionPayment: ({ Balances }) => ({
    currency: Balances.fungible,
    weightToFee,
    feePerByte: 10n * MILLICENT,
    adjustment: SLOW_ADJUSTMENT,
  }),
}
