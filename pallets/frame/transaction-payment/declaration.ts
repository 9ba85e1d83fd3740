import { AccountId, Balance, enumeration, FIXED_ONE, FixedU128, value } from '../../../core'
import { type ContextOf, definePallet, event } from '../../../runtime'

export const declared = definePallet('TransactionPayment', {
  doc: 'What transactions cost, and taking that from their senders.',
  storage: {
    NextFeeMultiplier: value(FixedU128, {
      default: FIXED_ONE,
      doc: 'What the next block’s weight fees are scaled by.',
    }),
    StorageVersion: value(enumeration('pallet_transaction_payment::Releases', ['V1Ancient', 'V2']), {
      default: 'V1Ancient',
      doc: 'An old marker of this pallet’s layout, which nothing reads.',
    }),
  },
  events: {
    TransactionFeePaid: event('A sender paid this fee, which includes the tip.', {
      who: AccountId,
      actualFee: Balance,
      tip: Balance,
    }),
  },
})

export type PaymentContext = ContextOf<typeof declared>
