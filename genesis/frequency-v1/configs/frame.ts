import { SLOW_ADJUSTMENT } from '../../../pallets/transaction-payment'
import { callFilter } from '../call-filter'
import { BLOCK_LENGTH, BLOCK_TIME, BLOCK_WEIGHTS, CENT, DB_WEIGHT, MILLICENT, weightToFee } from '../constants'
import type { ConfigsOf } from '../layout'

export const frame: ConfigsOf<'System' | 'Timestamp' | 'Balances' | 'TransactionPayment'> = {
  System: () => ({ blockWeights: BLOCK_WEIGHTS, blockLength: BLOCK_LENGTH, dbWeight: DB_WEIGHT, callFilter }),

  Timestamp: () => ({ minimumPeriod: BigInt(BLOCK_TIME / 2) }),

  Balances: () => ({ existentialDeposit: CENT, maxFreezes: 2 }),

  TransactionPayment: ({ Balances }) => ({
    currency: Balances.fungible,
    weightToFee,
    feePerByte: 10n * MILLICENT,
    adjustment: SLOW_ADJUSTMENT,
  }),
}
