/**
 * Long work shares the one thread with everything else. So it is cut into steps, holds permits by its weight while it
 * runs, and gets only a slice of each turn of the event loop.
 */
import { setImmediate } from 'node:timers'
import { finish } from '../../core'
import { serverBusy } from './errors'

export const POOLS = {
  /** Execution: traces and dry runs. */
  heavy: { permits: 8, queued: 256 },
  /** Reads of many keys or blocks. */
  bulk: { permits: 32, queued: 4096 },
} as const
export type PoolName = keyof typeof POOLS

const SLICE_MILLISECONDS = 1
const STEPS_BETWEEN_LOOKS_AT_THE_CLOCK = { heavy: 1, bulk: 32 }
const HEAVIEST = 8

export function weightOfItems(count: number): number {
  return count <= 100 ? 0 : Math.min(Math.ceil(count / 1000), HEAVIEST)
}

export function weightOfBytes(length: number): number {
  return Math.min(1 + Math.floor(length / 65_536), HEAVIEST)
}

/** A step that yields a promise pauses the job until that settles. */
export type Steps<T> = Generator<Promise<void> | void, T>

// eslint-disable-next-line require-yield
export function* inOneStep<T>(work: () => T): Steps<T> {
  return work()
}

export class Job<T = unknown> {
  constructor(
    readonly pool: PoolName,
    /** A job that weighs nothing needs no permit, and runs at once. */
    readonly weight: number,
    readonly steps: Steps<T>,
  ) {}
}

interface Task {
  readonly job: Job
  readonly signal: AbortSignal
  resolve(result: unknown): void
  reject(cause: unknown): void
}

export class Permits {
  used = 0
  readonly #queue: Task[] = []
  readonly #runnable: Task[] = []
  #isScheduled = false

  constructor(private readonly pool: PoolName) {}

  get queued(): number {
    return this.#queue.length
  }

  /** Throws at once if the queue is full. A job whose signal has aborted never settles. */
  run<T>(job: Job<T>, signal: AbortSignal): T | Promise<T> {
    if (job.weight === 0) return finish(job.steps)
    const { queued } = POOLS[this.pool]
    if (this.#queue.length >= queued) throw serverBusy(`${queued} ${this.pool} calls are waiting, which is the limit`)
    return new Promise((resolve, reject) => {
      this.#queue.push({ job, signal, resolve: resolve as Task['resolve'], reject })
      this.#schedule()
    })
  }

  #schedule(): void {
    for (
      let next = this.#queue[0];
      next && this.used + next.job.weight <= POOLS[this.pool].permits;
      next = this.#queue[0]
    ) {
      this.used += next.job.weight
      this.#runnable.push(this.#queue.shift() as Task)
    }
    if (this.#isScheduled || this.#runnable.length === 0) return
    this.#isScheduled = true
    setImmediate(() => {
      const deadline = performance.now() + SLICE_MILLISECONDS
      do this.#advance(this.#runnable.shift() as Task)
      while (this.#runnable.length > 0 && performance.now() < deadline)
      this.#isScheduled = false
      this.#schedule()
    })
  }

  #advance(task: Task): void {
    try {
      for (let steps = STEPS_BETWEEN_LOOKS_AT_THE_CLOCK[this.pool]; !task.signal.aborted; steps--) {
        if (steps === 0) return void this.#runnable.push(task)
        const { done, value } = task.job.steps.next()
        if (done) {
          task.resolve(value)
          break
        }
        if (value) return void value.then(() => this.#resume(task))
      }
    } catch (cause) {
      task.reject(cause)
    }
    this.used -= task.job.weight
  }

  #resume(task: Task): void {
    this.#runnable.push(task)
    this.#schedule()
  }
}
