/** The runtime API and the RPC methods of Frequency that belong to no pallet. */
import {
  AccountId,
  decode,
  Event,
  fromHex,
  hexBytes,
  nonceTag,
  option,
  type RpcNode,
  struct,
  toHex,
  u32,
  u8,
  type Value,
  vec,
} from '../../core'
import {
  apiMethod,
  type RpcMethod,
  rpcMethod,
  type RuntimeApi,
  type RuntimeServices,
  type SystemInterface,
} from '../../runtime'

type Pallets = { readonly System: SystemInterface }

const MAX_MISSING_NONCES = 1000

/** An event that a client can pick out by its indices, without the types of all the others. */
const RpcEvent = struct('common_primitives::rpc::RpcEvent', {
  /** The index of its extrinsic, if it has one. */
  phase: option(u32),
  pallet: u8,
  event: u8,
  data: hexBytes,
})

function rpcEvents({ System }: Pallets, runtime: RuntimeServices): Value<typeof RpcEvent>[] {
  return System.events().map((record) => {
    const encoded = runtime.encode(Event, record.event)
    const [pallet = 0, event = 0] = encoded
    const phase = record.phase.type === 'ApplyExtrinsic' ? record.phase.value : undefined
    return { phase, pallet, event, data: toHex(encoded.subarray(2)) }
  })
}

/** The gaps that keep an account's transactions waiting in the pool. */
function missingNonces(who: AccountId, node: RpcNode): number[] {
  const tagLength = nonceTag(who, 0).length
  let next = node.nextNonce(who)
  const waiting = [...node.poolTags()]
    .filter((tag) => tag.length === tagLength && tag.startsWith(who))
    .map((tag) => decode(u32, fromHex(`0x${tag.slice(who.length)}`)))
    .filter((nonce) => nonce >= next)
    .sort((left, right) => left - right)

  const missing: number[] = []
  for (const nonce of waiting) {
    while (next < nonce && missing.length < MAX_MISSING_NONCES) missing.push(next++)
    next++
  }
  return missing
}

export function runtimeApis(pallets: Pallets, runtime: RuntimeServices): Record<string, RuntimeApi> {
  const getEvents = apiMethod({ doc: 'The block’s events, each with its data encoded.', returns: vec(RpcEvent) }, () =>
    rpcEvents(pallets, runtime),
  )
  return { AdditionalRuntimeApi: { version: 1, doc: 'Events in a simple form.', methods: { getEvents } } }
}

export function rpc(pallets: Pallets, runtime: RuntimeServices): Record<string, RpcMethod> {
  return {
    frequency_getEvents: rpcMethod({ returns: vec(RpcEvent), at: 'required' }, () => rpcEvents(pallets, runtime)),
    frequency_getMissingNonceValues: rpcMethod(
      { params: { account: AccountId }, returns: vec(u32) },
      ({ account }, node) => missingNonces(account, node),
    ),
  }
}
