/** A passkey's transaction has no signature of the usual kind, so no extension sees its sender. These checks do. */
import {
  Call,
  combineValidity,
  invalid,
  type RuntimeServices,
  type SignedTransaction,
  type UnsignedValidator,
} from '../../runtime'
import type { PasskeyConfig } from './config'
import { checkSignatures } from './signatures'
import type { PasskeyPayload } from './types'

const IMMORTAL = undefined
const NO_TIP = 0n

interface Proxied {
  readonly payload: PasskeyPayload
  readonly nonce: number
  /** The whole call, for which the account pays. */
  readonly outer: SignedTransaction
  /** The call inside, which decides whether an account that does not exist gets a nonce. */
  readonly inner: SignedTransaction
}

export function passkeyValidator(
  runtime: RuntimeServices,
  config: PasskeyConfig,
  payloadOf: (call: Call) => PasskeyPayload | undefined,
): UnsignedValidator {
  const { checkNonZeroSender, checkMortality, checkNonce, checkWeight } = config.checks
  const { fees, charger } = config.payment

  function admit(call: Call): Proxied {
    const payload = payloadOf(call)
    if (!payload || !config.allows(payload.passkeyCall.call)) return invalid('Call')
    const { accountId: who, accountNonce: nonce, call: proxied } = payload.passkeyCall
    // Frequency measures the pallet's own call, which lacks the pallet's index.
    const length = runtime.encode(Call, call).length - 1
    return {
      payload,
      nonce,
      outer: { who, call, info: runtime.dispatchInfo(call), length },
      inner: { who, call: proxied, info: runtime.dispatchInfo(proxied), length: 0 },
    }
  }

  return {
    validate(call) {
      const { payload, nonce, outer, inner } = admit(call)
      return combineValidity([
        checkNonZeroSender.validate?.(outer, undefined),
        checkMortality.validate?.(outer, IMMORTAL),
        checkNonce.validate?.(inner, nonce),
        checkWeight.validateUnsigned?.(outer),
        { priority: fees.priority(outer, NO_TIP, charger.prepay(outer, NO_TIP).fee) },
        checkSignatures(payload, runtime),
      ])
    },
    prepare(call) {
      const { payload, nonce, outer, inner } = admit(call)
      checkNonZeroSender.validate?.(outer, undefined)
      checkNonce.prepare?.(inner, nonce)
      // The runtime's own check has counted the transaction already: as on Frequency, the block counts it twice.
      checkWeight.prepareUnsigned?.(outer)
      // Nothing settles this fee after dispatch, so all of it is burned, with no refund and no event.
      config.currency.destroy(charger.prepay(outer, NO_TIP).fee)
      checkSignatures(payload, runtime)
    },
  }
}
