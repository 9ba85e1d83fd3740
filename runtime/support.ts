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

export function stackOf(error: unknown): string {
  return isRecord(error) && typeof error.stack === 'string' ? error.stack : messageOf(error)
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
