/**
 * The nodes of Substrate's base-16 Merkle-Patricia trie, and their encoding.
 *
 * A key is read as hex digits (nibbles). A node holds the run of digits that all keys below it share, perhaps a value,
 * and up to 16 children, one for each next digit. A parent refers to a child by the hash of the child's encoding, or
 * by the encoding itself when that is shorter than a hash. In state version 1, a long value is replaced by its hash.
 *
 * Nodes never change. An update copies one path and shares the rest, and a node is hashed at most once.
 */
import { copyBytes, hexDigits, NO_BYTES, toHex } from '../bytes'
import { CodecError, digestOf, encode, Reader, type Writer } from '../codec'
import { blake2_256 } from '../crypto/hash'

export type StateVersion = 0 | 1

export const HASH_SIZE = 32

/** Finds the encoded node or the value that has this hash, or throws. */
export type Preimages = (hash: Uint8Array) => Uint8Array

export interface TrieValue {
  readonly bytes: Uint8Array
  /** What the node holds in place of the bytes, if it does not hold them. */
  readonly hash: Uint8Array | undefined
  /** The child trie whose root the bytes are, if they are one. */
  readonly childRoot?: NodeLink | undefined
}

export function trieValue(bytes: Uint8Array, version: StateVersion, childRoot?: NodeLink): TrieValue {
  return { bytes, hash: version === 1 && bytes.length > HASH_SIZE ? blake2_256(bytes) : undefined, childRoot }
}

/** A node that is in memory, or that can be loaded. */
export interface NodeLink {
  node(): TrieNode
  /** How a parent refers to it. */
  reference(): Uint8Array
}

export type Children = readonly (NodeLink | undefined)[]

const NO_LINKS: Children = []
const NODE = { write: writeNode }
const referenceTo = (encoded: Uint8Array): Uint8Array =>
  encoded.length < HASH_SIZE ? encoded.slice() : blake2_256(encoded)

export class TrieNode implements NodeLink {
  #reference: Uint8Array | undefined

  constructor(
    readonly digits: string,
    readonly value: TrieValue | undefined,
    /** Undefined for a leaf. */
    readonly children: Children | undefined,
  ) {}

  node(): TrieNode {
    return this
  }

  reference(): Uint8Array {
    if (this.#reference) return this.#reference
    // Children first, in a loop: a path can be deeper than the call stack.
    const unhashed: TrieNode[] = [this]
    for (const { children = NO_LINKS } of unhashed) {
      for (const child of children) if (child instanceof TrieNode && !child.#reference) unhashed.push(child)
    }
    for (const node of unhashed.reverse()) node.#reference = digestOf(NODE, node, referenceTo)
    return this.reference()
  }

  encode(): Uint8Array {
    return encode(NODE, this)
  }
}

/** A node that is known by its hash. It is decoded when it is first read, and once. */
export class NodeByHash implements NodeLink {
  #node: TrieNode | undefined

  constructor(
    private readonly hash: Uint8Array,
    private readonly preimages: Preimages,
  ) {}

  node(): TrieNode {
    return (this.#node ??= decodeNode(this.preimages(this.hash), this.preimages))
  }

  reference(): Uint8Array {
    return this.hash
  }
}

/** A long value that is fetched only when it is read. */
export class ValueByHash implements TrieValue {
  constructor(
    readonly hash: Uint8Array,
    private readonly preimages: Preimages,
  ) {}

  get bytes(): Uint8Array {
    return this.preimages(this.hash)
  }
}

/** The first byte starts with the kind of node. The bits in `mask` count its digits. */
interface Kind {
  readonly tag: number
  readonly mask: number
  readonly branch: boolean
  readonly value: 'none' | 'inline' | 'hashed'
}

const KINDS: readonly Kind[] = [
  { tag: 0b1000_0000, mask: 63, branch: true, value: 'none' },
  { tag: 0b0100_0000, mask: 63, branch: false, value: 'inline' },
  { tag: 0b0010_0000, mask: 31, branch: false, value: 'hashed' },
  { tag: 0b1100_0000, mask: 63, branch: true, value: 'inline' },
  { tag: 0b0001_0000, mask: 15, branch: true, value: 'hashed' },
]

function writeNode(writer: Writer, { digits, value, children }: TrieNode): void {
  const holds = value ? (value.hash ? 'hashed' : 'inline') : 'none'
  const { tag, mask } = KINDS.find((kind) => kind.value === holds && kind.branch === !!children) as Kind
  writer.byte(tag | Math.min(digits.length, mask))
  for (let rest = digits.length - mask; rest >= 0; rest -= 255) writer.byte(Math.min(rest, 255))
  writer.hex((digits.length % 2 === 1 ? '0x0' : '0x') + digits)
  if (children) {
    let bitmap = 0
    for (let digit = 0; digit < 16; digit++) if (children[digit]) bitmap |= 1 << digit
    writer.narrow(bitmap, 2)
  }
  if (value?.hash) writer.bytes(value.hash)
  else if (value) writeSized(writer, value.bytes)
  for (const child of children ?? []) if (child) writeSized(writer, child.reference())
}

function writeSized(writer: Writer, bytes: Uint8Array): void {
  writer.compact(bytes.length)
  writer.bytes(bytes)
}

function decodeNode(encoded: Uint8Array, preimages: Preimages): TrieNode {
  const reader = new Reader(encoded)
  const first = reader.byte()
  const kind = KINDS.find(({ tag, mask }) => (first & ~mask) === tag)
  if (!kind) throw new CodecError(`${toHex(Uint8Array.of(first))} starts no trie node`)
  const digits = readDigits(reader, first & kind.mask, kind.mask)
  const bitmap = kind.branch ? reader.byte() | (reader.byte() << 8) : 0
  if (kind.branch && bitmap === 0) throw new CodecError('a trie branch has no children')
  const value = kind.value === 'none' ? undefined : readValue(reader, kind.value === 'hashed', preimages)
  const children = kind.branch ? readChildren(reader, bitmap, preimages) : undefined
  reader.expectEnd()
  return new TrieNode(digits, value, children)
}

function readChildren(reader: Reader, bitmap: number, preimages: Preimages): Children {
  const children: (NodeLink | undefined)[] = []
  for (let digit = 0; digit < 16; digit++) {
    const reference = bitmap & (1 << digit) ? reader.view(reader.length(HASH_SIZE)) : undefined
    const isHash = reference?.length === HASH_SIZE
    children.push(reference && (isHash ? new NodeByHash(reference, preimages) : decodeNode(reference, preimages)))
  }
  return children
}

function readDigits(reader: Reader, initialCount: number, mask: number): string {
  let count = initialCount
  for (let more = count === mask ? 255 : 0; more === 255; count += more) more = reader.byte()
  const padded = hexDigits(count === 0 ? NO_BYTES : reader.view(Math.ceil(count / 2)))
  if (count % 2 === 1 && !padded.startsWith('0')) throw new CodecError('a trie node’s key has bad padding')
  return padded.slice(count % 2)
}

function readValue(reader: Reader, isHashed: boolean, preimages: Preimages): TrieValue {
  const held = copyBytes(reader.view(isHashed ? HASH_SIZE : reader.length()))
  if (!isHashed) return { bytes: held, hash: undefined }
  return new ValueByHash(held, preimages)
}
