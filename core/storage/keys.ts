import { concatBytes, fromHex, type Hex, hexDigits, toHex, utf8 } from '../bytes'
import { CodecError, encode, Reader, type Scope } from '../codec'
import { twox128 } from '../crypto/hash'
import { lazy, memoized } from '../support'
import { type HashedKey, HASHERS } from './declaration'

const REMEMBERED_KEYS = 8192

export function palletPrefix(pallet: string): Hex {
  return toHex(twox128(utf8(pallet)))
}

export function itemPrefix(pallet: string, item: string): Hex {
  return toHex(concatBytes([twox128(utf8(pallet)), twox128(utf8(item))]))
}

export const eventsKey = lazy(() => itemPrefix('System', 'Events'))

/** Turns the keys of one storage item into trie keys, and back. */
export class KeyCodec {
  readonly #prefix: Hex
  /** A call reads and writes the same few entries many times. */
  readonly #withFirst = memoized(REMEMBERED_KEYS, (key: unknown): Hex => `${this.#prefix}${this.#digits(0, key)}`)

  constructor(
    pallet: string,
    private readonly item: string,
    private readonly parts: readonly HashedKey[],
    private readonly scope: Scope,
  ) {
    this.#prefix = itemPrefix(pallet, item)
  }

  get keepsKeys(): boolean {
    return this.parts.every(({ hasher }) => HASHERS[hasher].keepsKey)
  }

  /** The trie key of the first `count` keys, which is a prefix unless they are all. */
  encode(keys: readonly unknown[], count: number): Hex {
    if (count === 0) return this.#prefix
    const [first] = keys
    let key: Hex = typeof first === 'object' ? `${this.#prefix}${this.#digits(0, first)}` : this.#withFirst(first)
    for (let index = 1; index < count; index++) key = `${key}${this.#digits(index, keys[index])}`
    return key
  }

  /** The keys in a trie key, of which the first are `known`. Undefined if it is not a key of this item. */
  decode(key: Hex, known: readonly unknown[]): unknown[] | undefined {
    const reader = new Reader(fromHex(`0x${key.slice(this.encode(known, known.length).length)}`), this.scope)
    try {
      const rest = this.parts.slice(known.length).map(({ hasher, type }) => {
        if (!HASHERS[hasher].keepsKey) throw new TypeError(`${this.item} cannot list its keys: ${hasher} hides them`)
        reader.view(HASHERS[hasher].size)
        return type.read(reader)
      })
      return [...known, ...rest]
    } catch (error) {
      if (error instanceof CodecError) return undefined
      throw error
    }
  }

  #digits(index: number, key: unknown): string {
    const { hasher, type } = this.parts[index] as HashedKey
    const { hash, keepsKey } = HASHERS[hasher]
    try {
      const encoded = encode(type, key, this.scope)
      return hexDigits(hash(encoded)) + (keepsKey ? hexDigits(encoded) : '')
    } catch (error) {
      throw error instanceof CodecError ? error.inside(`the key of ${this.item}`) : error
    }
  }
}
