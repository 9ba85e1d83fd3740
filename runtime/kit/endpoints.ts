/** What a pallet offers to clients: runtime APIs, called in SCALE through `state_call`, and JSON-RPC methods. */
import { type Hex, textOf, utf8 } from '../bytes'
import { bytes, type Fields, type FieldValues, fromJson, text, type Type, withJson } from '../codec'
import type { AccountId, Hash } from '../primitives'
import type { Empty } from '../support'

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

/** What an RPC method can ask of the node that serves it. */
export interface RpcNode {
  /** The tags that the transactions in the pool provide, ready or waiting. */
  poolTags(): Iterable<Hex>
  /** The nonce after the account's ready transactions. */
  nextNonce(who: AccountId): number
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

/** A parameter that a client may also give under these names. */
export interface Param<T = unknown> extends Type<T> {
  readonly otherNames?: readonly string[]
}

export function alsoNamed<T>(type: Type<T>, ...otherNames: string[]): Type<T> {
  return { ...type, otherNames } as Param<T>
}

/** The type of an answer whose JSON is not the usual form of `type`. */
export function answer<T>(type: Type<T>, toJson: (value: T) => unknown): Type<T> {
  return withJson(type, { to: toJson, from: (json) => fromJson(type, json) })
}

/** Becomes the `error` of a JSON-RPC answer. */
export class RpcError extends Error {
  override readonly name = 'RpcError'

  constructor(
    readonly code: number,
    message: string,
    readonly data?: unknown,
  ) {
    super(message)
  }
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
