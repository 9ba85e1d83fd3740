import { type Empty, type Fields, type FieldValues, type Type, unit, withJson } from '../../core'
import type { Node } from '../node'
import type { Limits } from './limits'
import type { Pacing } from './pacing'
import type { RpcService } from './service'

/** A parameter that the handler reads itself. */
export const anyJson: Type<unknown> = withJson<unknown>(unit, { to: (value) => value, from: (json) => json })

/** What a handler can ask of the connection that it answers. */
export interface Client {
  readonly service: RpcService
  readonly limits: Limits
  /** Aborts when the connection ends. */
  readonly signal: AbortSignal
  /** For what must not reach the client before the answer to this request. */
  afterReply(work: () => void): void
  /** Undefined, unless the client has to catch up before more is sent. */
  drained(): Promise<void> | undefined
  readonly pacing: Pacing
  /** Undefined, unless this client has had the thread for long enough. */
  pauseIfDue(): Promise<void> | undefined
  /** Runs work with pauses for other clients. This one's later requests wait for it, as if it had none. */
  inOrder<T>(steps: Generator<unknown, T>): T | Promise<T>
}

/** Returns a function that keeps one value for each connection, node or other owner. */
export function perOwner<Owner extends object, T>(create: () => T): (owner: Owner) => T {
  const values = new WeakMap<Owner, T>()
  return (owner) => values.get(owner) ?? (values.set(owner, create()).get(owner) as T)
}

/** ChainPosition a method that a node which is open to the network does not serve. */
export function unsafe(handler: Method): Method {
  return { ...handler, isUnsafe: true }
}

export interface Method<Params extends Fields = Fields> {
  readonly params: Params
  readonly isUnsafe?: boolean
  /** It changes the chain by hand, which one node of several cannot do. */
  readonly isControl?: true
  readonly aliases?: readonly string[]
  /** Returns JSON, a promise of it, or a `Job` that ends with it. Undefined is null. */
  handler(params: FieldValues<Params>, node: Node, client: Client): unknown
}

export function method<Params extends Fields = Empty>(
  params: Params,
  handler: (params: FieldValues<NoInfer<Params>>, node: Node, client: Client) => unknown,
  ...aliases: string[]
): Method {
  return { params, handler, aliases } as Method
}

export interface Sink {
  readonly id: string
  notify(result: unknown): void
  /** Frees its place among the connection's subscriptions, when only a last notification is to come. */
  windDown(): void
  /** Ends the subscription from the node's side. */
  end(): void
}

export interface Subscription<Params extends Fields = Fields> {
  readonly params: Params
  readonly aliases?: readonly string[]
  /** The `method` of its notifications. */
  readonly notification: string
  readonly unsubscribe: readonly string[]
  /** The answer to unsubscribing. Unless given, it is whether the subscription was there. */
  unsubscribed?(found: boolean): unknown
  /** Returns the function that stops it. */
  start(params: FieldValues<Params>, node: Node, sink: Sink, client: Client): () => void
}

export function subscription<Params extends Fields>(definition: Subscription<Params>): Subscription {
  return definition
}

/** Handlers by the names of their RPC methods. */
export type Handlers = Readonly<Record<string, Method | Subscription>>
