import type { Call } from '../../../core'
import type { Cost } from '../../../runtime'
import type { Fungible } from '../../frame/balances'
import type { PaymentServices } from '../../frame/transaction-payment'
import type { CapacityBalances } from '../capacity'
import type { MsaKeys } from '../msa'

/** What both releases need. */
export interface CapacityPaymentConfig {
  /** It prices weight and bytes for Capacity too, and charges whatever Capacity does not pay for. */
  readonly payment: PaymentServices
  readonly capacity: CapacityBalances
  readonly currency: Pick<Fungible, 'total' | 'existentialDeposit'>
  readonly keys: MsaKeys
  /** What Capacity pays for any transaction, besides its calls and its bytes. */
  readonly baseCost: Cost
  /** What Capacity pays for a call. Undefined if it cannot pay for it. */
  readonly stableCost: (call: Call) => Cost | undefined
  /** At most 255. */
  readonly maximumCapacityBatchLength: number
  /** The call that makes all of `calls` or none. No call filter applies to it. */
  readonly batchAll: (calls: readonly Call[]) => Call
}
