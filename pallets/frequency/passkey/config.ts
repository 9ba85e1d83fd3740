import type { Call, ProofCheck } from '../../../core'
import type { Cost, Extension } from '../../../runtime'
import type { Fungible } from '../../frame/balances'
import type { FeeCharger } from '../../frame/transaction-payment/charge'
import type { Fees } from '../../frame/transaction-payment/fees'

export interface PasskeyConfig {
  /** Which calls a passkey may make. */
  allows(call: Call): boolean
  /** The runtime's checks of a signed transaction, which the account goes through as if it had signed. */
  readonly checks: Readonly<Record<'checkNonZeroSender' | 'checkMortality' | 'checkNonce' | 'checkWeight', Extension>>
  readonly payment: { readonly fees: Fees; readonly charger: FeeCharger }
  readonly currency: Fungible
  /** Of the account's signature of its passkey. Substrate's keys, in `<Bytes>` tags, unless given. */
  readonly checkProof?: ProofCheck
  readonly weights?: { readonly preDispatch: () => Cost }
}
