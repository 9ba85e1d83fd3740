import { batchFilter } from '../../frequency-common/call-filter'
import { BALANCES, paymentConfig, proxyConfig, treasuryConfig } from '../../frequency-common/configs'
import { BLOCK_LENGTH } from '../../frequency-common/constants'
import { BLOCK_WEIGHTS, DB_WEIGHT } from '../constants'
import type { ConfigsOf } from '../layout'
import { allows } from '../proxy-types'

export const frame: ConfigsOf<'System' | 'Timestamp' | 'Balances' | 'TransactionPayment' | 'Treasury' | 'Proxy'> = {
  System: () => ({
    blockWeights: BLOCK_WEIGHTS,
    blockLength: BLOCK_LENGTH,
    dbWeight: DB_WEIGHT,
    callFilter: batchFilter(),
  }),
  Timestamp: () => ({ minimumPeriod: 0n }),
  Balances: () => BALANCES,
  TransactionPayment: (pallets) => paymentConfig(pallets, BLOCK_WEIGHTS),
  Treasury: treasuryConfig,
  Proxy: (pallets) => proxyConfig(pallets, allows),
}
