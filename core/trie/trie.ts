import { equalBytes, type Hex, hexDigit, toHex } from '../bytes'
import { compact, encode, u32 } from '../codec'
import { blake2_256 } from '../crypto/hash'
import {
  HASH_SIZE,
  NodeByHash,
  type NodeLink,
  type Preimages,
  type StateVersion,
  type TrieNode,
  type TrieValue,
  trieValue,
} from './node'
import { insert, remove } from './update'

const EMPTY_NODE = Uint8Array.of(0)
const EMPTY_ROOT = blake2_256(EMPTY_NODE)
/** Keys start with `0x`. */
const FIRST_DIGIT = 2

export type Entry = readonly [key: Hex, value: TrieValue]

/** An immutable ordered map with a Merkle root. Keys are lower-case hex. */
export class Trie {
  static readonly empty = new Trie(undefined)

  constructor(readonly rootLink: NodeLink | undefined) {}

  static stored(root: Uint8Array, preimages: Preimages): Trie {
    return equalBytes(root, EMPTY_ROOT) ? Trie.empty : new Trie(new NodeByHash(root, preimages))
  }

  root(): Uint8Array {
    const reference = this.rootLink?.reference() ?? EMPTY_ROOT
    return reference.length === HASH_SIZE ? reference : blake2_256(reference)
  }

  /** The encoding whose hash is the root. */
  rootNode(): Uint8Array {
    return this.rootLink?.node().encode() ?? EMPTY_NODE
  }

  /** Looks a key up. `visit` sees each node on the way. */
  find(key: Hex, visit?: (node: TrieNode) => void): TrieValue | undefined {
    let at = FIRST_DIGIT
    for (let link = this.rootLink; link;) {
      const node = link.node()
      visit?.(node)
      if (!key.startsWith(node.digits, at)) return undefined
      at += node.digits.length
      if (at === key.length) return node.value
      link = node.children?.[hexDigit(key, at++)]
    }
    return undefined
  }

  get(key: Hex): Uint8Array | undefined {
    return this.find(key)?.bytes
  }

  /** The Merkle value of the highest node whose key starts with `prefix`. */
  closestDescendant(prefix: Hex): Uint8Array | undefined {
    let at = FIRST_DIGIT
    for (let link = this.rootLink; link;) {
      const { digits, children } = link.node()
      if (digits.startsWith(prefix.slice(at))) return link === this.rootLink ? this.root() : link.reference()
      if (!prefix.startsWith(digits, at)) return undefined
      at += digits.length
      link = children?.[hexDigit(prefix, at++)]
    }
    return undefined
  }

  /** Sets a key, or removes it if there is no value. */
  with(key: Hex, value: TrieValue | undefined): Trie {
    const link = value ? insert(this.rootLink, key, FIRST_DIGIT, value) : remove(this.rootLink, key, FIRST_DIGIT)
    return link === this.rootLink ? this : new Trie(link)
  }

  withAll(changes: Iterable<readonly [Hex, Uint8Array | undefined]>, version: StateVersion): Trie {
    let trie = new Trie(this.rootLink)
    for (const [key, bytes] of changes) trie = trie.with(key, bytes && trieValue(bytes, version))
    return trie
  }

  /** The entries under `prefix` whose keys come after `after`, in order. */
  *entries(prefix: Hex = '0x', after?: Hex): Generator<Entry> {
    const from = after !== undefined && after > prefix ? after : prefix
    const pending = this.rootLink ? [{ link: this.rootLink, above: '0x' }] : []
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (!next.above.startsWith(prefix) && !prefix.startsWith(next.above)) continue
      const { digits, value, children } = next.link.node()
      const path = (next.above + digits) as Hex
      if (value && path >= from && path !== after && path.startsWith(prefix)) yield [path, value]
      for (let digit = 15; children && digit >= 0; digit--) {
        const link = children[digit]
        if (!link) continue
        const above = path + digit.toString(16)
        if (above >= from || from.startsWith(above)) pending.push({ link, above })
      }
    }
  }

  *keys(prefix?: Hex, after?: Hex): Generator<Hex> {
    for (const [key] of this.entries(prefix, after)) yield key
  }
}

const ItemIndex = compact(u32)

/** The root of a list, such as a block's extrinsics. */
export function orderedRoot(items: readonly Uint8Array[], version: StateVersion): Hex {
  const entries = items.map((item, index) => [toHex(encode(ItemIndex, index)), item] as const)
  return toHex(Trie.empty.withAll(entries, version).root())
}
