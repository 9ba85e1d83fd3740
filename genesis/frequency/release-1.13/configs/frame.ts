import { burning } from '../../../../pallets/frame/transaction-payment'
import { BALANCES, paymentConfig, proxyConfig, treasuryConfig } from '../../configs'
import { BLOCK_LENGTH, BLOCK_TIME } from '../../constants'
import { callFilter } from '../call-filter'
import { BLOCK_WEIGHTS, DB_WEIGHT } from '../constants'
import type { ConfigsOf } from '../layout'
import { allows } from '../proxy-types'

export const frame: ConfigsOf<'System' | 'Timestamp' | 'Balances' | 'TransactionPayment' | 'Treasury' | 'Proxy'> = {
  System: () => ({ blockWeights: BLOCK_WEIGHTS, blockLength: BLOCK_LENGTH, dbWeight: DB_WEIGHT, callFilter }),
  Timestamp: () => ({ minimumPeriod: BigInt(BLOCK_TIME / 2) }),
  Balances: () => BALANCES,
  TransactionPayment: ({ Balances }) => paymentConfig(burning(Balances.fungible), BLOCK_WEIGHTS),
  Treasury: treasuryConfig,
  Proxy: (pallets) => proxyConfig(pallets, allows),
}
