/** Passkey as of Frequency v2.0.1, which has a second layout for its payload. */
import { AccountId, Call, MultiSignature, struct, u32, type Value } from '../../../../core'
import { type Benchmarks, ownCall } from '../../../../runtime'
import type { PasskeyConfig } from '../config'
import { declared } from '../declaration'
import { PROXY, proxyCall } from '../proxy-call'
import { MODULE, PasskeyPublicKey, type PasskeyRequest, requestOf, VerifiablePasskeySignature } from '../types'
import { passkeyValidator } from '../validation'

/** As measured for Frequency v2.0.1. */
const WEIGHTS = {
  preDispatch: () => ({ time: 1_793_145_000, proof: 4088, reads: 1, writes: 1 }),
} satisfies Benchmarks

const PasskeyCallV2 = struct(`${MODULE}::PasskeyCallV2`, { accountId: AccountId, accountNonce: u32, call: Call })

/** The passkey does not sign the account's proof, so the two signatures can be made in either order. */
const PasskeyPayloadV2 = struct(`${MODULE}::PasskeyPayloadV2`, {
  passkeyPublicKey: PasskeyPublicKey,
  verifiablePasskeySignature: VerifiablePasskeySignature,
  accountOwnershipProof: MultiSignature,
  passkeyCall: PasskeyCallV2,
})
type PasskeyPayloadV2 = Value<typeof PasskeyPayloadV2>

function requestOfV2({ passkeyCall, ...proofs }: PasskeyPayloadV2): PasskeyRequest {
  return { ...proofs, ...passkeyCall, signedBytes: (runtime) => runtime.encode(PasskeyCallV2, passkeyCall) }
}

const PROXY_V2 = {
  index: 1,
  doc: 'As `proxy`, but the passkey does not sign the account’s proof.',
  payload: PasskeyPayloadV2,
}

export const Passkey = declared.implement((pallet, config: PasskeyConfig) => {
  const overhead = pallet.weigh(config.weights ?? WEIGHTS).preDispatch()
  const calls = { proxy: proxyCall(pallet, PROXY, overhead), proxyV2: proxyCall(pallet, PROXY_V2, overhead) }
  const unsigned = passkeyValidator(pallet.runtime, config, (call) => {
    const own = ownCall(pallet, calls, call)
    return own && (own.name === 'proxy' ? requestOf(own.args.payload) : requestOfV2(own.args.payload))
  })
  return { calls, unsigned }
})
