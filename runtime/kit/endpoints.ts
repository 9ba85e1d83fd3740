/** What a pallet offers to clients: runtime APIs, called in SCALE through `state_call`, and JSON-RPC methods. */
import {
  bytes,
  type Empty,
  type Fields,
  type FieldValues,
  fromJson,
  type Hash,
  RpcError,
  type RpcNode,
  text,
  textOf,
  type Type,
  utf8,
  withJson,
} from '../../core'

export interface ApiMethod<Args extends Fields = Fields, Returns = unknown> {
  readonly doc: string
  readonly args?: Args
  readonly returns: Type<Returns>
  /** Makes the method run in a next block, after `onInitialize`. It gives the hash of that block's parent. */
  inChildOf?(args: FieldValues<Args>): Hash
  handler(args: FieldValues<Args>): Returns
}

export function apiMethod<Returns, Args extends Fields = Empty>(
  options: Omit<ApiMethod<Args, Returns>, 'handler'>,
  handler: (args: FieldValues<NoInfer<Args>>) => NoInfer<Returns>,
): ApiMethod<Args, Returns> {
  return { ...options, handler }
}

export interface RuntimeApi {
  readonly version: number
  readonly doc: string
  /** In camelCase. A client calls `ApiName_method_name`. */
  readonly methods: Readonly<Record<string, ApiMethod>>
}

export interface RpcMethod<Params extends Fields = Fields, Returns = unknown> {
  /** In order. Parameters and the answer are in the JSON form of their types. */
  readonly params?: Params
  readonly returns: Type<Returns>
  /** Whether a last parameter names the block to read. Otherwise it reads the head. */
  readonly at?: 'optional' | 'required'
  handler(params: FieldValues<Params>, node: RpcNode): Returns
}

export function rpcMethod<Returns, Params extends Fields = Empty>(
  options: Omit<RpcMethod<Params, Returns>, 'handler'>,
  handler: (params: FieldValues<NoInfer<Params>>, node: RpcNode) => NoInfer<Returns>,
): RpcMethod<Params, Returns> {
  return { ...options, handler }
}

/** The type of an answer whose JSON is not the usual form of `type`. */
export function answer<T>(type: Type<T>, toJson: (value: T) => unknown): Type<T> {
  return withJson(type, { to: toJson, from: (json) => fromJson(type, json) })
}

/** Bytes that are a string in JSON. The real node cannot serialize others either. */
export const textBytes: Type<Uint8Array> = withJson(bytes, {
  to(value) {
    const json = textOf(value)
    if (json === undefined) throw new RpcError(-32603, 'Internal error', 'the stored bytes are not UTF-8')
    return json
  },
  from: (json) => utf8(fromJson(text, json)),
})
