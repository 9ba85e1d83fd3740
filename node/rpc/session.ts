import { setMaxListeners } from 'node:events'
import { isRecord, messageOf, parseJsonInSteps, stringifyJson } from '../../core'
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
import { type PacedTransport, Pacing } from './pacing'
import { callPalletMethod } from './pallet-methods'
import { readParams } from './params'
import { Job } from './permits'
import type { RpcCall, RpcService } from './service'
import { Subscriptions } from './subscriptions'
import { Turns } from './turns'

export interface Transport extends PacedTransport {
  readonly protocol: RpcCall['protocol']
  send(text: string): void
  drained?(): Promise<void> | undefined
  /** How long the client's requests may run before the other clients have their turn. */
  readonly sliceMilliseconds?: number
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

/** Of one object in a request. V8 cannot pause while it grows or lists a larger one. */
const MAX_MEMBERS = 50_000

/** Receiving, parsing and answering a longer text each get a turn of their own. */
export const LONG_TEXT = 1_000_000

type Reply = string | undefined
type Deferred = (() => void)[]

/** One client's JSON-RPC conversation with a node. */
export class RpcSession implements Client {
  readonly limits: Limits
  readonly pacing: Pacing
  readonly #turns: Turns
  /** Settles when every message so far has had its turn. Undefined if none is waiting. */
  #backlog: Promise<void> | undefined
  readonly #ending = new AbortController()
  readonly #subscriptions: Subscriptions | undefined
  /** Of the message whose handler is running. */
  #deferred: Deferred = []

  constructor(
    readonly service: RpcService,
    private readonly transport: Transport,
  ) {
    this.limits = service.limits
    setMaxListeners(0, this.signal)
    this.pacing = new Pacing(transport, this.signal, service.node.blocks)
    this.#turns = new Turns(service.node, this.signal, transport.sliceMilliseconds)
    this.#subscriptions = transport.protocol === 'ws' ? new Subscriptions(this, transport.send) : undefined
  }

  get signal(): AbortSignal {
    return this.#ending.signal
  }

  /** Settles when the reply has been sent, and never rejects. */
  async receive(text: string): Promise<void> {
    const replies: Promise<void>[] = []
    const queued = this.receiveAll([text], replies)
    if (queued) await queued
    await replies[0]
  }

  /** For messages that arrived together. Returns a promise, unless each has had its turn at once. */
  receiveAll(texts: readonly string[], replies?: Promise<void>[]): Promise<void> | undefined {
    const earlier = this.#backlog
    let isDone = false
    const work = async (): Promise<void> => {
      if (earlier) await earlier
      for (const [text, foreseen] of this.service.lookahead.each(texts)) {
        for (let wait = this.#waitBeforeNext(); wait; wait = this.#waitBeforeNext()) await wait
        if (this.signal.aborted) break
        const replied = this.service.lookahead.during(foreseen, () => this.#handle(text))
        replies?.push(replied)
      }
      isDone = true
    }
    const working = work()
    if (isDone) return undefined
    const backlog: Promise<void> = working.then(() => void (this.#backlog === backlog && (this.#backlog = undefined)))
    return (this.#backlog = backlog)
  }

  pauseIfDue(): Promise<void> | undefined {
    return this.#turns.pauseIfDue()
  }

  inOrder<T>(steps: Generator<unknown, T>): T | Promise<T> {
    return this.#turns.run(steps)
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

  #waitBeforeNext(): Promise<unknown> | undefined {
    return this.#turns.busy ?? this.#turns.pauseIfDue()
  }

  async #handle(text: string): Promise<void> {
    const deferred: Deferred = []
    const pending = this.#parseAndReply(text, deferred)
    // Most replies are ready at once, and go out before anything else can happen.
    const reply = pending instanceof Promise ? await pending.catch(() => undefined) : pending
    if (reply !== undefined) this.transport.send(reply)
    for (const work of deferred) work()
  }

  #parseAndReply(text: string, deferred: Deferred): Reply | Promise<Reply> {
    // In a box, since later messages wait for the steps alone, and not for a reply that comes later.
    const box = this.inOrder(this.#steps(text, deferred))
    return box instanceof Promise ? box.then(([reply]) => reply) : box[0]
  }

  *#steps(text: string, deferred: Deferred): Generator<void, [Reply | Promise<Reply>]> {
    let message: unknown
    try {
      message = yield* parseJsonInSteps(text, MAX_MEMBERS)
    } catch (error) {
      return [errorText(null, parseError(messageOf(error)))]
    }
    const { batchLength } = this.limits
    if (text.length > LONG_TEXT) yield
    if (!Array.isArray(message)) return [this.#answer(message, deferred)]
    if (batchLength === 0) return [errorText(null, batchesDisabled())]
    if (message.length === 0) return [errorText(null, invalidRequest('the batch is empty'))]
    if (message.length > batchLength) return [errorText(null, batchTooLong(batchLength))]
    return yield* this.#answerBatch(message.values(), deferred, { replies: [], size: 0 })
  }

  /** One request after the other. At one whose answer comes later, the rest goes on when that has come. */
  *#answerBatch(
    requests: Iterator<unknown>,
    deferred: Deferred,
    batch: { readonly replies: string[]; size: number },
  ): Generator<void, [Reply | Promise<Reply>]> {
    const add = (reply: Reply): void => {
      if (reply !== undefined) batch.replies.push(reply)
      batch.size += reply?.length ?? 0
    }
    const { responseBytes } = this.limits
    while (batch.size <= responseBytes) {
      yield
      const { done, value: request } = requests.next()
      if (done || this.signal.aborted) return [batch.replies.length > 0 ? `[${batch.replies.join(',')}]` : undefined]
      const reply = this.#answer(request, deferred)
      if (reply instanceof Promise) {
        const rest = reply.then(add).then(() => this.inOrder(this.#answerBatch(requests, deferred, batch)))
        return [rest.then(([whole]) => whole)]
      }
      add(reply)
    }
    return [errorText(null, responseTooBig(responseBytes))]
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
    this.pacing.note(name, params)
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
    const isKnown = HANDLERS.has(name) || UNSUBSCRIBES.has(name) || Object.hasOwn(service.node.engine.rpc, name)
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
    if (Object.hasOwn(node.engine.rpc, name)) return callPalletMethod(node, name, params)
    throw methodNotFound()
  }
}
