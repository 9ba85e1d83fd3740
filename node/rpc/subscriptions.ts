import { type Fields, type FieldValues, stringifyJson } from '../../runtime'
import type { Node } from '../node'
import { tooManySubscriptions } from './errors'
import { LIMITS } from './limits'
import type { Subscription } from './method'

interface Active {
  readonly kind: Subscription
  stop?: () => void
}

/** One client's subscriptions. */
export class Subscriptions {
  readonly #active = new Map<string, Active>()
  #started = 0

  constructor(
    private readonly node: Node,
    private readonly send: (text: string) => void,
  ) {}

  /** Notifications are held back until `release`, because a client must learn the id first. */
  start(kind: Subscription, params: FieldValues<Fields>): { id: string; release(): void } {
    if (this.#active.size >= LIMITS.subscriptions) throw tooManySubscriptions(LIMITS.subscriptions)
    const id = (++this.#started).toString(36).padStart(16, '0')
    const active: Active = { kind }
    let held: string[] | undefined = []
    const notify = (result: unknown): void => {
      if (!this.#active.has(id)) return
      const text = stringifyJson({ jsonrpc: '2.0', method: kind.notification, params: { subscription: id, result } })
      if (held) held.push(text)
      else this.send(text)
    }
    this.#active.set(id, active)
    try {
      active.stop = kind.start(params, this.node, { notify, end: () => this.stop(kind, id) })
    } catch (error) {
      this.#active.delete(id)
      throw error
    }
    const release = (): void => {
      for (const text of held ?? []) this.send(text)
      held = undefined
    }
    return { id, release }
  }

  stop(kind: Subscription, id: unknown): boolean {
    const active = typeof id === 'string' ? this.#active.get(id) : undefined
    if (active?.kind !== kind) return false
    this.#active.delete(id as string)
    active.stop?.()
    return true
  }

  stopAll(): void {
    for (const [id, { kind }] of this.#active) this.stop(kind, id)
  }
}
