/**
 * Tries on disk. Each node, and each long value, is a record with an id that only counts up. A block therefore appends
 * its records to the file, which is far cheaper than writing them under their hashes, and no count of references is
 * needed: taking a block back deletes its own ids, and pruning its parent deletes the ids that the block made stale.
 */
import {
  blake2_256,
  copyBytes,
  encode,
  equalBytes,
  hexDigits,
  type Preimages,
  Reader,
  State,
  StateUnavailable,
  Trie,
  type Writer,
} from '../../core'
import { HASH_SIZE, NodeByHash, type NodeLink, TrieNode, type TrieValue, ValueByHash } from '../../core/trie/node'
import type { Cache } from './cache'

const LONGEST_INLINE_VALUE = 256

/** What the objects behind a decoded node and behind each of its links take on the heap, roughly. */
const NODE_BYTES = 400
const LINK_BYTES = 150

/** In place of an id: the node or the value is upstream, under its hash. No record gets so high. */
const UPSTREAM_ID = 2 ** 48

const [HAS_VALUE, HASHED, SEPARATE, CHILD_ROOT, BRANCH] = [1, 2, 4, 8, 16]

export interface Records {
  /** If `parse` throws, the record is damaged. */
  read<T>(id: number, parse: (record: Uint8Array) => T): T
  append(id: number, bytes: Uint8Array): void
  remove(id: number): void
}

class StoredLink implements NodeLink {
  constructor(
    readonly id: number,
    private readonly hash: Uint8Array,
    private readonly tries: StoredTries,
  ) {}

  node(): TrieNode {
    return this.tries.node(this)
  }

  reference(): Uint8Array {
    return this.hash
  }
}

class SeparateValue implements TrieValue {
  constructor(
    readonly id: number,
    readonly hash: Uint8Array | undefined,
    private readonly tries: StoredTries,
  ) {}

  get bytes(): Uint8Array {
    return this.tries.value(this)
  }
}

/** A block's state, with the ids that it added and those of its parent's state that it no longer uses. */
export interface StateRecord {
  readonly state: State
  readonly firstId: number
  readonly endId: number
  readonly stale: readonly number[]
}

function writeLink(writer: Writer, link: NodeLink | undefined): void {
  writer.compact(link instanceof NodeByHash ? UPSTREAM_ID : ((link as StoredLink | undefined)?.id ?? 0))
  if (!link) return
  writer.byte(link.reference().length)
  writer.bytes(link.reference())
}

/** Its links and its value are stored already. */
function writeNode(writer: Writer, { digits, value, children }: TrieNode): void {
  const id = value instanceof ValueByHash ? UPSTREAM_ID : value instanceof SeparateValue ? value.id : undefined
  const isSeparate = id !== undefined
  const ofValue = value ? HAS_VALUE | (value.hash ? HASHED : 0) | (isSeparate ? SEPARATE : 0) : 0
  const childRoot = (value as TrieValue | undefined)?.childRoot
  writer.byte(ofValue | (childRoot ? CHILD_ROOT : 0) | (children ? BRANCH : 0))
  writer.compact(digits.length)
  writer.hex(`0x${digits}${digits.length % 2 === 1 ? '0' : ''}`)
  if (value?.hash) writer.bytes(value.hash)
  if (value) writer.compact(id ?? value.bytes.length)
  if (value && !isSeparate) writer.bytes(value.bytes)
  if (childRoot) writeLink(writer, childRoot)
  for (const child of children ?? []) writeLink(writer, child)
}

function heapBytes({ children }: TrieNode, record: Uint8Array): number {
  return NODE_BYTES + record.length + LINK_BYTES * (children?.filter(Boolean).length ?? 0)
}

function ensureHash(actual: Uint8Array, expected: Uint8Array): void {
  if (!equalBytes(actual, expected)) throw new Error('it does not have its hash')
}

/** Each after all that lie below it, and the last child first. It loops, since a path can be deeper than the stack. */
function unsavedNodes(root: NodeLink | undefined, isKept: (link: NodeLink) => boolean): NodeLink[] {
  const [parentsFirst, pending]: [NodeLink[], (NodeLink | undefined)[]] = [[], [root]]
  while (pending.length > 0) {
    const link = pending.pop()
    if (!link || isKept(link)) continue
    parentsFirst.push(link)
    const { value, children } = link.node()
    for (let digit = 15; children && digit >= 0; digit--) if (children[digit]) pending.push(children[digit])
    if (value?.childRoot) pending.push(value.childRoot)
  }
  return parentsFirst.reverse()
}

export class StoredTries {
  constructor(
    private readonly records: Records,
    private readonly cache: Cache,
    private readonly upstream?: Preimages,
  ) {}

  /** What comes from the disk is held against the hash that leads to it, so that damage is never taken for state. */
  node(link: StoredLink): TrieNode {
    return (
      this.cache.get<TrieNode>(link.id) ??
      this.records.read(link.id, (record) => {
        const node = this.#readNode(new Reader(record))
        const { value } = node
        ensureHash(node.reference(), link.reference())
        if (value?.hash && !(value instanceof SeparateValue || value instanceof ValueByHash))
          ensureHash(blake2_256(value.bytes), value.hash)
        return this.cache.set(link.id, 'trieNode', heapBytes(node, record), node)
      })
    )
  }

  value({ id, hash }: SeparateValue): Uint8Array {
    return (
      this.cache.get<Uint8Array>(id) ??
      this.records.read(id, (bytes) => {
        if (hash) ensureHash(blake2_256(bytes), hash)
        return this.#cacheValue(id, bytes)
      })
    )
  }

  /** Reads each of the state's records whose id is at least `firstId`. */
  check(state: State, firstId: number): void {
    for (const { value } of this.#walk(state, (id) => id < firstId))
      if (value instanceof SeparateValue) void value.bytes
  }

  /** Writes what `state` has and `parent` has not, and follows no link that leads to the file or upstream. Ids start at 1. */
  save(state: State, parent: State, firstId: number): StateRecord {
    const kept = new Set<number>()
    let endId = firstId

    const isKept = (link: NodeLink): boolean =>
      link instanceof StoredLink || (link instanceof NodeByHash && !!this.upstream)

    const saveValue = (value: TrieValue): TrieValue => {
      if (value instanceof SeparateValue) return (kept.add(value.id), value)
      if (value instanceof ValueByHash)
        return this.upstream ? value : saveValue({ bytes: value.bytes, hash: value.hash })
      if (value.childRoot) return { ...value, childRoot: stored(value.childRoot) }
      if (value.bytes.length <= LONGEST_INLINE_VALUE) return value
      this.records.append(endId, this.#cacheValue(endId, value.bytes))
      return new SeparateValue(endId++, value.hash, this)
    }

    /** The new nodes that are written and whose parents are not, in the order in which those will ask for them. */
    const written: StoredLink[] = []
    const stored = (link: NodeLink | undefined): NodeLink | undefined => {
      if (link instanceof StoredLink) kept.add(link.id)
      return !link || isKept(link) ? link : written.pop()
    }

    const saveLink = (root: NodeLink | undefined): NodeLink | undefined => {
      for (const link of unsavedNodes(root, isKept)) {
        const { digits, value, children } = link.node()
        const node = new TrieNode(digits, value && saveValue(value), children?.map(stored))
        const record = encode({ write: writeNode }, node)
        this.records.append(endId, record)
        this.cache.set(endId, 'trieNode', heapBytes(node, record), node)
        written.push(new StoredLink(endId++, link.reference(), this))
      }
      return stored(root)
    }

    const saved = new State(
      new Trie(saveLink(state.top.rootLink)),
      new Trie(saveLink(state.offchain.rootLink)),
      this.upstream,
    )
    return { state: saved, firstId, endId, stale: this.#idsOutside(parent, kept) }
  }

  remove(id: number): void {
    this.records.remove(id)
    this.cache.delete(id)
  }

  encodeState(record: StateRecord): Uint8Array {
    const write = (writer: Writer, { state, firstId, endId, stale }: StateRecord): void => {
      for (const { rootLink } of [state.top, state.offchain]) writeLink(writer, rootLink)
      for (const number of [firstId, endId, stale.length].concat(stale)) writer.compact(number)
    }
    return encode({ write }, record)
  }

  decodeState(bytes: Uint8Array): StateRecord {
    const reader = new Reader(bytes)
    const number = (): number => Number(reader.compact())
    const state = new State(new Trie(this.#readLink(reader)), new Trie(this.#readLink(reader)), this.upstream)
    return { state, firstId: number(), endId: number(), stale: Array.from({ length: number() }, number) }
  }

  /** The new nodes link to whole subtrees of the old state. What lies above those is stale. */
  #idsOutside(state: State, kept: ReadonlySet<number>): number[] {
    const ids: number[] = []
    for (const { id, value } of this.#walk(state, (id) => kept.has(id))) {
      ids.push(id)
      if (value instanceof SeparateValue && !kept.has(value.id)) ids.push(value.id)
    }
    return ids
  }

  /** Every node of a stored state, except the subtrees that `skips` names. */
  *#walk(state: State, skips: (id: number) => boolean): Generator<{ id: number; value: TrieValue | undefined }> {
    const pending = [state.top.rootLink, state.offchain.rootLink]
    while (pending.length > 0) {
      const link = pending.pop()
      if (!(link instanceof StoredLink) || skips(link.id)) continue
      const { value, children = [] } = link.node()
      yield { id: link.id, value }
      pending.push(value?.childRoot, ...children)
    }
  }

  readonly #fromUpstream: Preimages = (hash) => {
    if (!this.upstream) throw new StateUnavailable('this part of the state is upstream, and the node has none')
    return this.upstream(hash)
  }

  #cacheValue(id: number, bytes: Uint8Array): Uint8Array {
    return this.cache.set(id, 'value', LINK_BYTES + bytes.length, bytes)
  }

  #readLink(reader: Reader): NodeLink | undefined {
    const id = Number(reader.compact())
    if (id === 0) return undefined
    const hash = copyBytes(reader.view(reader.byte()))
    return id === UPSTREAM_ID ? new NodeByHash(hash, this.#fromUpstream) : new StoredLink(id, hash, this)
  }

  #readNode(reader: Reader): TrieNode {
    const flags = reader.byte()
    const count = Number(reader.compact())
    const digits = hexDigits(reader.view(Math.ceil(count / 2))).slice(0, count)
    const value = flags & HAS_VALUE ? this.#readValue(reader, flags) : undefined
    const children = flags & BRANCH ? Array.from({ length: 16 }, () => this.#readLink(reader)) : undefined
    return new TrieNode(digits, value, children)
  }

  #readValue(reader: Reader, flags: number): TrieValue {
    const hash = flags & HASHED ? copyBytes(reader.view(HASH_SIZE)) : undefined
    const idOrLength = Number(reader.compact())
    if (flags & SEPARATE && hash && idOrLength === UPSTREAM_ID) return new ValueByHash(hash, this.#fromUpstream)
    if (flags & SEPARATE) return new SeparateValue(idOrLength, hash, this)
    const bytes = copyBytes(reader.view(idOrLength))
    return { bytes, hash, childRoot: flags & CHILD_ROOT ? this.#readLink(reader) : undefined }
  }
}
