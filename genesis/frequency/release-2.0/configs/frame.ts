import { burning } from '../../../../pallets/frame/transaction-payment'
import { BALANCES, paymentConfig, proxyConfig, treasuryConfig } from '../../configs'
import { BLOCK_LENGTH } from '../../constants'
import { callFilter } from '../call-filter'
import { BLOCK_WEIGHTS, DB_WEIGHT } from '../constants'
import { SUDO_WEIGHTS, TIMESTAMP_WEIGHTS, TREASURY_WEIGHTS } from '../frame-weights'
import type { ConfigsOf } from '../layout'
import { allows } from '../proxy-types'

export const frame: ConfigsOf<
  'System' | 'Timestamp' | 'Sudo' | 'Balances' | 'TransactionPayment' | 'Treasury' | 'Proxy'
> = {
  System: (pallets) => ({
    blockWeights: BLOCK_WEIGHTS,
    blockLength: BLOCK_LENGTH,
    dbWeight: DB_WEIGHT,
    callFilter: callFilter(pallets),
  }),
  Timestamp: () => ({ minimumPeriod: 0n, weights: TIMESTAMP_WEIGHTS }),
  Sudo: () => ({ weights: SUDO_WEIGHTS }),
  Balances: () => BALANCES,
  TransactionPayment: ({ Balances }) => paymentConfig(burning(Balances.fungible, 'skipped'), BLOCK_WEIGHTS),
  Treasury: (pallets) => ({ ...treasuryConfig(pallets), weights: TREASURY_WEIGHTS }),
  Proxy: (pallets) => proxyConfig(pallets, allows),
}
