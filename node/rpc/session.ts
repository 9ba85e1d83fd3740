import { isRecord, messageOf, parseJson, RpcError, stackOf, stringifyJson } from '../../runtime'
import type { Node } from '../node'
import { batchTooLong, internalError, invalidRequest, methodNotFound, parseError, responseTooBig } from './errors'
import { HANDLERS, UNSUBSCRIBES } from './handlers'
import { LIMITS } from './limits'
import { anyJson } from './method'
import { callPalletMethod } from './pallet-methods'
import { readParams } from './params'
import { Subscriptions } from './subscriptions'

export function errorText(id: unknown, cause: unknown): string {
  const { code, message, data } = cause instanceof RpcError ? cause : internalError(stackOf(cause))
  return stringifyJson({ jsonrpc: '2.0', error: { code, message, data }, id })
}

function resultText(id: unknown, result: unknown): string {
  const text = stringifyJson({ jsonrpc: '2.0', result: result ?? null, id })
  return text.length > LIMITS.responseBytes ? errorText(id, responseTooBig(LIMITS.responseBytes)) : text
}

function isId(id: unknown): boolean {
  return id === null || ['string', 'number', 'bigint'].includes(typeof id)
}

function faultOf({ jsonrpc, method, params, id }: Record<string, unknown>): string | undefined {
  if (jsonrpc !== '2.0') return 'jsonrpc must be "2.0"'
  if (typeof method !== 'string') return 'method must be a string'
  if (id !== undefined && !isId(id)) return 'id must be a string, a number or null'
  return params === undefined || typeof params === 'object' ? undefined : 'params must be an array or an object'
}

type Reply = string | undefined

/** One client's JSON-RPC conversation with a node. All that it knows of the transport is `send`. */
export class RpcSession {
  readonly #subscriptions: Subscriptions | undefined

  constructor(
    private readonly node: Node,
    private readonly send: (text: string) => void,
    { subscriptions }: { readonly subscriptions: boolean },
  ) {
    this.#subscriptions = subscriptions ? new Subscriptions(node, send) : undefined
  }

  /** Settles when the reply has been sent, and never rejects. */
  async receive(text: string): Promise<void> {
    const releases: (() => void)[] = []
    const pending = this.#reply(text, releases)
    // Most replies are ready at once, and go out before anything else can happen.
    const reply = pending instanceof Promise ? await pending : pending
    if (reply !== undefined) this.send(reply)
    for (const release of releases) release()
  }

  close(): void {
    this.#subscriptions?.stopAll()
  }

  #reply(text: string, releases: (() => void)[]): Reply | Promise<Reply> {
    let message: unknown
    try {
      message = parseJson(text)
    } catch (error) {
      return errorText(null, parseError(messageOf(error)))
    }
    if (!Array.isArray(message)) return this.#answer(message, releases)
    if (message.length === 0) return errorText(null, invalidRequest('the batch is empty'))
    if (message.length > LIMITS.batchLength) return errorText(null, batchTooLong(LIMITS.batchLength))
    return this.#answerBatch(message, releases)
  }

  async #answerBatch(requests: readonly unknown[], releases: (() => void)[]): Promise<Reply> {
    const replies: string[] = []
    let size = 0
    for (const request of requests) {
      const pending = this.#answer(request, releases)
      const reply = pending instanceof Promise ? await pending : pending
      if (reply === undefined) continue
      size += reply.length
      if (size > LIMITS.responseBytes) return errorText(null, responseTooBig(LIMITS.responseBytes))
      replies.push(reply)
    }
    return replies.length > 0 ? `[${replies.join(',')}]` : undefined
  }

  #answer(request: unknown, releases: (() => void)[]): Reply | Promise<Reply> {
    if (!isRecord(request)) return errorText(null, invalidRequest('a request is an object'))
    const { id, method, params } = request
    const fault = faultOf(request)
    if (fault) return errorText(isId(id) ? id : null, invalidRequest(fault))
    // Like Substrate, the node does nothing for a notification.
    if (id === undefined) return undefined
    try {
      const result = this.#call(method as string, params, releases)
      if (!(result instanceof Promise)) return resultText(id, result)
      return result.then((value) => resultText(id, value)).catch((error: unknown) => errorText(id, error))
    } catch (error) {
      return errorText(id, error)
    }
  }

  #call(name: string, params: unknown, releases: (() => void)[]): unknown {
    const handler = HANDLERS.get(name)
    if (handler && 'handler' in handler) return handler.handler(readParams(handler.params, params), this.node)
    if (handler) {
      if (!this.#subscriptions) throw internalError('a subscription needs a WebSocket')
      const { id, release } = this.#subscriptions.start(handler, readParams(handler.params, params))
      releases.push(release)
      return id
    }
    const ended = UNSUBSCRIBES.get(name)
    if (ended)
      return this.#subscriptions?.stop(ended, readParams({ subscription: anyJson }, params).subscription) ?? false
    if (Object.hasOwn(this.node.runtime.rpc, name)) return callPalletMethod(this.node, name, params)
    throw methodNotFound()
  }
}
