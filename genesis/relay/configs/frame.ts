import { SLOW_ADJUSTMENT } from '../../../pallets/frame/transaction-payment'
import { BLOCK_LENGTH, BLOCK_TIME, BLOCK_WEIGHTS, DB_WEIGHT, FEE_PER_BYTE, UNIT, weightToFee } from '../constants'
import { BALANCES_WEIGHTS, SUDO_WEIGHTS, SYSTEM_WEIGHTS, UTILITY_WEIGHTS } from '../frame-weights'
import type { ConfigsOf } from '../layout'

export const frame: ConfigsOf<'System' | 'Timestamp' | 'Balances' | 'TransactionPayment' | 'Utility' | 'Sudo'> = {
  System: () => ({
    blockWeights: BLOCK_WEIGHTS,
    blockLength: BLOCK_LENGTH,
    dbWeight: DB_WEIGHT,
    weights: SYSTEM_WEIGHTS,
  }),

  Timestamp: () => ({ minimumPeriod: BigInt(BLOCK_TIME / 2) }),

  Balances: () => ({ existentialDeposit: UNIT, maxFreezes: 8, weights: BALANCES_WEIGHTS }),

  TransactionPayment: ({ Balances }) => ({
    currency: Balances.fungible,
    weightToFee,
    feePerByte: FEE_PER_BYTE,
    adjustment: SLOW_ADJUSTMENT,
  }),

  Utility: () => ({ weights: UTILITY_WEIGHTS }),

  Sudo: () => ({ weights: SUDO_WEIGHTS }),
}
