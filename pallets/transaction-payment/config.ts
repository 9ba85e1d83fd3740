import type { Weight } from '../../runtime'
import type { Fungible } from '../balances'
import type { FeeAdjustment } from './multiplier'

export interface TransactionPaymentConfig {
  readonly currency: Fungible
  readonly weightToFee: (weight: Weight) => bigint
  readonly feePerByte: bigint
  /** How fees follow the blocks' fullness. They stay as they are unless given. */
  readonly adjustment?: FeeAdjustment
  /** How many times its fee an operational transaction counts as having tipped. 5 unless given. */
  readonly operationalFeeMultiplier?: number
}
