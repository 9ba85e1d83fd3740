/** Values over a range of blocks, and as blocks come. */
import {
  alsoNamed,
  finish,
  Hash,
  type Hex,
  hexBytes,
  isReservedKey,
  option,
  RpcError,
  type Trie,
  trieDifferences,
  vec,
} from '../../../core'
import type { Node } from '../../node'
import { Pruned, type StoredBlock } from '../../store'
import { responseTooBig, unknownBlock, unsafeCall } from '../errors'
import { type Client, type Handlers, method, type Sink, subscription, unsafe } from '../method'
import { Job, type Steps, weightOfItems } from '../permits'
import { at, findBlock, listen } from './common'
import { collecting, valueOf } from './storage'

/** They are all read again after each block. */
const MAX_SUBSCRIBED_KEYS = 20_000

const keys = vec(hexBytes)

type Entry = readonly [key: Hex, value: Hex | null]

interface ChangeSet {
  readonly block: Hash
  readonly changes: readonly Entry[]
}

function* entries(trie: Trie, wanted: Iterable<Hex>): Generator<Entry> {
  for (const key of wanted) yield [key, valueOf(trie, key)]
}

function changed(before: readonly Entry[] | undefined, after: readonly Entry[]): Entry[] {
  return after.filter(([, value], index) => value !== before?.[index]?.[1])
}

function queryStorage(
  node: Node,
  client: Client,
  wanted: readonly Hex[],
  from: Hash,
  to = node.head.hash,
): Job<ChangeSet[]> {
  const unresolvable = (details: string): RpcError =>
    new RpcError(4001, `Cannot resolve a block range ['"${from}"' ... '"${to}"]. ${details}`)
  const [first, last] = [findBlock(node, from), findBlock(node, to)]
  if (!first || !last) throw unresolvable(unknownBlock(first ? to : from))
  if (first.number > last.number) throw unresolvable('from number > to number')
  const distinct = [...new Set(wanted)]

  function* steps(first: StoredBlock, last: StoredBlock): Steps<ChangeSet[]> {
    const blocks = [last]
    for (let block = last; block.number > first.number; blocks.push(block))
      yield void (block = node.blocks.parentOf(block))
    if (blocks.at(-1)?.hash !== from) throw unresolvable('from and to are on different forks')
    const sets: ChangeSet[] = []
    let before: Entry[] | undefined
    let size = 0
    for (const block of blocks.reverse()) {
      const after = yield* collecting(client, entries(node.stateOf(block).top, distinct))
      const changes = changed(before, after)
      size += String(changes).length
      if (size > client.limits.responseBytes) throw responseTooBig(client.limits.responseBytes)
      if (changes.length > 0) sets.push({ block: block.hash, changes })
      before = after
    }
    return sets
  }
  return new Job('bulk', weightOfItems((distinct.length + 1) * (last.number - first.number + 1)), steps(first, last))
}

/** A move of the head writes nothing, and changes whatever differs between the two states. */
function followAll(node: Node, sink: Sink): () => void {
  let before = node.state.top
  return listen(node, 'state', (written) => {
    const { top } = node.state
    const touched = new Set(written.top.keys())
    try {
      for (const { key } of trieDifferences(before, top)) if (!isReservedKey(key)) touched.add(key)
    } catch (error) {
      if (!(error instanceof Pruned)) throw error
    }
    before = top
    if (touched.size > 0) sink.notify({ block: node.head.hash, changes: [...entries(top, touched)] })
  })
}

export const storageChangeHandlers: Handlers = {
  state_queryStorage: unsafe(
    method({ keys, block: alsoNamed(Hash, 'from'), hash: alsoNamed(at, 'to') }, ({ keys, block, hash }, node, client) =>
      queryStorage(node, client, keys, block, hash),
    ),
  ),

  state_queryStorageAt: method({ keys, at }, ({ keys, at }, node, client) =>
    queryStorage(node, client, keys, at ?? node.head.hash, at),
  ),

  state_subscribeStorage: subscription({
    params: { keys: option(vec(hexBytes, MAX_SUBSCRIBED_KEYS)) },
    notification: 'state_storage',
    unsubscribe: ['state_unsubscribeStorage'],
    start({ keys }, node, sink, client) {
      if (!keys && !client.service.allowsUnsafe) throw unsafeCall()
      if (!keys) return followAll(node, sink)
      let last = finish(collecting(client, entries(node.state.top, keys)))
      sink.notify({ block: node.head.hash, changes: last })
      return listen(node, 'state', ({ top: written }) => {
        const now = [...entries(node.state.top, keys)]
        // As in Substrate, a write is a change, even of the same bytes.
        const hasChanged = keys.some((key) => written.has(key)) || changed(last, now).length > 0
        // polkadot.js fills in a key that is left out from a cache, which can be stale. So every key is sent.
        if (hasChanged) sink.notify({ block: node.head.hash, changes: now })
        last = now
      })
    },
  }),
}
