import type { LRUCache } from 'lru-cache'
import { mapValues } from '../../core'

export const ROLES = ['trieNode', 'value', 'header', 'body', 'stateRoot'] as const
export type Role = (typeof ROLES)[number]

export const DEFAULT_CACHE_BYTES = 128 * 1024 * 1024

export interface CacheStats {
  readonly capacity: number
  /** `share` is of the capacity, from 0 to 1. */
  readonly roles: Readonly<Record<Role, { readonly count: number; readonly bytes: number; readonly share: number }>>
}

interface Entry {
  readonly role: Role
  readonly bytes: number
  readonly value: unknown
}

type Key = number | string

/** What was last read from or written to the disk, decoded. Each role's use is counted as entries come and go. */
export class Cache {
  readonly #used = Object.fromEntries(ROLES.map((role) => [role, { count: 0, bytes: 0 }])) as Record<
    Role,
    { count: number; bytes: number }
  >
  #entries: LRUCache<Key, Entry> | undefined

  constructor(readonly capacity: number) {}

  get<T>(key: Key): T | undefined {
    return this.#entries?.get(key)?.value as T | undefined
  }

  /** `bytes` estimates what the value takes on the heap. */
  set<T>(key: Key, role: Role, bytes: number, value: T): T {
    this.delete(key)
    if (bytes > this.capacity) return value
    const entry = { role, bytes, value }
    this.#count(entry, 1)
    ;(this.#entries ??= this.#create()).set(key, entry)
    return value
  }

  delete(key: Key): void {
    this.#entries?.delete(key)
  }

  clear(): void {
    this.#entries?.clear()
  }

  stats(): CacheStats {
    const roles = mapValues(this.#used, (used) => ({ ...used, share: used.bytes && used.bytes / this.capacity }))
    return { capacity: this.capacity, roles: roles as CacheStats['roles'] }
  }

  #create(): LRUCache<Key, Entry> {
    const { LRUCache } = require('lru-cache') as typeof import('lru-cache')
    return new LRUCache({
      maxSize: this.capacity,
      sizeCalculation: ({ bytes }) => bytes,
      dispose: (entry) => this.#count(entry, -1),
    })
  }

  #count({ role, bytes }: Entry, sign: 1 | -1): void {
    this.#used[role].count += sign
    this.#used[role].bytes += sign * bytes
  }
}
