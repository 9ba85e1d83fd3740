/** Computes a value on first use and keeps it. */
export function lazy<T>(compute: () => T): () => T {
  let cached: { value: T } | undefined
  return () => (cached ??= { value: compute() }).value
}

export function mapValues<T, U>(
  record: Readonly<Record<string, T>>,
  transform: (value: T, key: string) => U,
): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, transform(value, key)]))
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function messageOf(error: unknown): string {
  return isRecord(error) && typeof error.message === 'string' ? error.message : String(error)
}

/** Such as `runtime/` and `node/`, in the source or in the build. */
const PACKAGE_FOLDER = __dirname.replace(/[^/\\]+$/, '')
const OWN_FILE = /^(core|entries|runtime|pallets|genesis|wasm|node|network|testing|cli)[/\\]/

/**
 * The lines of an error's stack that lie in a user's pallet. There are none if the error only tells of bad input or
 * state, which its message does.
 */
export function userFrames(error: unknown): string[] {
  const stack = isRecord(error) && typeof error.stack === 'string' ? error.stack : ''
  const frames: string[] = []
  for (const frame of stack
    .slice(stack.indexOf(messageOf(error)) + messageOf(error).length)
    .split('\n')
    .slice(1)) {
    const [, inPackage = ''] = frame.split(PACKAGE_FOLDER)
    // What called the node is no part of the fault.
    if (/^(node|network|testing|cli)[/\\]/.test(inPackage)) break
    if (
      /:\d+:\d+\)?$/.test(frame) &&
      !/[( ]node:/.test(frame) &&
      !/node_modules/.test(frame) &&
      !OWN_FILE.test(inPackage)
    )
      frames.push(frame)
  }
  const isWrapper = frames.length === 0 && isRecord(error) && error.cause !== undefined
  return isWrapper ? userFrames(error.cause) : frames
}

/** The message, and the place if the fault is in a user's pallet. */
export function explain(error: unknown): string {
  const frames = userFrames(error)
  return frames.length > 0 ? [`${(error as Error).name}: ${messageOf(error)}`, ...frames].join('\n') : messageOf(error)
}

/** A short, single-line rendering of a value that somebody else chose, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value)
  if (typeof value === 'bigint') return `${value}n`
  if (Array.isArray(value)) return 'an array'
  if (ArrayBuffer.isView(value)) return 'bytes'
  if (typeof value === 'function') return 'a function'
  return isRecord(value) ? 'an object' : String(value)
}

/** Flattens an intersection, so that editors show the resulting fields. */
export type Simplify<T> = { [K in keyof T]: T[K] } & {}

export type Empty = Record<never, never>

export interface Memoized<K, V> {
  (key: K): V
  remember(key: K, value: V): V
}

/** Remembers results of a pure function, and forgets them all when there are `limit`. */
export function memoized<K, V>(limit: number, compute: (key: K) => V): Memoized<K, V> {
  const known = new Map<K, V>()
  const remember = (key: K, value: V): V => {
    if (known.size >= limit) known.clear()
    known.set(key, value)
    return value
  }
  return Object.assign((key: K): V => known.get(key) ?? remember(key, compute(key)), { remember })
}

/** Runs work that is cut into steps to its end. */
export function finish<T>(steps: Generator<unknown, T>): T {
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
  }
}
