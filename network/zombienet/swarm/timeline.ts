/** A network's clock. Its own clock jumps from one task to the next, and only while somebody waits for it. */
import { setTimeout as sleep, setImmediate as yieldToOthers } from 'node:timers/promises'

type Task = () => void | Promise<void>

/** How long each jump is held back while a script runs, and how often a waiter looks under the wall clock. */
const PACE_MILLISECONDS = 200

export interface Timeline {
  now(): number
  schedule(time: number, task: Task): void
  /** Lets time pass until something may have changed, or until `limit`. */
  pass(limit: number): Promise<void>
  /** Keeps the network moving while work that lives in real time runs. */
  during<T>(work: Promise<T>): Promise<T>
  stop(): void
}

export function wallTimeline(): Timeline {
  const timers = new Set<NodeJS.Timeout>()
  return {
    now: Date.now,
    schedule(time, task) {
      const timer = setTimeout(() => (timers.delete(timer), void task()), time - Date.now())
      timers.add(timer)
    },
    pass: (limit) => sleep(Math.max(Math.min(limit - Date.now(), PACE_MILLISECONDS), 0)),
    during: (work) => work,
    stop: () => timers.forEach(clearTimeout),
  }
}

export function ownTimeline(start: number): Timeline {
  let now = start
  const tasks: { time: number; task: Task }[] = []

  async function pass(limit: number): Promise<void> {
    now = Math.max(now, Math.min(tasks[0]?.time ?? now + 1000, limit))
    while (tasks[0] && tasks[0].time <= now) await tasks.shift()?.task()
    await yieldToOthers()
  }

  return {
    now: () => now,
    schedule(time, task) {
      tasks.splice(tasks.findLastIndex((each) => each.time <= time) + 1, 0, { time, task })
    },
    pass,
    async during(work) {
      const ended = work.then(
        () => true,
        () => true,
      )
      while (!(await Promise.race([ended, sleep(PACE_MILLISECONDS, false)]))) await pass(Infinity)
      return work
    },
    stop: () => void tasks.splice(0),
  }
}
