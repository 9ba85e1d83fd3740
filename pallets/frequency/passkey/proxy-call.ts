import {
  type AccountId,
  addWeights,
  type Call,
  signed,
  type Type,
  typeParameter,
  type TypeParameter,
  type Weight,
} from '../../../core'
import { call, type CallDefinition, ensureNone } from '../../../runtime'
import type { PasskeyContext } from './declaration'
import { PasskeyPayload } from './types'

interface Proxied {
  readonly passkeyCall: { readonly accountId: AccountId; readonly call: Call }
}

/** The call that every release has. */
export const PROXY = {
  index: 0,
  doc: 'Makes a call in the name of a passkey’s account, which pays for it. Send it unsigned.',
  payload: PasskeyPayload,
}

/** The call checks no signature: `passkeyValidator` has done that before it runs. */
export function proxyCall<Payload extends Proxied>(
  { runtime, emit }: PasskeyContext,
  options: { readonly index: number; readonly doc: string; readonly payload: Type<Payload> },
  overhead: Weight,
): CallDefinition<{ payload: TypeParameter<Payload> }> {
  return call(
    {
      index: options.index,
      doc: options.doc,
      args: { payload: typeParameter(options.payload) },
      weight({ payload }) {
        const info = runtime.dispatchInfo(payload.passkeyCall.call)
        return { weight: addWeights(overhead, info.weight), class: info.class }
      },
    },
    (origin, { payload }) => {
      ensureNone(origin)
      const { accountId, call } = payload.passkeyCall
      const outcome = runtime.dispatch(signed(accountId), call)
      if (!outcome.error) emit('TransactionExecutionSuccess', { accountId })
      return outcome
    },
  )
}
