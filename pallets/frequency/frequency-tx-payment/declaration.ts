import { type ContextOf, definePallet } from '../../../runtime'

export const declared = definePallet('FrequencyTxPayment', {
  doc: 'Lets a provider pay for some calls with its Capacity instead of tokens.',
  events: {},
  errors: { BatchedCallAmountExceedsMaximum: 'The batch has too many calls.' },
})

export type FrequencyTxPaymentContext = ContextOf<typeof declared>
