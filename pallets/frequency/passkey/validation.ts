/** A passkey's transaction has no signature of the usual kind, so no extension sees its sender. These checks do. */
import { Call, combineValidity, invalid, wrappedProofs } from '../../../core'
import type { RuntimeServices, SignedTransaction, UnsignedValidator } from '../../../runtime'
import type { PasskeyConfig } from './config'
import { checkSignatures } from './signatures'
import type { PasskeyRequest } from './types'

const IMMORTAL = undefined
const NO_TIP = 0n

interface Proxied {
  readonly request: PasskeyRequest
  readonly nonce: number
  /** The whole call, for which the account pays. */
  readonly outer: SignedTransaction
  /** The call inside, which decides whether an account that does not exist gets a nonce. */
  readonly inner: SignedTransaction
}

export function passkeyValidator(
  runtime: RuntimeServices,
  config: PasskeyConfig,
  requestOf: (call: Call) => PasskeyRequest | undefined,
): UnsignedValidator {
  const { checkNonZeroSender, checkMortality, checkNonce, checkWeight } = config.checks
  const { checkProof = wrappedProofs } = config
  const { fees, charger } = config.payment

  function admit(call: Call): Proxied {
    const request = requestOf(call)
    if (!request || !config.allows(request.call)) return invalid('Call')
    const { accountId: who, accountNonce: nonce, call: proxied } = request
    // Frequency measures the pallet's own call, which lacks the pallet's index.
    const length = runtime.encode(Call, call).length - 1
    return {
      request,
      nonce,
      outer: { who, call, info: runtime.dispatchInfo(call), length },
      inner: { who, call: proxied, info: runtime.dispatchInfo(proxied), length: 0 },
    }
  }

  return {
    validate(call) {
      const { request, nonce, outer, inner } = admit(call)
      return combineValidity([
        checkNonZeroSender.validate?.(outer, undefined),
        checkMortality.validate?.(outer, IMMORTAL),
        checkNonce.validate?.(inner, nonce),
        checkWeight.validateUnsigned?.(outer),
        { priority: fees.priority(outer, NO_TIP, charger.prepay(outer, NO_TIP).fee) },
        checkSignatures(request, runtime, checkProof),
      ])
    },
    prepare(call) {
      const { request, nonce, outer, inner } = admit(call)
      checkNonZeroSender.validate?.(outer, undefined)
      checkNonce.prepare?.(inner, nonce)
      // The runtime's own check counts the transaction too: as on Frequency, the block counts it twice.
      checkWeight.prepareUnsigned?.(outer)
      // Nothing settles this fee after dispatch, so all of it is burned, with no refund and no event.
      config.currency.destroy(charger.prepay(outer, NO_TIP).fee)
      checkSignatures(request, runtime, checkProof)
    },
  }
}
