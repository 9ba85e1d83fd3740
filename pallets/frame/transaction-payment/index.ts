import { FIXED_ONE, FixedU128, u8 } from '../../../core'
import { constant, type Extension, genesis, refusingNegatives } from '../../../runtime'
import { chargeTransactionPayment, FeeCharger } from './charge'
import { burning } from './collector'
import type { TransactionPaymentConfig } from './config'
import { declared } from './declaration'
import { paymentEndpoints } from './endpoints'
import { createEstimates, type Estimates } from './estimates'
import { Fees } from './fees'
import { nextMultiplier } from './multiplier'

export type { Prepayment } from './charge'
export { burning, type FeeCollector, type Settlement } from './collector'
export type { FeeDetails, InclusionFee } from './fees'
export { SLOW_ADJUSTMENT } from './multiplier'
export type { Estimates }

export interface PaymentServices {
  readonly fees: Fees
  readonly charger: FeeCharger
  readonly estimates: Estimates
  readonly extension: Extension
}

export const TransactionPayment = declared.implement((pallet, config: TransactionPaymentConfig) => {
  const { storage, system } = pallet
  const fees = new Fees(pallet, config)
  const charger = new FeeCharger(pallet, fees, 'collector' in config ? config.collector : burning(config.currency))
  const estimates = createEstimates(pallet.runtime)
  const provides: PaymentServices = {
    fees: refusingNegatives('fees', fees),
    charger: refusingNegatives('charger', charger),
    estimates,
    extension: chargeTransactionPayment(fees, charger),
  }

  return {
    ...paymentEndpoints(fees, estimates, pallet.runtime),
    extensions: [provides.extension],
    genesis: genesis({ multiplier: FixedU128 }, { multiplier: FIXED_ONE }, ({ multiplier }) => {
      storage.StorageVersion.set('V2')
      storage.NextFeeMultiplier.set(multiplier)
    }),
    hooks: {
      onFinalize() {
        const { adjustment } = config
        if (!adjustment) return
        const limit = system.blockWeights.perClass.normal.maxTotal ?? system.blockWeights.maxBlock
        storage.NextFeeMultiplier.mutate((now) =>
          nextMultiplier(now, system.consumedWeight().normal, limit, adjustment),
        )
      },
    },
    constants: {
      OperationalFeeMultiplier: constant(
        u8,
        fees.operationalMultiplier,
        'How many times its fee an operational transaction counts as having tipped.',
      ),
    },
    provides,
  }
})
