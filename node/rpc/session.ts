import { isRecord, messageOf, parseJson, stringifyJson } from '../../runtime'
import {
  batchesDisabled,
  batchTooLong,
  internalError,
  invalidRequest,
  methodNotFound,
  parseError,
  responseTooBig,
  rpcErrorOf,
  unsafeCall,
} from './errors'
import { HANDLERS, UNSUBSCRIBES } from './handlers'
import type { Limits } from './limits'
import type { Client } from './method'
import { callPalletMethod } from './pallet-methods'
import { readParams } from './params'
import { Job } from './permits'
import type { RpcCall, RpcService } from './service'
import { Subscriptions } from './subscriptions'

export interface Transport {
  readonly protocol: RpcCall['protocol']
  send(text: string): void
  drained?(): Promise<void> | undefined
}

export function errorText(id: unknown, cause: unknown): string {
  const { code, message, data } = rpcErrorOf(cause)
  return stringifyJson({ jsonrpc: '2.0', error: { code, message, data }, id })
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
type Deferred = (() => void)[]

/** One client's JSON-RPC conversation with a node. */
export class RpcSession implements Client {
  readonly limits: Limits
  readonly #ending = new AbortController()
  readonly #subscriptions: Subscriptions | undefined
  /** Of the message whose handler is running. */
  #deferred: Deferred = []

  constructor(
    readonly service: RpcService,
    private readonly transport: Transport,
  ) {
    this.limits = service.limits
    this.#subscriptions = transport.protocol === 'ws' ? new Subscriptions(this, transport.send) : undefined
  }

  get signal(): AbortSignal {
    return this.#ending.signal
  }

  /** Settles when the reply has been sent, and never rejects. */
  async receive(text: string): Promise<void> {
    const deferred: Deferred = []
    const pending = this.#reply(text, deferred)
    // Most replies are ready at once, and go out before anything else can happen.
    const reply = pending instanceof Promise ? await pending : pending
    if (reply !== undefined) this.transport.send(reply)
    for (const work of deferred) work()
  }

  afterReply(work: () => void): void {
    this.#deferred.push(work)
  }

  drained(): Promise<void> | undefined {
    return this.transport.drained?.()
  }

  close(): void {
    this.#ending.abort()
    this.#subscriptions?.stopAll()
  }

  #reply(text: string, deferred: Deferred): Reply | Promise<Reply> {
    let message: unknown
    try {
      message = parseJson(text)
    } catch (error) {
      return errorText(null, parseError(messageOf(error)))
    }
    const { batchLength } = this.limits
    if (!Array.isArray(message)) return this.#answer(message, deferred)
    if (batchLength === 0) return errorText(null, batchesDisabled())
    if (message.length === 0) return errorText(null, invalidRequest('the batch is empty'))
    if (message.length > batchLength) return errorText(null, batchTooLong(batchLength))
    return this.#answerBatch(message, deferred)
  }

  async #answerBatch(requests: readonly unknown[], deferred: Deferred): Promise<Reply> {
    const replies: string[] = []
    let size = 0
    for (const request of requests) {
      if (this.signal.aborted) return undefined
      const pending = this.#answer(request, deferred)
      const reply = pending instanceof Promise ? await pending : pending
      if (reply === undefined) continue
      size += reply.length
      if (size > this.limits.responseBytes) return errorText(null, responseTooBig(this.limits.responseBytes))
      replies.push(reply)
    }
    return replies.length > 0 ? `[${replies.join(',')}]` : undefined
  }

  #answer(request: unknown, deferred: Deferred): Reply | Promise<Reply> {
    if (!isRecord(request)) return errorText(null, invalidRequest('a request is an object'))
    const { id, params } = request
    const fault = faultOf(request)
    if (fault) return errorText(isId(id) ? id : null, invalidRequest(fault))
    // Like Substrate, the node does nothing for a notification.
    if (id === undefined) return undefined

    const name = request.method as string
    const report = this.#report(name)
    const failure = (cause: unknown): string => (report(true), errorText(id, cause))
    const success = (result: unknown): string => {
      const text = stringifyJson({ jsonrpc: '2.0', result: result ?? null, id })
      if (text.length > this.limits.responseBytes) throw responseTooBig(this.limits.responseBytes)
      report(false)
      return text
    }
    try {
      this.#deferred = deferred
      const returned = this.#call(name, params)
      const result = returned instanceof Job ? this.service.run(returned, this.signal) : returned
      return result instanceof Promise ? result.then(success).catch(failure) : success(result)
    } catch (error) {
      return failure(error)
    }
  }

  #report(name: string): (isError: boolean) => void {
    const { service } = this
    const isKnown = HANDLERS.has(name) || UNSUBSCRIBES.has(name) || Object.hasOwn(service.node.runtime.rpc, name)
    const call = { protocol: this.transport.protocol, method: isKnown ? name : 'unknown' }
    const started = performance.now()
    service.emit('started', call)
    return (isError) => service.emit('finished', call, isError, performance.now() - started)
  }

  #call(name: string, params: unknown): unknown {
    const { node, allowsUnsafe } = this.service
    const handler = HANDLERS.get(name)
    if (handler && 'handler' in handler) {
      if (handler.isUnsafe && !allowsUnsafe) throw unsafeCall()
      return handler.handler(readParams(handler.params, params), node, this)
    }
    if (handler) {
      if (!this.#subscriptions) throw internalError('a subscription needs a WebSocket')
      return this.#subscriptions.start(handler, readParams(handler.params, params))
    }
    const ended = UNSUBSCRIBES.get(name)
    if (ended) {
      const found = this.#subscriptions?.stop(ended, Object.values(params ?? [])[0]) ?? false
      return ended.unsubscribed ? ended.unsubscribed(found) : found
    }
    if (Object.hasOwn(node.runtime.rpc, name)) return callPalletMethod(node, name, params)
    throw methodNotFound()
  }
}
