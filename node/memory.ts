/** A chain in memory grows until V8 aborts the process, which loses all of it. So the node stops growing first. */
import { totalmem } from 'node:os'
import { getHeapStatistics, setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { lazy } from '../core'

/** V8 counts this in its limit, and cannot use it for what lasts. */
const YOUNG_GENERATION_BYTES = 48 * 1024 * 1024

/** Shares of the memory. Garbage counts towards the first two. */
const WARN_AT = 0.6
const COLLECT_AT = 0.8
const REFUSE_AT = 0.72

const ADVICE =
  'Start the node with --state-pruning N and --blocks-pruning N, or with --base-path, or raise --max-old-space-size in NODE_OPTIONS'

export class MemoryFull extends Error {
  override readonly name = 'MemoryFull'
}

const machineBytes = lazy(() => Math.min(totalmem(), process.constrainedMemory?.() || Infinity))

function usedShare(): number {
  const { used_heap_size: heap, heap_size_limit: limit, external_memory: buffers } = getHeapStatistics()
  return Math.max(heap / (limit - YOUNG_GENERATION_BYTES), (heap + buffers) / machineBytes())
}

const collector = lazy(() => {
  setFlagsFromString('--expose-gc')
  return runInNewContext('gc') as () => void
})

/** All chains share the process's heap, and so the last verdict on it. */
let refusesUntil = 0

function isFull(): boolean {
  const started = performance.now()
  if (started < refusesUntil) return true
  collector()()
  if (usedShare() < REFUSE_AT) return false
  // Collecting takes seconds, and a client that goes on asking must not have it done again and again.
  refusesUntil = performance.now() + 20 * (performance.now() - started)
  return true
}

/** Returns a function to call before the chain grows. It warns once, and later throws `MemoryFull`. */
export function memoryGuard(warn: (text: string) => void): () => void {
  let hasWarned = false
  return () => {
    const share = usedShare()
    if (share >= WARN_AT && !hasWarned) {
      hasWarned = true
      warn(`Memory is ${Math.round(100 * share)}% full, and blocks will be refused before it runs out. ${ADVICE}.`)
    }
    if ((share >= COLLECT_AT || (refusesUntil > 0 && share >= REFUSE_AT)) && isFull()) {
      throw new MemoryFull(`the chain cannot grow, since memory is nearly full. ${ADVICE}`)
    }
  }
}

/** More blocks than these take minutes, and more memory than Node has. */
const MAX_BLOCKS_AT_ONCE = 1_000_000

export function ensureBlockCount(count: number, wanted: string): void {
  if (!Number.isInteger(count) || count < 0) throw new RangeError(`cannot ${wanted}`)
  if (count <= MAX_BLOCKS_AT_ONCE) return
  throw new RangeError(
    `cannot ${wanted}: the limit is ${MAX_BLOCKS_AT_ONCE}, since each block stays in memory. A longer chain needs a node with --state-pruning`,
  )
}
