import type { Weight } from '../../../core'
import type { Fungible } from '../balances'
import type { FeeCollector } from './collector'
import type { FeeAdjustment } from './multiplier'

/** Fees are burned in a currency, or left to a collector. */
export type TransactionPaymentConfig = Prices & ({ readonly currency: Fungible } | { readonly collector: FeeCollector })

interface Prices {
  readonly weightToFee: (weight: Weight) => bigint
  readonly feePerByte: bigint
  /** How fees follow the blocks' fullness. They stay as they are unless given. */
  readonly adjustment?: FeeAdjustment
  /** How many times its fee an operational transaction counts as having tipped. 5 unless given. */
  readonly operationalFeeMultiplier?: number
}
