import { ownCall } from '../../../runtime'
import { type PasskeyConfig, WEIGHTS } from './config'
import { declared } from './declaration'
import { proxyCall } from './proxy-call'
import { PasskeyPayload, requestOf } from './types'
import { passkeyValidator } from './validation'

export type { PasskeyConfig }

export const Passkey = declared.implement((pallet, config: PasskeyConfig) => {
  const calls = {
    proxy: proxyCall(pallet, {
      index: 0,
      doc: 'Makes a call in the name of a passkey’s account, which pays for it. Send it unsigned.',
      payload: PasskeyPayload,
      overhead: pallet.weigh(config.weights ?? WEIGHTS).preDispatch(),
    }),
  }
  const unsigned = passkeyValidator(pallet.runtime, config, (call) => {
    const own = ownCall(pallet, calls, call)
    return own && requestOf(own.args.payload)
  })
  return { calls, unsigned }
})
