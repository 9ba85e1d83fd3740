import type {
  JsonRpcResponse,
  ProviderInterface,
  ProviderInterfaceCallback,
  ProviderInterfaceEmitCb,
  ProviderInterfaceEmitted,
} from '@polkadot/rpc-provider/types'
import { EventEmitter } from 'node:events'
import { setImmediate } from 'node:timers'
import { RpcError, stringifyJson } from '../../core'
import { type Node, RpcService, RpcSession } from '../../node'

interface Waiting {
  resolve(result: unknown): void
  reject(error: Error): void
}

interface Subscribed {
  /** The one that the client was given, which a reconnect does not change. */
  readonly id?: string
  readonly method: string
  readonly params: unknown[]
  readonly callback: ProviderInterfaceCallback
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
  /** By the id that the node knows them by. */
  readonly #subscriptions = new Map<number | string, Subscribed>()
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
    const lost = [...this.#subscriptions.values()]
    this.#subscriptions.clear()
    // As over a socket, subscriptions go on, and no transaction is sent again.
    for (const each of lost) if (!each.method.startsWith('author_')) this.#subscribe(each).catch(() => undefined)
    this.#events.emit('connected')
  }

  async disconnect(): Promise<void> {
    if (!this.#session) return
    this.#session.close()
    this.#session = undefined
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
    return this.#subscribe({ method, params, callback })
  }

  async unsubscribe(_type: string, method: string, id: number | string): Promise<boolean> {
    const [current] = this.#subscriptions.has(id)
      ? [id]
      : ([...this.#subscriptions].find(([, each]) => each.id === id) ?? [])
    if (current === undefined) return false
    this.#subscriptions.delete(current)
    return !this.#session || this.send(method, [current])
  }

  #subscribe(wanted: Subscribed): Promise<string> {
    return new Promise((resolve, reject) => {
      const register = (id: string): void => {
        this.#subscriptions.set(id, { id, ...wanted })
        resolve(id)
      }
      this.#request(wanted.method, wanted.params, { resolve: register, reject })
    })
  }

  #open(): void {
    // Each message gets its own turn of the event loop, as from a socket. Jest's fake timers leave this import alone.
    this.#session = new RpcSession(RpcService.of(this.node), {
      protocol: 'ws',
      send: (text) => setImmediate(() => this.#deliver(text)),
      caughtUp: () => new Promise((resolve) => setImmediate(resolve)),
      // The client's own work would count, and its burst of transactions would be cut into blocks.
      sliceMilliseconds: Infinity,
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
    if (method) return this.#subscriptions.get(params.subscription)?.callback(null, params.result)
    const waiting = this.#waiting.get(id)
    this.#waiting.delete(id)
    if (error) waiting?.reject(clientError(error))
    else waiting?.resolve(result)
  }
}
