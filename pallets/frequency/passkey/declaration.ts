import { AccountId } from '../../../core'
import { type ContextOf, definePallet, event } from '../../../runtime'

export const declared = definePallet('Passkey', {
  doc: 'Lets an account make calls with a WebAuthn passkey that it has signed for.',
  module: 'pallet_passkey::module',
  storage: {},
  events: { TransactionExecutionSuccess: event('A passkey’s call succeeded.', { accountId: AccountId }) },
  errors: { InvalidAccountSignature: 'The account did not sign the passkey’s public key.' },
})

export type PasskeyContext = ContextOf<typeof declared>
