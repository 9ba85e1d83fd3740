/** One client's requests are answered in order, and in slices of time, so that no client holds up the others. */
import { setImmediate } from 'node:timers'
import type { Node } from '../node'

export class Turns {
  /** Settles when the work that later requests have to wait for has ended. */
  #busy: Promise<unknown> | undefined
  #slice: { readonly end: number; readonly arrivals: number } | undefined

  constructor(
    private readonly node: Node,
    private readonly signal: AbortSignal,
    private readonly sliceMilliseconds = 20,
  ) {}

  get busy(): Promise<unknown> | undefined {
    return this.#busy
  }

  /** Undefined while the client's slice lasts. A slice begins at the first call in a turn of the event loop. */
  pauseIfDue(): Promise<void> | undefined {
    const now = performance.now()
    if (!this.#slice) {
      this.#slice = { end: now + this.sliceMilliseconds, arrivals: this.node.pool.arrivals }
      setImmediate(() => (this.#slice = undefined))
    }
    if (now < this.#slice.end) return undefined
    // Transactions that arrive together still share a block.
    const release = this.node.pool.arrivals > this.#slice.arrivals ? this.node.sealer.hold() : undefined
    // A promise of Node's own would be no `Promise` in jest's sandbox.
    return new Promise((resolve) => setImmediate(() => resolve(release?.())))
  }

  /** Returns the result at once unless it had to pause. It stops if the client has gone. */
  run<T>(steps: Generator<unknown, T>): T | Promise<T> {
    const advance = (): T | Promise<T> => {
      for (;;) {
        const step = steps.next()
        if (step.done) return step.value
        const pause = this.pauseIfDue()
        if (pause)
          return pause.then(() => (this.signal.aborted ? Promise.reject(new Error('the client has gone')) : advance()))
      }
    }
    const result = advance()
    if (!(result instanceof Promise)) return result
    const busy = Promise.allSettled([this.#busy, result]).then((): void => {
      if (this.#busy === busy) this.#busy = undefined
    })
    this.#busy = busy
    return result
  }
}
