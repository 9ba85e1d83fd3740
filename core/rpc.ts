/** What a node and a chain's own JSON-RPC methods share. */
import type { Hex } from './bytes'
import type { Type } from './codec'
import type { AccountId } from './primitives'

/** What an RPC method can ask of the node that serves it. */
export interface RpcNode {
  /** The tags that the transactions in the pool provide, ready or waiting. */
  poolTags(): Iterable<Hex>
  /** The nonce after the account's ready transactions. */
  nextNonce(who: AccountId): number
}

/** A parameter that a client may also give under these names. */
export interface Param<T = unknown> extends Type<T> {
  readonly otherNames?: readonly string[]
}

export function alsoNamed<T>(type: Type<T>, ...otherNames: string[]): Type<T> {
  return { ...type, otherNames } as Param<T>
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
