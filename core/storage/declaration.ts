/** How a pallet declares its storage. With a `default`, an absent entry reads as that; without, as undefined. */
import { mapped, type Type, unit } from '../codec'
import * as hash from '../crypto/hash'

export const HASHERS = {
  Blake2_128: { hash: hash.blake2_128, size: 16, keepsKey: false },
  Blake2_256: { hash: hash.blake2_256, size: 32, keepsKey: false },
  Blake2_128Concat: { hash: hash.blake2_128, size: 16, keepsKey: true },
  Twox128: { hash: hash.twox128, size: 16, keepsKey: false },
  Twox256: { hash: hash.twox256, size: 32, keepsKey: false },
  Twox64Concat: { hash: hash.twox64, size: 8, keepsKey: true },
  Identity: { hash: (): Uint8Array => new Uint8Array(), size: 0, keepsKey: true },
}
export type HasherName = keyof typeof HASHERS

export interface HashedKey<K = unknown> {
  readonly hasher: HasherName
  readonly type: Type<K>
}

export function hashed<K>(hasher: HasherName, type: Type<K>): HashedKey<K> {
  return { hasher, type }
}

export function blake2_128Concat<K>(type: Type<K>): HashedKey<K> {
  return hashed('Blake2_128Concat', type)
}

export function twox64Concat<K>(type: Type<K>): HashedKey<K> {
  return hashed('Twox64Concat', type)
}

export function identity<K>(type: Type<K>): HashedKey<K> {
  return hashed('Identity', type)
}

export interface StorageOptions<V> {
  readonly doc: string
  readonly default?: V
}

export interface StorageDeclaration<
  Keys extends readonly unknown[] = readonly unknown[],
  V = unknown,
  Query = unknown,
> {
  readonly keys: { readonly [I in keyof Keys]: HashedKey<Keys[I]> }
  readonly type: Type<V>
  readonly doc: string
  /** What reading an absent entry gives. */
  readonly absent: Query
}

type QueryOf<V, Options> = Options extends { default: unknown } ? V : V | undefined

export function nMap<const Keys extends readonly unknown[], V, Options extends StorageOptions<NoInfer<V>>>(
  keys: { readonly [I in keyof Keys]: HashedKey<Keys[I]> },
  type: Type<V>,
  options: Options,
): StorageDeclaration<Keys, V, QueryOf<V, Options>> {
  return { keys, type, doc: options.doc, absent: options.default as QueryOf<V, Options> }
}

export function value<V, Options extends StorageOptions<NoInfer<V>>>(
  type: Type<V>,
  options: Options,
): StorageDeclaration<readonly [], V, QueryOf<V, Options>> {
  return nMap<readonly [], V, Options>([], type, options)
}

export function map<K, V, Options extends StorageOptions<NoInfer<V>>>(
  key: HashedKey<K>,
  type: Type<V>,
  options: Options,
): StorageDeclaration<readonly [key: K], V, QueryOf<V, Options>> {
  return nMap<readonly [K], V, Options>([key], type, options)
}

export function doubleMap<K1, K2, V, Options extends StorageOptions<NoInfer<V>>>(
  first: HashedKey<K1>,
  second: HashedKey<K2>,
  type: Type<V>,
  options: Options,
): StorageDeclaration<readonly [first: K1, second: K2], V, QueryOf<V, Options>> {
  return nMap<readonly [K1, K2], V, Options>([first, second], type, options)
}

/** Rust's `()` as a stored value, which only says that its key is there. Write `true`: undefined would remove it. */
export const presence: Type<true> = mapped(unit, { to: () => undefined, from: () => true as const })
