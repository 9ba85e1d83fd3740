/** Reads of the main trie and of child tries. */
import {
  CHILD_PREFIX,
  type FieldValues,
  type Hash,
  hashOf,
  type Hex,
  hexBytes,
  option,
  proveRead,
  RpcError,
  toHex,
  type Trie,
  u32,
  vec,
} from '../../../runtime'
import type { Node } from '../../node'
import { invalidParams, responseTooBig, stateError } from '../errors'
import { type Client, type Handlers, method, unsafe } from '../method'
import { inOneStep, Job, weightOfItems } from '../permits'
import { at, blockAt, stateAt } from './common'

const MAX_PROVEN_KEYS = 10_000

const key = hexBytes
const childKey = hexBytes
const page = { prefix: option(key), count: u32, startKey: option(key), at }

export function valueOf(trie: Trie, wanted: Hex): Hex | null {
  const bytes = trie.get(wanted)
  return bytes ? toHex(bytes) : null
}

type Item = string | null | readonly (string | null)[]

/** Takes an item a step. It gives up as soon as the answer is too big to send, not after building all of it. */
export function* collecting<T extends Item>(
  { limits }: Client,
  items: Iterable<T>,
  count = Infinity,
): Generator<void, T[]> {
  const collected: T[] = []
  let size = 0
  for (const item of items) {
    if (collected.length >= count) break
    size += String(item).length
    if (size > limits.responseBytes) throw responseTooBig(limits.responseBytes)
    collected.push(item)
    yield
  }
  return collected
}

/** `expected` is the most items that there can be. */
function collect<T extends Item>(client: Client, items: Iterable<T>, expected = Infinity): Job<T[]> {
  return new Job('bulk', weightOfItems(expected), collecting(client, items, expected))
}

function keysPage(client: Client, trie: Trie, { prefix, count, startKey }: FieldValues<typeof page>): Job<Hex[]> {
  const { keysPerPage } = client.limits
  if (count > keysPerPage) throw new RpcError(4002, `count exceeds maximum value. value: ${count}, max: ${keysPerPage}`)
  return collect(client, trie.keys(prefix, startKey), count)
}

function* pairs(trie: Trie, prefix: Hex): Generator<[Hex, Hex]> {
  for (const [found, { bytes }] of trie.entries(prefix)) yield [found, toHex(bytes)]
}

function* values(trie: Trie, keys: readonly Hex[]): Generator<Hex | null> {
  for (const each of keys) yield valueOf(trie, each)
}

function hashOfValue(trie: Trie, wanted: Hex): Hash | undefined {
  const bytes = trie.get(wanted)
  return bytes && hashOf(bytes)
}

function* sizeUnder(trie: Trie, prefix: Hex): Generator<void, number | undefined> {
  let size = 0
  for (const [, { bytes }] of trie.entries(prefix)) {
    size += bytes.length
    yield
  }
  return size || undefined
}

function childName(prefixed: Hex): Hex {
  if (!prefixed.startsWith(CHILD_PREFIX)) throw stateError('Invalid child storage key')
  return `0x${prefixed.slice(CHILD_PREFIX.length)}`
}

function child(node: Node, params: { childKey: Hex; at?: Hash | undefined }): Trie {
  return stateAt(node, params.at).child(childName(params.childKey))
}

/** Of the block's own state, whose root is in its header: edits that wait for the next block are not in it. */
function proof(node: Node, hash: Hash | undefined, keys: readonly Hex[], name?: Hex): unknown {
  const block = blockAt(node, hash)
  if (keys.length > MAX_PROVEN_KEYS) throw invalidParams(`one proof covers at most ${MAX_PROVEN_KEYS} keys`)
  const { state } = block
  return new Job(
    'bulk',
    weightOfItems(keys.length),
    inOneStep(() => ({ at: block.hash, proof: proveRead(state, keys, name) })),
  )
}

export const storageHandlers: Handlers = {
  state_getStorage: method(
    { key, at },
    ({ key, at }, node) => valueOf(stateAt(node, at).top, key),
    'state_getStorageAt',
  ),

  state_getStorageHash: method(
    { key, at },
    ({ key, at }, node) => hashOfValue(stateAt(node, at).top, key),
    'state_getStorageHashAt',
  ),

  state_getStorageSize: method(
    { key, at },
    ({ key, at }, node) => {
      const { top } = stateAt(node, at)
      return top.get(key)?.length ?? new Job('bulk', weightOfItems(Infinity), sizeUnder(top, key))
    },
    'state_getStorageSizeAt',
  ),

  state_getKeys: method({ prefix: key, at }, ({ prefix, at }, node, client) =>
    collect(client, stateAt(node, at).top.keys(prefix)),
  ),

  state_getPairs: unsafe(
    method({ prefix: key, at }, ({ prefix, at }, node, client) =>
      collect(client, pairs(stateAt(node, at).top, prefix)),
    ),
  ),

  state_getKeysPaged: method(
    page,
    (params, node, client) => keysPage(client, stateAt(node, params.at).top, params),
    'state_getKeysPagedAt',
  ),

  state_getReadProof: method({ keys: vec(key), at }, ({ keys, at }, node) => proof(node, at, keys)),

  state_getChildReadProof: method({ childKey, keys: vec(key), at }, ({ childKey, keys, at }, node) =>
    proof(node, at, keys, childName(childKey)),
  ),

  childstate_getStorage: method({ childKey, key, at }, (params, node) => valueOf(child(node, params), params.key)),

  childstate_getStorageEntries: method({ childKey, keys: vec(key), at }, (params, node, client) =>
    collect(client, values(child(node, params), params.keys), params.keys.length),
  ),

  childstate_getStorageHash: method({ childKey, key, at }, (params, node) =>
    hashOfValue(child(node, params), params.key),
  ),

  childstate_getStorageSize: method(
    { childKey, key, at },
    (params, node) => child(node, params).get(params.key)?.length,
  ),

  childstate_getKeys: method({ childKey, prefix: key, at }, (params, node, client) =>
    collect(client, child(node, params).keys(params.prefix)),
  ),

  childstate_getKeysPaged: method(
    { childKey, ...page },
    (params, node, client) => collect(client, child(node, params).keys(params.prefix, params.startKey), params.count),
    'childstate_getKeysPagedAt',
  ),
}
