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

interface Proxied {
  readonly passkeyCall: { readonly accountId: AccountId; readonly call: Call }
}

/** The checks are over by the time that it runs: see `passkeyValidator`. */
export function proxyCall<Payload extends Proxied>(
  { runtime, emit }: PasskeyContext,
  options: { readonly index: number; readonly doc: string; readonly payload: Type<Payload>; readonly overhead: Weight },
): CallDefinition<{ payload: TypeParameter<Payload> }> {
  return call(
    {
      index: options.index,
      doc: options.doc,
      args: { payload: typeParameter(options.payload) },
      weight({ payload }) {
        const info = runtime.dispatchInfo(payload.passkeyCall.call)
        return { weight: addWeights(options.overhead, info.weight), class: info.class }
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
