import { type Benchmarks, ownCall } from '../../../../runtime'
import type { PasskeyConfig } from '../config'
import { declared } from '../declaration'
import { PROXY, proxyCall } from '../proxy-call'
import { requestOf } from '../types'
import { passkeyValidator } from '../validation'

/** As measured for Frequency v1.13.2. */
const WEIGHTS = {
  preDispatch: () => ({ time: 1_756_751_000, proof: 5078, reads: 3, writes: 2 }),
} satisfies Benchmarks

export const Passkey = declared.implement((pallet, config: PasskeyConfig) => {
  const calls = { proxy: proxyCall(pallet, PROXY, pallet.weigh(config.weights ?? WEIGHTS).preDispatch()) }
  const unsigned = passkeyValidator(pallet.runtime, config, (call) => {
    const own = ownCall(pallet, calls, call)
    return own && requestOf(own.args.payload)
  })
  return { calls, unsigned }
})
