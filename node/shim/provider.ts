import type {
  JsonRpcResponse,
  ProviderInterface,
  ProviderInterfaceCallback,
  ProviderInterfaceEmitCb,
  ProviderInterfaceEmitted,
} from '@polkadot/rpc-provider/types'
import { EventEmitter } from 'node:events'
import { setImmediate } from 'node:timers'
import { RpcError, stringifyJson } from '../../runtime'
import type { Node } from '../node'
import { RpcService } from '../rpc/service'
import { RpcSession } from '../rpc/session'

interface Waiting {
  resolve(result: unknown): void
  reject(error: Error): void
}

/** Worded as polkadot.js's own providers word it, since tests match on the message. */
function clientError({ code, message, data }: NonNullable<JsonRpcResponse<unknown>['error']>): RpcError {
  const text =
    typeof data === 'string'
      ? data
          .replace(/Error\("|"(?=\))|(?<=\()"/g, '')
          .replaceAll('(', ', ')
          .replaceAll(')', '')
      : JSON.stringify(data)
  return new RpcError(code, `${code}: ${message}${data === undefined ? '' : `: ${text}`}`, data)
}

/** A polkadot.js provider that talks to a node in the same process, in the same JSON as over a socket. */
export class InProcessProvider implements ProviderInterface {
  readonly hasSubscriptions = true
  readonly isClonable = true
  readonly #events = new EventEmitter()
  readonly #waiting = new Map<number, Waiting>()
  readonly #callbacks = new Map<number | string, ProviderInterfaceCallback>()
  #session: RpcSession | undefined
  #requests = 0

  constructor(private readonly node: Node) {
    this.#open()
  }

  get isConnected(): boolean {
    return this.#session !== undefined
  }

  clone(): InProcessProvider {
    return new InProcessProvider(this.node)
  }

  async connect(): Promise<void> {
    if (this.#session) return
    this.#open()
    this.#events.emit('connected')
  }

  async disconnect(): Promise<void> {
    if (!this.#session) return
    this.#session.close()
    this.#session = undefined
    this.#callbacks.clear()
    this.#events.emit('disconnected')
  }

  on(type: ProviderInterfaceEmitted, listener: ProviderInterfaceEmitCb): () => void {
    this.#events.on(type, listener)
    return () => void this.#events.off(type, listener)
  }

  send<T>(method: string, params: unknown[]): Promise<T> {
    return new Promise((resolve, reject) => this.#request(method, params, { resolve, reject }))
  }

  subscribe(_type: string, method: string, params: unknown[], callback: ProviderInterfaceCallback): Promise<string> {
    return new Promise((resolve, reject) => {
      const register = (id: string): void => {
        this.#callbacks.set(id, callback)
        resolve(id)
      }
      this.#request(method, params, { resolve: register, reject })
    })
  }

  async unsubscribe(_type: string, method: string, id: number | string): Promise<boolean> {
    return this.#callbacks.delete(id) && this.send(method, [id])
  }

  #open(): void {
    // Each message gets its own turn of the event loop, as from a socket. Jest's fake timers leave this import alone.
    this.#session = new RpcSession(RpcService.of(this.node), {
      protocol: 'ws',
      send: (text) => setImmediate(() => this.#deliver(text)),
    })
  }

  #request(method: string, params: unknown[], waiting: Waiting): void {
    if (!this.#session) throw new Error('the provider is disconnected')
    const id = ++this.#requests
    const text = stringifyJson({ jsonrpc: '2.0', id, method, params })
    this.#waiting.set(id, waiting)
    void this.#session.receive(text)
  }

  #deliver(text: string): void {
    const { id, result, error, method, params } = JSON.parse(text) as JsonRpcResponse<unknown>
    if (method) return this.#callbacks.get(params.subscription)?.(null, params.result)
    const waiting = this.#waiting.get(id)
    this.#waiting.delete(id)
    if (error) waiting?.reject(clientError(error))
    else waiting?.resolve(result)
  }
}
