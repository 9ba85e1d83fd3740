import type { ConfigsOf } from '../layout'

export const frequencyTxPayment: ConfigsOf<'FrequencyTxPayment'> = {}
