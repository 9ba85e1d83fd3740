import { randomUUID } from 'node:crypto'
import { type Fields, type FieldValues, stringifyJson } from '../../core'
import { tooManySubscriptions } from './errors'
import type { Client, Subscription } from './method'

interface Active {
  readonly kind: Subscription
  stop?: () => void
}

/** Random, since polkadot.js cancels its old ids after a reconnect, whether or not the node has restarted. */
export function newId(): string {
  return randomUUID().replaceAll('-', '')
}

/** One client's subscriptions. */
export class Subscriptions {
  readonly #active = new Map<string, Active>()
  readonly #windingDown = new Set<string>()

  constructor(
    private readonly client: Client,
    private readonly send: (text: string) => void,
  ) {}

  /** Notifications are held back until the reply, because a client must learn the id first. */
  start(kind: Subscription, params: FieldValues<Fields>): string {
    const { limits, service } = this.client
    if (this.#active.size - this.#windingDown.size >= limits.subscriptions)
      throw tooManySubscriptions(limits.subscriptions)
    const id = newId()
    const active: Active = { kind }
    let held: string[] | undefined = []
    const notify = (result: unknown): void => {
      if (!this.#active.has(id)) return
      const text = stringifyJson({ jsonrpc: '2.0', method: kind.notification, params: { subscription: id, result } })
      if (held) held.push(text)
      else this.send(text)
    }
    const windDown = (): void => void (this.#active.has(id) && this.#windingDown.add(id))
    const sink = { id, notify, windDown, end: () => this.stop(kind, id) }
    this.#active.set(id, active)
    try {
      active.stop = kind.start(params, service.node, sink, this.client)
    } catch (error) {
      this.#active.delete(id)
      throw error
    }
    this.client.afterReply(() => {
      for (const text of held ?? []) this.send(text)
      held = undefined
    })
    return id
  }

  stop(kind: Subscription, id: unknown): boolean {
    const active = typeof id === 'string' ? this.#active.get(id) : undefined
    if (active?.kind !== kind) return false
    this.#active.delete(id as string)
    this.#windingDown.delete(id as string)
    active.stop?.()
    return true
  }

  stopAll(): void {
    for (const [id, { kind }] of this.#active) this.stop(kind, id)
  }
}
