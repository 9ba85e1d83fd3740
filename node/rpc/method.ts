import { type Empty, type Fields, type FieldValues, type Type, unit, withJson } from '../../runtime'
import type { Node } from '../node'

/** A parameter that the handler reads itself. */
export const anyJson: Type<unknown> = withJson<unknown>(unit, { to: (value) => value, from: (json) => json })

export interface Method<Params extends Fields = Fields> {
  readonly params: Params
  readonly aliases?: readonly string[]
  /** Returns JSON, or a promise of it. Undefined is null. */
  handler(params: FieldValues<Params>, node: Node): unknown
}

export function method<Params extends Fields = Empty>(
  params: Params,
  handler: (params: FieldValues<NoInfer<Params>>, node: Node) => unknown,
  ...aliases: string[]
): Method {
  return { params, handler, aliases } as Method
}

export interface Sink {
  notify(result: unknown): void
  /** Ends the subscription from the node's side. */
  end(): void
}

export interface Subscription<Params extends Fields = Fields> {
  readonly params: Params
  readonly aliases?: readonly string[]
  /** The `method` of its notifications. */
  readonly notification: string
  readonly unsubscribe: readonly string[]
  /** Returns the function that stops it. */
  start(params: FieldValues<Params>, node: Node, sink: Sink): () => void
}

export function subscription<Params extends Fields>(definition: Subscription<Params>): Subscription {
  return definition
}

/** Handlers by the names of their RPC methods. */
export type Handlers = Readonly<Record<string, Method | Subscription>>
