import { type Draft, enableMapSet, freeze, Immer, isDraftable } from 'immer'
import { copyBytes, type Hex, isBytes } from '../bytes'
import { CodecError, decode, type Shape, type Type } from '../codec'
import { splitList } from './cell'
import type { StorageDeclaration } from './declaration'
import { KeyCodec } from './keys'
import type { Store } from './store'

enableMapSet()
const { produce } = new Immer()

/** The first keys of `Keys`, from none to all but one. */
export type Prefix<Keys extends readonly unknown[]> = Keys extends readonly [...infer Init, unknown]
  ? Init | Prefix<Init>
  : never

type ItemOf<V> = V extends readonly (infer Item)[] ? Item : never

function listShape({ shape }: Type): Extract<Shape, { kind: 'vec' }> {
  if (shape.kind === 'newtype') return listShape(shape.inner)
  if (shape.kind !== 'vec') throw new TypeError('only a list can be appended to')
  return shape
}

/** A declared value or map. Methods take the keys first. What they return is frozen. */
export class StorageAccessor<Keys extends readonly unknown[] = readonly unknown[], V = unknown, Query = unknown> {
  readonly declaration: StorageDeclaration
  readonly #codec: KeyCodec
  readonly #arity: number
  readonly #type: Type<V>
  readonly #absent: Query
  readonly #title: string

  constructor(
    private readonly store: Store,
    pallet: string,
    item: string,
    declaration: StorageDeclaration<Keys, V, Query>,
  ) {
    this.declaration = declaration as StorageDeclaration
    this.#codec = new KeyCodec(pallet, item, declaration.keys, store.scope)
    this.#arity = declaration.keys.length
    this.#type = declaration.type
    this.#absent = freeze(declaration.absent, true)
    this.#title = `${pallet}.${item}`
  }

  key(...keys: Keys): Hex {
    return this.#key(keys)
  }

  /** The keys in one of the item's trie keys. Undefined if a hasher hides them. */
  keysIn(key: Hex): Keys | undefined {
    return this.#codec.keepsKeys
      ? (this.#codec.decode(key, []) as readonly unknown[] | undefined as Keys | undefined)
      : undefined
  }

  has(...keys: Keys): boolean {
    return this.store.has(this.#key(keys))
  }

  get(...keys: Keys): Query {
    return this.#read(this.#key(keys))
  }

  /** Like `get`, but never the default. */
  find(...keys: Keys): V | undefined {
    return this.store.get(this.#key(keys), this.#type)
  }

  /** Setting undefined removes the entry. */
  set(...args: [...Keys, value: V | undefined]): void {
    this.#write(this.#key(args), args[this.#arity] as V | undefined)
  }

  remove(...keys: Keys): void {
    this.store.remove(this.#key(keys))
  }

  take(...keys: Keys): Query {
    const taken = this.get(...keys)
    this.remove(...keys)
    return taken
  }

  /**
   * Stores and returns what `change` makes of the entry. It may edit the draft or return a new value. An absent entry
   * without a default stays absent unless a value is returned.
   */
  mutate(...args: [...Keys, change: (draft: Draft<Query>) => V | void]): Query {
    const key = this.#key(args)
    const change = args[this.#arity] as (draft: unknown) => unknown
    const stored = this.#read(key)
    // Bytes can be neither frozen nor drafted.
    const current = isBytes(stored) ? copyBytes(stored) : stored
    const next = isDraftable(current) ? produce(current, change as () => void) : (change(current) ?? current)
    this.#write(key, next as V | undefined)
    return next as Query
  }

  /** Adds to a list without decoding or encoding the items that it has. */
  append(...args: [...Keys, item: ItemOf<V>]): void {
    const key = this.#key(args)
    const { item, max } = listShape(this.#type)
    // A list that is too long would not decode, and so read as absent.
    if (max < Infinity && splitList(this.store.getBytes(key)).count >= max) {
      throw new CodecError(`the list is full: its limit is ${max}`).inside(this.#title)
    }
    this.store.append(key, item, args[this.#arity])
  }

  /** The length of a list, without decoding its items. */
  length(...keys: Keys): number {
    return splitList(this.store.getBytes(this.#key(keys))).count
  }

  /** In the order of the hashed keys, as in FRAME. */
  *entries(...prefix: Prefix<Keys>): Generator<[keys: Keys, value: V]> {
    for (const [keys, key] of this.#locations(prefix)) {
      const value = this.store.get(key, this.#type)
      if (value !== undefined) yield [keys, value]
    }
  }

  *keys(...prefix: Prefix<Keys>): Generator<Keys> {
    for (const [keys] of this.#locations(prefix)) yield keys
  }

  /** Works with every hasher, also those that hide the keys. */
  *values(...prefix: Prefix<Keys>): Generator<V> {
    for (const key of this.store.keys(this.#prefix(prefix))) {
      const value = this.store.get(key, this.#type)
      if (value !== undefined) yield value
    }
  }

  /** Removes every entry under `prefix`, and returns how many. */
  clear(...prefix: Prefix<Keys>): number {
    return this.store.clear(this.#prefix(prefix))
  }

  /** For migrations: rewrites each entry from the type that it had before. Returns how many there were. */
  translate<Old>(oldType: Type<Old>, convert: (old: Old) => V | undefined): number {
    const keys = [...this.store.keys(this.#prefix([]))]
    for (const key of keys) {
      this.#write(key, convert(decode(oldType, this.store.getBytes(key) as Uint8Array, this.store.scope)))
    }
    return keys.length
  }

  /** Throws if any entry does not decode exactly, which reading would hide. */
  checkDecodes(): void {
    for (const key of this.store.keys(this.#prefix([]))) {
      try {
        decode(this.#type, this.store.getBytes(key) as Uint8Array, this.store.scope)
      } catch (cause) {
        if (!(cause instanceof CodecError)) throw cause
        throw new Error(`${this.#title} does not decode at ${key}: ${cause.message}`, { cause })
      }
    }
  }

  *#locations(prefix: readonly unknown[]): Generator<[Keys, Hex]> {
    for (const key of this.store.keys(this.#prefix(prefix))) {
      const keys = this.#codec.decode(key, prefix)
      if (keys) yield [keys as readonly unknown[] as Keys, key]
    }
  }

  #key(keys: readonly unknown[]): Hex {
    return this.#codec.encode(keys, this.#arity)
  }

  #prefix(keys: readonly unknown[]): Hex {
    return this.#codec.encode(keys, keys.length)
  }

  #read(key: Hex): Query {
    return (this.store.get(key, this.#type) ?? this.#absent) as Query
  }

  #write(key: Hex, value: V | undefined): void {
    if (value === undefined) this.store.remove(key)
    else this.store.set(key, this.#type, value, this.#title)
  }
}

export type AccessorOf<D> =
  D extends StorageDeclaration<infer Keys, infer V, infer Query> ? StorageAccessor<Keys, V, Query> : never
