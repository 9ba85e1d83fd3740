import { AccountId, addWeights, call, definePallet, ensureNone, event, ownCall, signed } from '../../runtime'
import { type PasskeyConfig, WEIGHTS } from './config'
import { PasskeyPayload } from './types'
import { passkeyValidator } from './validation'

export const Passkey = definePallet('Passkey', {
  doc: 'Lets an account make calls with a WebAuthn passkey that it has signed for.',
  module: 'pallet_passkey::module',
  storage: {},
  events: { TransactionExecutionSuccess: event('A passkey’s call succeeded.', { accountId: AccountId }) },
  errors: { InvalidAccountSignature: 'The account did not sign the passkey’s public key.' },
}).implement((pallet, config: PasskeyConfig) => {
  const { runtime } = pallet
  const weights = pallet.weigh(config.weights ?? WEIGHTS)

  const calls = {
    proxy: call(
      {
        index: 0,
        doc: 'Makes a call in the name of a passkey’s account, which pays for it. Send it unsigned.',
        args: { payload: PasskeyPayload },
        weight({ payload }) {
          const info = runtime.dispatchInfo(payload.passkeyCall.call)
          return { weight: addWeights(weights.preDispatch(), info.weight), class: info.class }
        },
      },
      (origin, { payload }) => {
        ensureNone(origin)
        const { accountId, call } = payload.passkeyCall
        const outcome = runtime.dispatch(signed(accountId), call)
        if (!outcome.error) pallet.emit('TransactionExecutionSuccess', { accountId })
        return outcome
      },
    ),
  }

  return { calls, unsigned: passkeyValidator(runtime, config, (call) => ownCall(pallet, calls, call)?.args.payload) }
})
