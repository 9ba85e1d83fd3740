/** Reads of the main trie and of child tries. */
import {
  alsoNamed,
  CHILD_PREFIX,
  type FieldValues,
  type Hash,
  hashOf,
  type Hex,
  hexBytes,
  option,
  proveReadInSteps,
  RpcError,
  toHex,
  type Trie,
  u32,
  vec,
} from '../../../core'
import type { Node } from '../../node'
import { invalidParams, responseTooBig, stateError } from '../errors'
import { type Client, type Handlers, method, unsafe } from '../method'
import { Job, type Steps, weightOfItems } from '../permits'
import { blockAt, hash, stateAt } from './common'

const MAX_PROVEN_KEYS = 10_000

const key = hexBytes
const childStorageKey = alsoNamed(hexBytes, 'childKey')
const page = { prefix: option(key), count: u32, startKey: option(key), hash }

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

function child(node: Node, params: { childStorageKey: Hex; hash?: Hash | undefined }): Trie {
  return stateAt(node, params.hash).child(childName(params.childStorageKey))
}

/** Of the block's own state, whose root is in its header: edits that wait for the next block are not in it. */
function proof(node: Node, at: Hash | undefined, keys: readonly Hex[], name?: Hex): unknown {
  const block = blockAt(node, at)
  if (keys.length > MAX_PROVEN_KEYS) throw invalidParams(`one proof covers at most ${MAX_PROVEN_KEYS} keys`)
  const { state } = block
  function* steps(): Steps<unknown> {
    return { at: block.hash, proof: yield* proveReadInSteps(state, keys, name) }
  }
  return new Job('bulk', weightOfItems(keys.length), steps())
}

export const storageHandlers: Handlers = {
  state_getStorage: method(
    { key, hash },
    ({ key, hash }, node) => valueOf(stateAt(node, hash).top, key),
    'state_getStorageAt',
  ),

  state_getStorageHash: method(
    { key, hash },
    ({ key, hash }, node) => hashOfValue(stateAt(node, hash).top, key),
    'state_getStorageHashAt',
  ),

  state_getStorageSize: method(
    { key, hash },
    ({ key, hash }, node) => {
      const { top } = stateAt(node, hash)
      return top.get(key)?.length ?? new Job('bulk', weightOfItems(Infinity), sizeUnder(top, key))
    },
    'state_getStorageSizeAt',
  ),

  state_getKeys: method({ prefix: key, hash }, ({ prefix, hash }, node, client) =>
    collect(client, stateAt(node, hash).top.keys(prefix)),
  ),

  state_getPairs: unsafe(
    method({ prefix: key, hash }, ({ prefix, hash }, node, client) =>
      collect(client, pairs(stateAt(node, hash).top, prefix)),
    ),
  ),

  state_getKeysPaged: method(
    page,
    (params, node, client) => keysPage(client, stateAt(node, params.hash).top, params),
    'state_getKeysPagedAt',
  ),

  state_getReadProof: method({ keys: vec(key), hash }, ({ keys, hash }, node) => proof(node, hash, keys)),

  state_getChildReadProof: method({ childStorageKey, keys: vec(key), hash }, ({ childStorageKey, keys, hash }, node) =>
    proof(node, hash, keys, childName(childStorageKey)),
  ),

  childstate_getStorage: method({ childStorageKey, key, hash }, (params, node) =>
    valueOf(child(node, params), params.key),
  ),

  childstate_getStorageEntries: method({ childStorageKey, keys: vec(key), hash }, (params, node, client) =>
    collect(client, values(child(node, params), params.keys), params.keys.length),
  ),

  childstate_getStorageHash: method({ childStorageKey, key, hash }, (params, node) =>
    hashOfValue(child(node, params), params.key),
  ),

  childstate_getStorageSize: method(
    { childStorageKey, key, hash },
    (params, node) => child(node, params).get(params.key)?.length,
  ),

  childstate_getKeys: method({ childStorageKey, prefix: key, hash }, (params, node, client) =>
    collect(client, child(node, params).keys(params.prefix)),
  ),

  childstate_getKeysPaged: method(
    { childStorageKey, ...page },
    (params, node, client) => collect(client, child(node, params).keys(params.prefix, params.startKey), params.count),
    'childstate_getKeysPagedAt',
  ),
}
