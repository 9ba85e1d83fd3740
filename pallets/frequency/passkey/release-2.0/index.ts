/** Passkey as of Frequency v2.0.1, which has a second layout for its payload. */
import { type PasskeyConfig, Passkey as PasskeyV1 } from '..'
import { type Benchmarks, ownCall } from '../../../../runtime'
import { declared } from '../declaration'
import { proxyCall } from '../proxy-call'
import { requestOf } from '../types'
import { passkeyValidator } from '../validation'
import { PasskeyPayloadV2, requestOfV2 } from './types'

/** As measured for Frequency v2.0.1. */
const WEIGHTS = {
  preDispatch: () => ({ time: 1_793_145_000, proof: 4088, reads: 1, writes: 1 }),
} satisfies Benchmarks

export const Passkey = declared.implement((pallet, config: PasskeyConfig) => {
  const { weights = WEIGHTS } = config
  const calls = {
    ...PasskeyV1.create(pallet, { ...config, weights }).calls,
    proxyV2: proxyCall(pallet, {
      index: 1,
      doc: 'As `proxy`, but the passkey does not sign the account’s proof.',
      payload: PasskeyPayloadV2,
      overhead: pallet.weigh(weights).preDispatch(),
    }),
  }
  const unsigned = passkeyValidator(pallet.runtime, config, (call) => {
    const own = ownCall(pallet, calls, call)
    return own && (own.name === 'proxy' ? requestOf(own.args.payload) : requestOfV2(own.args.payload))
  })
  return { calls, unsigned }
})
