import { definePallet } from '../../runtime'

export const FrequencyTxPayment = definePallet('FrequencyTxPayment', { doc: 'Not built yet.' }).implement(() => ({}))
